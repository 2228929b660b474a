import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { MAX_LABEL_LENGTH, MAX_MESSAGE_LENGTH, type VersionNote } from '../../shared/library/records.ts';
import { showForm } from '../controls/dialog.ts';
import { call } from '../main-process.ts';

export async function freeName(name: string): Promise<string> {
  const [free = name] = await call('library.freeNames', { names: [name] });
  return free;
}

/** So that typing replaces the suggestion. */
function selectOnce(input?: Element): void {
  input?.addEventListener('focus', () => (input as HTMLInputElement).select(), { once: true });
}

export const nameField = (name: string): TemplateResult => html`
  <label class="field"
    >Name <input name="name" dir="auto" required autofocus .value=${name} ${ref(selectOnce)}
  /></label>
`;

interface NameQuestion {
  title: string;
  name: string;
  action: string;
  note?: string;
  /** A name that is taken is refused here, and the dialog stays open for another. */
  submit: (name: string) => Promise<unknown>;
}

export const askName = ({ name, note, submit, ...form }: NameQuestion): Promise<boolean> =>
  showForm({
    ...form,
    fields: () => html`${nameField(name)} ${note ? html`<p class="note">${note}</p>` : nothing}`,
    submit: (values) => submit(values.name ?? ''),
  });

export const versionFields = ({ message = '', label = '' }: VersionNote): TemplateResult => html`
  <label class="field">
    Message
    <input
      name="message"
      dir="auto"
      autofocus
      maxlength=${MAX_MESSAGE_LENGTH}
      placeholder="What changed, and why"
      .value=${message}
    />
  </label>
  <label class="field">
    Label
    <input
      name="label"
      dir="auto"
      maxlength=${MAX_LABEL_LENGTH}
      placeholder="Optional, such as Spring or 2.0"
      .value=${label}
    />
  </label>
`;
