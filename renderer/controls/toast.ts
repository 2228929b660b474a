import closeIcon from '@material-symbols/svg-400/outlined/close.svg';
import { html, nothing, render } from 'lit';
import { iconButton } from './buttons.ts';

const SHOWN_MS = 5000;

interface ToastOptions {
  /** An error stays until it is dismissed. */
  isError?: boolean;
  action?: { label: string; run: () => unknown };
}

let shown: HTMLElement | undefined;

/** Outside a modal dialog it would be inert, and inside it would go when that closes. */
function showOnTop(element: HTMLElement): void {
  const dialog = Array.from(document.querySelectorAll('dialog[open]')).at(-1);
  (dialog ?? document.body).append(element);
  element.showPopover();
  dialog?.addEventListener('close', () => element.parentElement === dialog && showOnTop(element));
}

/** A short message at the foot of the window, which replaces the one before. */
export function toast(text: string, { isError, action }: ToastOptions = {}): void {
  shown?.remove();
  const element = Object.assign(document.createElement('div'), {
    className: 'toast',
    popover: 'manual',
    role: isError ? 'alert' : 'status',
  });
  const dismiss = (): void => element.remove();
  const act = (): unknown => {
    dismiss();
    return action?.run();
  };
  showOnTop((shown = element));
  render(
    html`
      <span>${text}</span>
      ${action ? html`<button type="button" class="link" @click=${act}>${action.label}</button>` : nothing}
      ${isError ? iconButton({ icon: closeIcon, label: 'Dismiss', onClick: dismiss }) : nothing}
    `,
    element,
  );
  if (!isError) setTimeout(dismiss, action ? 2 * SHOWN_MS : SHOWN_MS);
}

/** @param what how the confirmation names it, if not by the text itself */
export async function copyText(text: string, what = text): Promise<void> {
  await navigator.clipboard.writeText(text);
  toast(`Copied ${what}`);
}
