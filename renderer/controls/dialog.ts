import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { messageOf } from '../../shared/errors.ts';
import { Store } from '../stores/store.ts';
import { StudioElement } from './element.ts';
import { problem } from './layout.ts';

/** Renders a function again whenever a store that it read changes. */
@customElement('ts-live')
export class LiveElement extends StudioElement {
  @property({ attribute: false }) content: () => unknown = () => nothing;

  override render(): unknown {
    return this.content();
  }
}

let dialogs = 0;

/**
 * Shows a modal dialog and gives the value passed to `close`, or nothing after Escape.
 * `content` is a `.dialog-body` and a `.dialog-actions`, and follows the stores that it reads.
 */
export async function showDialog<T>(
  { title, size = 'small' }: { title: string; size?: 'small' | 'medium' | 'large' },
  content: (close: (result?: T) => void) => unknown,
): Promise<T | undefined> {
  const dialog = Object.assign(document.createElement('dialog'), { className: `dialog ${size}` });
  const titleId = `dialog-title-${++dialogs}`;
  dialog.setAttribute('aria-labelledby', titleId);
  let result: T | undefined;
  const close = (value?: T): void => {
    result = value;
    dialog.close();
  };
  const inner = new LiveElement();
  inner.content = () =>
    html`<h2 id=${titleId}>${title}</h2>
      ${content(close)}`;
  document.body.appendChild(dialog).append(inner);
  await inner.updateComplete;
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener('close', resolve));
  dialog.remove();
  return result;
}

export const cancelButton = (close: () => void, label = 'Cancel'): TemplateResult =>
  html`<button type="button" class="button" @click=${() => close()}>${label}</button>`;

/** Asks before something that cannot be undone. Cancel has the focus. */
export async function confirm(question: { title: string; text: unknown; action: string }): Promise<boolean> {
  const answer = await showDialog<boolean>(
    question,
    (close) => html`
      <div class="dialog-body"><p>${question.text}</p></div>
      <div class="dialog-actions">
        ${cancelButton(close)}
        <button type="button" class="button primary" @click=${() => close(true)}>${question.action}</button>
      </div>
    `,
  );
  return answer ?? false;
}

interface Form {
  title: string;
  /** Labelled inputs, each with a `name`. */
  fields: () => unknown;
  action: string;
  /** What it throws is shown in the dialog, which stays open with what was typed. */
  submit: (values: Record<string, string>) => unknown;
}

/** @returns whether it was submitted */
export async function showForm(form: Form): Promise<boolean> {
  const error = new Store<string | undefined>(undefined);
  const isBusy = new Store(false);
  const done = await showDialog<boolean>(form, (close) => {
    const submit = async (event: SubmitEvent): Promise<void> => {
      event.preventDefault();
      if (isBusy.value) return;
      isBusy.value = true;
      try {
        const values: Record<string, string> = {};
        new FormData(event.target as HTMLFormElement).forEach(
          (value, name) => (values[name] = String(value)),
        );
        await form.submit(values);
        close(true);
      } catch (thrown) {
        error.value = messageOf(thrown);
      } finally {
        isBusy.value = false;
      }
    };
    return html`
      <form @submit=${submit}>
        <div class="dialog-body">${form.fields()} ${problem(error.value)}</div>
        <div class="dialog-actions">
          ${cancelButton(close)}
          <button class="button primary" aria-busy=${isBusy.value}>${form.action}</button>
        </div>
      </form>
    `;
  });
  return done ?? false;
}
