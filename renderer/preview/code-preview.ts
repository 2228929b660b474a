import copyIcon from '@material-symbols/svg-400/outlined/content_copy.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { findTarget, TARGETS } from '../../shared/targets/index.ts';
import type { TargetOptions, TargetOutput } from '../../shared/targets/target.ts';
import { listOf } from '../../shared/text/words.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { select } from '../controls/choices.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { problem } from '../controls/layout.ts';
import { copyText } from '../controls/toast.ts';
import { fileList } from '../projects/file-list.ts';
import { Latest } from '../projects/latest.ts';
import { optionRow, targetOptions } from '../projects/target-options.ts';
import { editor } from '../stores/editor.ts';
import { remembered } from '../stores/place.ts';
import { Store } from '../stores/store.ts';
import { highlighted } from './code-highlight.ts';
import './code-preview.css';

/** Code needs all four schemes, so during a drag it follows a few times a second and leaves the frames to the hand. */
const PAUSE_MS = 120;

const targetId = remembered<string>('codeTarget', ['flutter', ...TARGETS.map(({ id }) => id)]);
const options = new Store<TargetOptions>({});

interface Question {
  theme: Theme;
  id: string;
  options: TargetOptions;
}

async function generateFor({ theme, id, options }: Question): Promise<TargetOutput> {
  const resolved = resolveTheme(theme);
  const output = (await findTarget(id).load()).generate([resolved], options);
  const faults = resolved.tokens.faults.map(({ message }) => `A token is left out. ${message}`);
  return { ...output, notes: [...faults, ...(output.notes ?? [])] };
}

/** Any target's files for the open theme, as it is edited. */
@customElement('ts-code-preview')
export class CodePreview extends StudioElement {
  @state() private chosenPath = '';
  private readonly output = new Latest<TargetOutput>();
  private asked?: Question;
  private isPausing = false;

  private follow(question: Question): void {
    const { asked } = this;
    const isSameCode = asked?.id === question.id && asked.options === question.options;
    if (isSameCode && (asked.theme === question.theme || this.isPausing)) return;
    this.asked = question;
    this.isPausing = true;
    void this.output
      .load(() => generateFor(question))
      .then(() =>
        setTimeout(() => {
          this.isPausing = false;
          this.requestUpdate();
        }, PAUSE_MS),
      );
  }

  override render(): TemplateResult {
    const target = findTarget(targetId.value);
    this.follow({ theme: editor.theme, id: target.id, options: options.value });
    const { value: { files = [], packages = [], notes = [], usage } = {}, error } = this.output.value;
    const listed = [...files, ...(usage ? [{ path: 'How to use', text: usage }] : [])];
    const file = listed.find(({ path }) => path === this.chosenPath) ?? listed[0];
    const path = file?.path ?? '';
    // The lines that use the files are in their language.
    const code = file && { path: files.includes(file) ? path : (files[0]?.path ?? ''), text: file.text };

    return html`
      <div class="code-choices">
        ${optionRow(
          'Target',
          select({
            label: 'Target',
            options: TARGETS.map(({ id, label }) => ({ value: id, label })),
            value: target.id,
            onChange: (id) => (targetId.value = id),
          }),
        )}
        ${targetOptions(target, options.value, (next) => (options.value = next), 'Default (material_ui)')}
      </div>
      <div class="code-files">
        ${
          file
            ? fileList(
                listed.map(({ path }) => ({ key: path, label: path })),
                path,
                (key) => (this.chosenPath = key),
              )
            : nothing
        }
        <div class="code-notes" tabindex="0" role="note" aria-label="About this target">
          <p class="note">${target.description}</p>
          ${packages.length ? html`<p class="note">Needs ${listOf(packages)}.</p>` : nothing}
          ${notes.map((note) => html`<p class="note">${note}</p>`)}
        </div>
      </div>
      <div class="code-card card">
        <div class="code-head">
          <h2 class="ellipsis">${path}</h2>
          <button
            type="button"
            class="button small"
            ?disabled=${!file}
            @click=${() => file && copyText(file.text, files.includes(file) ? path : 'the lines')}
          >
            ${icon(copyIcon)}Copy
          </button>
        </div>
        ${keyed(
          path,
          html`<div class="code-pane" role="region" aria-label="Code of ${path}" tabindex="0">
            ${problem(error)}
            <pre class="selectable">${guard([code?.text], () => code && highlighted(code))}</pre>
          </div>`,
        )}
      </div>
    `;
  }
}
