import { html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { SchemeId } from '../../shared/theme/roles.ts';
import { StudioElement } from '../controls/element.ts';

/** One app screen in one scheme of a theme. It fills the box that it is given. */
@customElement('ts-app-preview')
export class AppPreview extends StudioElement {
  @property({ attribute: false }) resolved!: ResolvedTheme;
  @property({ attribute: false }) scheme: SchemeId = 'light';

  override render(): TemplateResult {
    const { surface, primary } = this.resolved.schemes[this.scheme].roles;
    return html`<div .style=${`height: 100%; background: ${surface}; color: ${primary}`}>Trips</div>`;
  }
}
