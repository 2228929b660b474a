import { html, type TemplateResult } from 'lit';
import { resolveScheme } from '../../shared/theme/resolve-scheme.ts';
import { MODES, type Mode, type Role } from '../../shared/theme/roles.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import './scheme-thumbnails.css';

const SHAPES: Role[] = [
  'primary',
  'secondary',
  'tertiary',
  'primaryContainer',
  'secondaryContainer',
  'tertiaryContainer',
];

function thumbnail(theme: Theme, mode: Mode): TemplateResult {
  const { roles, scaffold } = resolveScheme(theme, mode);
  return html`<span .style=${`background: ${scaffold}; color: ${roles.onSurface}`}>
    ${SHAPES.map((role) => html`<i .style=${`background: ${roles[role]}`}></i>`)}
  </span>`;
}

/** A theme's accents and containers on its light and its dark page. */
export const schemeThumbnails = (theme: Theme): TemplateResult =>
  html`<span class="scheme-thumbnails" data-themed aria-hidden="true"
    >${MODES.map((mode) => thumbnail(theme, mode))}</span
  >`;
