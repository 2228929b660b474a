import { html, type TemplateResult } from 'lit';

const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const time = (at: number): TemplateResult =>
  html`<time datetime=${new Date(at).toISOString()}>${format.format(at)}</time>`;
