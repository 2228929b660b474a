import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { arrowTarget } from '../controls/choices.ts';
import type { Store } from '../stores/store.ts';
import './picker.css';

/** Up and Down move through the search field and the choices; Enter in the field takes the first. */
function onKey(event: KeyboardEvent): void {
  const picker = event.currentTarget as HTMLElement;
  const stops = Array.from(picker.querySelectorAll<HTMLElement>('input, button'));
  const index = stops.indexOf(event.target as HTMLElement);
  if (event.isComposing) return;
  if (event.key === 'Enter' && index === 0) picker.querySelector<HTMLElement>('.menu button')?.click();
  else if (event.key === 'ArrowUp' || event.key === 'ArrowDown')
    stops[arrowTarget(event.key, index, stops.length) ?? 0]?.focus();
  else return;
  event.preventDefault();
}

export const pickerGroup = (title: string, choices: unknown[]): unknown =>
  choices.length > 0
    ? html`<h3 class="ellipsis">${title}</h3>
        ${choices}`
    : nothing;

/** A search field above groups of buttons, for a popover. */
export const picker = (
  label: string,
  search: Store<string>,
  groups: unknown,
  footer: unknown = nothing,
): TemplateResult => html`
  <div class="picker" @keydown=${onKey}>
    <input
      type="search"
      aria-label=${label}
      placeholder=${label}
      .value=${live(search.value)}
      @input=${({ target }: Event) => (search.value = (target as HTMLInputElement).value)}
    />
    <div class="menu">${groups}</div>
    ${footer}
  </div>
`;
