import { html, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

/** @param markup an SVG imported from `@material-symbols`; never a user's file */
export const icon = (markup: string): TemplateResult =>
  html`<span class="icon" aria-hidden="true">${unsafeHTML(markup)}</span>`;
