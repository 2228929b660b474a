import { colorDifference } from '../../color/difference.ts';
import { DEFICIENCIES, simulate, type Deficiency } from '../../color/vision.ts';
import { listOf } from '../../text/words.ts';
import type { ResolvedScheme } from '../resolve-scheme.ts';
import type { Mode } from '../roles.ts';
import type { NamedColor } from './pairs.ts';

/** In CIEDE2000. Closer colors can be told apart side by side, but hardly when seen alone. */
const ALIKE = 10;

export interface LookAlike {
  scheme: Mode;
  colors: [NamedColor, NamedColor];
  visions: Deficiency[];
  message: string;
}

/** Colors that carry different meanings, but that someone with a color vision deficiency would confuse. */
export function lookAlikesOf({ roles, custom }: ResolvedScheme, scheme: Mode): LookAlike[] {
  const customs = custom.map(({ name, roles: { color } }) => ({ name, color }));
  const couples: [NamedColor, NamedColor][] = [
    [
      { name: 'error', color: roles.error },
      { name: 'primary', color: roles.primary },
    ],
    ...customs.flatMap((first, index) =>
      customs.slice(index + 1).map((second): [NamedColor, NamedColor] => [first, second]),
    ),
  ];
  return couples.flatMap(([a, b]) => {
    const visions = DEFICIENCIES.filter(
      (vision) => colorDifference(simulate(a.color, vision), simulate(b.color, vision)) < ALIKE,
    );
    if (visions.length === 0) return [];
    const when =
      colorDifference(a.color, b.color) < ALIKE ? 'even with normal vision' : `with ${listOf(visions)}`;
    return { scheme, colors: [a, b], visions, message: `${a.name} and ${b.name} look alike ${when}.` };
  });
}
