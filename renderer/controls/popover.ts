import { html, nothing } from 'lit';
import { clamp } from '../../shared/objects.ts';
import { arrowTarget } from './choices.ts';
import { LiveElement } from './dialog.ts';
import { icon } from './icon.ts';

const MARGIN = 8;

function place(popover: HTMLElement, anchor: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = popover;
  const fitsBelow = anchor.bottom + height + MARGIN <= innerHeight;
  const top = fitsBelow || anchor.top < height + MARGIN ? anchor.bottom + 4 : anchor.top - height - 4;
  popover.style.left = `${clamp(anchor.left, MARGIN, innerWidth - width - MARGIN)}px`;
  popover.style.top = `${clamp(top, MARGIN, innerHeight - height - MARGIN)}px`;
}

/**
 * Shows `content` by `anchor` until `close`, Escape or a click outside. It follows the stores that it reads.
 * @returns `escape` if that key closed it
 */
export async function showPopover(
  anchor: HTMLElement,
  { label, role = 'dialog' }: { label: string; role?: 'dialog' | 'menu' },
  content: (close: () => void) => unknown,
): Promise<'escape' | 'closed'> {
  const popover = Object.assign(new LiveElement(), {
    className: 'popover',
    popover: 'auto',
    role,
    ariaLabel: label,
  });
  let outcome: 'escape' | 'closed' = 'closed';
  popover.content = () => content(() => popover.hidePopover());
  popover.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    outcome = 'escape';
    popover.hidePopover();
  });
  // Outside a modal dialog it would be inert.
  (anchor.closest('dialog, .popover') ?? document.body).append(popover);
  await popover.updateComplete;
  popover.showPopover();
  const box = anchor.getBoundingClientRect();
  const resizes = new ResizeObserver(() => place(popover, box));
  resizes.observe(popover);
  popover
    .querySelector<HTMLElement>('[autofocus], :is(input, select, button):enabled')
    ?.focus({ preventScroll: true });

  await new Promise((resolve) => popover.addEventListener('beforetoggle', resolve));
  resizes.disconnect();
  // Removing it inside the event would upset the browser's list of open popovers.
  setTimeout(() => popover.remove());
  return outcome;
}

export interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: string;
  /** Shown dimmed at the right. */
  detail?: string;
  disabled?: boolean;
}

function moveInMenu(event: KeyboardEvent): void {
  const items = Array.from(
    (event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('button:enabled'),
  );
  const target =
    items[arrowTarget(event.key, items.indexOf(event.target as HTMLElement), items.length) ?? -1];
  if (!target) return;
  event.preventDefault();
  target.focus();
}

export async function showMenu(anchor: HTMLElement, label: string, items: MenuItem[]): Promise<void> {
  let chosen: MenuItem | undefined;
  await showPopover(anchor, { label, role: 'menu' }, (close) => {
    const choose = (item: MenuItem): void => {
      chosen = item;
      close();
    };
    return html`
      <div class="menu" @keydown=${moveInMenu}>
        ${items.map(
          (item) => html`
            <button type="button" role="menuitem" ?disabled=${item.disabled} @click=${() => choose(item)}>
              ${item.icon ? icon(item.icon) : nothing}<span>${item.label}</span
              ><span class="aside">${item.detail}</span>
            </button>
          `,
        )}
      </div>
    `;
  });
  await chosen?.run();
}
