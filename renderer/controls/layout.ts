import chevron from '@material-symbols/svg-400/outlined/chevron_right.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from './icon.ts';

/** A titled group of settings, with its buttons beside the title. */
export const section = (title: string, content: unknown, actions: unknown = nothing): TemplateResult => html`
  <section class="section" aria-label=${title}>
    <div class="section-head">
      <h2>${title}</h2>
      ${actions}
    </div>
    ${content}
  </section>
`;

/** Settings one step deeper. `aside` can say how many of them are set. */
export const disclosure = (title: string, content: unknown, aside: unknown = nothing): TemplateResult => html`
  <details class="disclosure">
    <summary>${icon(chevron)}<span>${title}</span><span class="aside">${aside}</span></summary>
    <div class="disclosure-body">${content}</div>
  </details>
`;

/** What stands where there is nothing yet: why, and what to do. */
export const emptyState = (title: string, text: string, actions: unknown = nothing): TemplateResult => html`
  <div class="empty-state">
    <h2>${title}</h2>
    <p>${text}</p>
    <div class="row">${actions}</div>
  </div>
`;

/** An error in plain words, at the place where it happened. */
export const problem = (text: string | undefined): unknown =>
  text ? html`<p class="problem" role="alert">${text}</p>` : nothing;

export const swatch = (color: string): TemplateResult =>
  html`<span class="swatch" .style=${`--swatch: ${color}`}></span>`;
