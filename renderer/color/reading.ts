import { html, nothing, type TemplateResult } from 'lit';
import type { Color } from '../../shared/color/color.ts';
import { NOTATIONS } from '../../shared/color/format.ts';
import { parseBrandColor, parseColor, type ColorReading } from '../../shared/color/parse.ts';
import { showMenu } from '../controls/popover.ts';
import { copyText } from '../controls/toast.ts';

/** What was typed in a field that showed `shown`. An edit of its eight digits keeps their order, alpha last. */
export function readTyped(text: string, shown: Color | undefined, allowsAlpha = false): ColorReading {
  if (!allowsAlpha) return parseBrandColor(text);
  const reading = parseColor(text);
  const sameDigits = [...text.toUpperCase()].filter((digit, index) => digit === shown?.[index]).length;
  return shown?.length === 9 && sameDigits >= 7 ? parseColor(text, 'last') : reading;
}

/** How the text was taken, with a button for its other reading. */
export function readingNote(reading: ColorReading | undefined, use: (color: Color) => void): unknown {
  if (!reading?.note) return nothing;
  const { note, alternative } = reading;
  return html`<p class="note" role="status">
    ${note}
    ${alternative ? html`<button type="button" class="link" @click=${() => use(alternative)}>Use ${alternative}</button>` : nothing}
  </p>`;
}

export function showCopyMenu(anchor: HTMLElement, color: Color): Promise<void> {
  return showMenu(
    anchor,
    'Copy as',
    Object.entries(NOTATIONS).map(([label, write]) => {
      const text = write(color);
      return { label, detail: text.length > 38 ? `${text.slice(0, 37)}…` : text, run: () => copyText(text) };
    }),
  );
}

export const copyAsButton = (color: Color): TemplateResult =>
  html`<button
    type="button"
    class="button small"
    aria-haspopup="menu"
    @click=${(event: Event) => showCopyMenu(event.currentTarget as HTMLElement, color)}
  >
    Copy as…
  </button>`;
