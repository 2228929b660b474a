import { html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { SchemeId } from '../../shared/theme/roles.ts';
import { StudioElement } from '../controls/element.ts';
import './app-preview.css';
import { frame } from './material/frame.ts';
import { SCREENS, type Screen } from './material/screens.ts';

/** One app screen in one scheme of a theme. It fills the box that it is given. */
@customElement('ts-app-preview')
export class AppPreview extends StudioElement {
  @property({ attribute: false }) resolved!: ResolvedTheme;
  @property({ attribute: false }) scheme: SchemeId = 'light';
  @property({ attribute: false }) screen: Screen = 'trips';

  override render(): TemplateResult {
    return html`<div class="m-device">${frame(this.resolved, this.scheme, SCREENS[this.screen])}</div>`;
  }
}
