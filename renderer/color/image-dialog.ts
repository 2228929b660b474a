import { html, nothing, type TemplateResult } from 'lit';
import type { Hex } from '../../shared/color/rgb.ts';
import type { Suggestion } from '../../shared/color/suggest.ts';
import { messageOf } from '../../shared/errors.ts';
import { entriesOf, mapValues, setIn } from '../../shared/objects.ts';
import { labelOf } from '../../shared/text/words.ts';
import { ACCENTS, type Accent } from '../../shared/theme/roles.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { cancelButton, showDialog } from '../controls/dialog.ts';
import { problem, swatch } from '../controls/layout.ts';
import { schemeThumbnails } from '../presets/scheme-thumbnails.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import './image-dialog.css';
import { imageRequest, showImageColors } from './image-drop.ts';
import { readImage } from './read-image.ts';

type Chosen = Partial<Record<Accent, Hex>>;

interface Reading {
  isBusy?: boolean;
  error?: string;
  image?: { name: string; url: string; suggestions: Suggestion[] };
}

const withChosen = (chosen: Chosen): Theme =>
  entriesOf(chosen).reduce((theme, [accent, color]) => setIn(theme, ['color', accent], color), editor.theme);

function suggestionRow({ color, share }: Suggestion, chosen: Store<Chosen>): TemplateResult {
  const toggle = (accent: Accent): void => {
    const others = mapValues(chosen.value, (other) => (other === color ? undefined : other));
    chosen.value = { ...others, [accent]: chosen.value[accent] === color ? undefined : color };
  };
  return html`<li>
    ${swatch(color)}<code>${color}</code>
    <span class="aside" title="Share of the image">${Math.max(1, Math.round(share * 100))}%</span>
    ${ACCENTS.map(
      (accent) =>
        html`<button
          type="button"
          class="button small ${chosen.value[accent] === color ? 'primary' : ''}"
          aria-label="${color} as ${accent}"
          aria-pressed=${chosen.value[accent] === color}
          @click=${() => toggle(accent)}
        >
          ${labelOf(accent)}
        </button>`,
    )}
  </li>`;
}

function chooseFile(): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.png,.jpg,.jpeg,.webp,.svg',
  });
  input.onchange = () => input.files?.[0] && showImageColors(input.files[0]);
  input.click();
}

function body({ isBusy, error, image }: Reading, chosen: Store<Chosen>): TemplateResult {
  if (!image) {
    return html`<div class="image-target" role="status">
      ${
        isBusy
          ? html`<p>Reading the image…</p>
              <progress aria-label="Reading the image"></progress>`
          : html`<p>Drop or paste a logo or photo here.</p>
              <p class="note">PNG, JPEG, WebP or SVG. It stays on this computer.</p>`
      }
      ${problem(error)}
    </div>`;
  }
  return html`<div class="image-colors">
    <div>
      <img src=${image.url} alt=${image.name} />
      ${schemeThumbnails(withChosen(chosen.value))}
    </div>
    <ol aria-label="Suggested colors, best first">
      ${image.suggestions.map((suggestion) => suggestionRow(suggestion, chosen))}
    </ol>
  </div>`;
}

/** Suggests brand colors for each image that `imageRequest` is given while the dialog is open. */
export async function showImageDialog(): Promise<void> {
  const reading = new Store<Reading>({});
  const chosen = new Store<Chosen>({});
  let current = new AbortController();

  const forget = (): void => {
    current.abort();
    if (reading.value.image) URL.revokeObjectURL(reading.value.image.url);
  };
  const read = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    forget();
    const { signal } = (current = new AbortController());
    reading.value = { isBusy: true };
    chosen.value = {};
    try {
      const { suggestions, thumbnail } = await readImage(file, signal);
      if (signal.aborted) return;
      reading.value = { image: { name: file.name, url: URL.createObjectURL(thumbnail), suggestions } };
      chosen.value = { primary: suggestions[0]?.color };
    } catch (error) {
      if (!signal.aborted) reading.value = { error: messageOf(error) };
    }
  };
  const stop = imageRequest.subscribe(() => void read(imageRequest.value?.file));
  void read(imageRequest.value?.file);

  const isUsed = await showDialog<boolean>(
    { title: 'Colors from a logo or photo', size: 'medium' },
    (close) => html`
      <div class="dialog-body">${body(reading.value, chosen)}</div>
      <div class="dialog-actions image-actions">
        <button type="button" class="button" autofocus @click=${chooseFile}>
          Choose ${reading.value.image ? 'another' : 'an'} image…
        </button>
        ${cancelButton(close)}
        ${reading.value.image ? html`<button type="button" class="button primary" ?disabled=${entriesOf(chosen.value).length === 0} @click=${() => close(true)}>Use colors</button>` : nothing}
      </div>
    `,
  );
  stop();
  forget();
  if (isUsed) editor.replace(withChosen(chosen.value));
}
