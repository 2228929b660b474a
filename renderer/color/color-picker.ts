import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { channelsOf, isWide, srgbOf, withChannels, type Color } from '../../shared/color/color.ts';
import { hctOf, toneOf } from '../../shared/color/hct.ts';
import type { ColorReading } from '../../shared/color/parse.ts';
import { clamp, keysOf } from '../../shared/objects.ts';
import { capitalize } from '../../shared/text/words.ts';
import { swatch } from '../controls/layout.ts';
import { showPopover } from '../controls/popover.ts';
import { readNumber } from '../controls/settings.ts';
import { textField } from '../controls/text-field.ts';
import { Store } from '../stores/store.ts';
import './color-field.css';
import { eyedropperButton } from './eyedropper.ts';
import { readingNote, readTyped, copyAsButton } from './reading.ts';

export interface Picking {
  label: string;
  value: Color;
  allowsAlpha?: boolean;
  /** Runs for each color on the way. */
  onInput: (color: Color) => void;
}

/** The largest value of each slider. No sRGB color has a chroma above 114. */
const AXES = { hue: 360, chroma: 115, tone: 100, opacity: 100 };
type Axis = keyof typeof AXES;
type Position = Record<Axis, number>;

const TRACK_STOPS = 13;

function positionOf(color: Color): Position {
  const { hue, chroma, tone } = hctOf(srgbOf(color));
  return { hue, chroma, tone, opacity: channelsOf(color).alpha * 100 };
}

const colorAt = (position: Position): Color =>
  withChannels(toneOf(position, position.tone), { alpha: position.opacity / 100 });

function track(position: Position, axis: Axis): string {
  // The hues stay visible while the color is gray, black or white.
  const base = axis === 'hue' ? { ...position, chroma: 60, tone: clamp(position.tone, 45, 75) } : position;
  const stops = Array.from({ length: TRACK_STOPS }, (_, stop) =>
    colorAt({ ...base, opacity: 100, [axis]: (AXES[axis] * stop) / (TRACK_STOPS - 1) }),
  );
  return `linear-gradient(to right, ${stops.join()})`;
}

function slider(position: Position, axis: Axis, move: (value: number) => void): TemplateResult {
  const [label, max, value] = [capitalize(axis), AXES[axis], Math.round(position[axis])];
  return html`
    <span aria-hidden="true">${label}</span>
    <input
      type="range"
      aria-label=${label}
      max=${max}
      .style=${`--track: ${track(position, axis)}`}
      .value=${live(String(value))}
      @input=${({ target }: Event) => move((target as HTMLInputElement).valueAsNumber)}
    />
    ${textField({
      label: `${label} value`,
      className: 'number',
      value: String(value),
      onCommit: (text) => move(readNumber(text, { min: 0, max })),
      onStep: (steps) => move(clamp(value + steps, 0, max)),
    })}
  `;
}

/** So that typing or pasting replaces the value. */
export function selectText({ target }: Event): void {
  if (target instanceof HTMLInputElement && target.type === 'text') target.select();
}

/** Shows the picker by `anchor`. Gives the color that was picked, or nothing if it was cancelled or left alone. */
export async function pickColor(anchor: HTMLElement, picking: Picking): Promise<Color | undefined> {
  const { label, value, allowsAlpha, onInput } = picking;
  // The position is kept apart from the color, so that a trip through black does not lose the hue.
  const state = new Store<ColorReading & { position: Position }>({
    color: value,
    position: positionOf(value),
  });
  let picked: Color | undefined;
  let isOpen = true;
  let isCancelled = false;

  const show = (reading: ColorReading, position = positionOf(reading.color)): void => {
    // A field that loses the focus as the picker is cancelled still commits its text.
    if (!isOpen || isCancelled) return;
    state.value = { ...reading, position };
    onInput((picked = reading.color));
  };
  const move = (axis: Axis) => (amount: number) => {
    const position = { ...state.value.position, [axis]: amount };
    const color =
      axis === 'opacity' ? withChannels(state.value.color, { alpha: amount / 100 }) : colorAt(position);
    show({ color }, position);
  };

  const outcome = await showPopover(anchor, { label: `${label} picker` }, (close) => {
    const { color, position } = state.value;
    const cancel = (): void => {
      isCancelled = true;
      close();
    };
    const onKey = ({ key, target }: KeyboardEvent): void => {
      // Even a field with unfinished text lets Escape through, so that one press is enough.
      if (key === 'Escape') cancel();
      if (key === 'Enter' && (target as HTMLElement).matches('[type=range]')) close();
    };
    return html`
      <div class="color-picker" @keydown=${onKey} @focusin=${selectText}>
        <div class="color-picker-head">
          <span class="color-picker-sample" title="Before and after">${swatch(value)}${swatch(color)}</span>
          ${textField({
            label: 'Color, in any notation',
            className: 'mono',
            value: color,
            onCommit: (text) => show(readTyped(text, color, allowsAlpha)),
          })}
          ${eyedropperButton('Pick from the screen', (found) => show({ color: found }))}
        </div>
        ${readingNote(state.value, (other) => show({ color: other }))}
        ${isWide(color) ? html`<p class="note">Display P3, with ${srgbOf(color)} as its sRGB fallback. The sliders make sRGB colors.</p>` : nothing}
        <div class="color-picker-sliders">
          ${keysOf(AXES)
            .filter((axis) => allowsAlpha || axis !== 'opacity')
            .map((axis) => slider(position, axis, move(axis)))}
        </div>
        <div class="color-picker-actions">
          ${copyAsButton(color)}
          <button type="button" class="button small" @click=${cancel}>Cancel</button>
          <button type="button" class="button small primary" @click=${close}>Done</button>
        </div>
      </div>
    `;
  });
  isOpen = false;
  return outcome === 'escape' || isCancelled ? undefined : picked;
}
