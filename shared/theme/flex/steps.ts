import { brighten, darken, lighten, mix } from '../../color/mix.ts';
import { BLACK, WHITE, type Rgb } from '../../color/rgb.ts';
import { paint, type Paint } from '../scheme/paint.ts';

const OPERATIONS = {
  lighten: { apply: lighten, words: (percent: number) => `lightened ${percent}%` },
  darken: { apply: darken, words: (percent: number) => `darkened ${percent}%` },
  brighten: { apply: brighten, words: (percent: number) => `brightened ${percent}%` },
  white: {
    apply: (color: Rgb, percent: number) => mix(color, WHITE, percent / 100),
    words: (percent: number) => `mixed with ${percent}% white`,
  },
  black: {
    apply: (color: Rgb, percent: number) => mix(color, BLACK, percent / 100),
    words: (percent: number) => `mixed with ${percent}% black`,
  },
};

/** A way to derive one color from another, such as `['lighten 20', 'white 60']`. */
export type Steps = readonly `${keyof typeof OPERATIONS} ${number}`[];

/** Applies the steps, which also explain the result. */
export function derive(color: Rgb, colorName: string, steps: Steps): Paint {
  const words = [colorName];
  const result = steps.reduce((current, step) => {
    const [name, percent] = step.split(' ') as [keyof typeof OPERATIONS, string];
    words.push(OPERATIONS[name].words(Number(percent)));
    return OPERATIONS[name].apply(current, Number(percent));
  }, color);
  return paint(result, words.join(', '));
}
