import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { ChosenSource } from '../../shared/ipc/import.ts';
import { count } from '../../shared/text/words.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import { cancelButton, showDialog } from '../controls/dialog.ts';
import { problem, swatch } from '../controls/layout.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { call } from '../main-process.ts';
import '../preview/app-preview.ts';
import { pastedSource } from './hand-over.ts';
import './import-dialog.css';
import { mappingForm, notesList } from './notes.ts';
import { Review, type Candidate } from './review.ts';

const pasted = createRef<HTMLTextAreaElement>();

const problems = (review: Review): unknown => review.errors.value.map(problem);

function start(review: Review, close: () => void): TemplateResult {
  const isBusy = review.isBusy.value;
  const choose = (kind: 'files' | 'folder') => async () => review.add(await call('import.choose', { kind }));
  const readPasted = (): Promise<void> => review.add([pastedSource(pasted.value?.value ?? '')]);
  return html`
    <div class="dialog-body import-start">
      <p class="muted">
        Bring a theme from a Flutter project, a Dart file, Material Theme Builder, Themes Playground,
        Appainter, Android, Compose or design tokens, or many from a list of names and colors. You see it
        before anything is saved.
      </p>
      <div class="row">
        <button class="button" ?disabled=${isBusy} @click=${choose('files')}>Choose files…</button>
        <button class="button" ?disabled=${isBusy} @click=${choose('folder')}>
          Choose a project folder…
        </button>
        <span class="muted" role="status">${isBusy ? 'Reading…' : 'or drop them on the window'}</span>
      </div>
      <label class="field"
        >Or paste code, JSON, a share link or colors <textarea ${ref(pasted)}></textarea>
      </label>
      ${problems(review)}
    </div>
    <div class="dialog-actions">
      ${cancelButton(close)}
      <button class="button primary" ?disabled=${isBusy} @click=${readPasted}>Read pasted text</button>
    </div>
  `;
}

const themeList = (review: Review, shown: Candidate): TemplateResult => html`
  <ul class="import-themes" aria-label="Themes found">
    ${review.candidates.value.map(
      (candidate, index) => html`
        <li>
          <input
            type="checkbox"
            aria-label="Import ${candidate.name}"
            .checked=${candidate.isWanted}
            @change=${() => review.change(index, { isWanted: !candidate.isWanted })}
          />
          <button
            class="row"
            aria-current=${candidate === shown}
            @click=${() => (review.shown.value = index)}
          >
            ${swatch(candidate.imported.theme.color.primary)}<span class="ellipsis">${candidate.name}</span>
          </button>
        </li>
      `,
    )}
  </ul>
`;

function preview(review: Review, shown: Candidate, close: () => void): TemplateResult {
  const { theme, format, notes, mapping } = shown.imported;
  const candidates = review.candidates.value;
  const wanted = candidates.filter(({ isWanted }) => isWanted).length;
  const rename = ({ target }: Event): void =>
    review.change(review.shown.value, { name: (target as HTMLInputElement).value });
  return html`
    <div class="dialog-body">
      ${problems(review)}
      <div class="import-review">
        <div class="import-facts" tabindex="0" role="group" aria-label="What was found">
          ${candidates.length > 1 ? themeList(review, shown) : nothing}
          <label class="field">Name <input type="text" .value=${shown.name} @input=${rename} /></label>
          <p class="note section">${format}, from ${shown.source.label}</p>
          ${mapping ? mappingForm(mapping, (chosen) => void review.remap(shown.source, chosen)) : nothing}
          ${notesList(notes)}
        </div>
        <div class="import-previews">
          ${lightAndDark((scheme) => html`<ts-app-preview .resolved=${resolveTheme(theme)} .scheme=${scheme}></ts-app-preview>`)}
        </div>
      </div>
    </div>
    <div class="dialog-actions">
      <span class="muted" role="status">
        ${review.isBusy.value ? 'Working…' : candidates.length > 1 ? `${wanted} of ${count(candidates.length, 'theme')} chosen` : nothing}
      </span>
      ${cancelButton(close)}
      <button
        class="button primary"
        ?disabled=${review.isBusy.value || wanted === 0}
        @click=${async () => (await review.save()) && close()}
      >
        Add to library
      </button>
    </div>
  `;
}

let open: Review | undefined;

/** Shows what sources hold before anything is saved. What arrives while it is open joins it. */
export async function showImportDialog(sources: ChosenSource[] = []): Promise<void> {
  if (open) return open.add(sources);
  const review = (open = new Review());
  void review.add(sources);
  await showDialog({ title: 'Import', size: 'large' }, (close) => {
    const shown = review.candidates.value[review.shown.value];
    return shown ? preview(review, shown, close) : start(review, close);
  });
  review.abort();
  open = undefined;
}
