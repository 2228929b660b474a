import passIcon from '@material-symbols/svg-400/outlined/check_circle.svg';
import failIcon from '@material-symbols/svg-400/outlined/error.svg';
import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { auditTheme, summaryOf } from '../../shared/theme/audit/index.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { place } from '../stores/place.ts';
import { settledTheme } from './contrast-settled.ts';

/** The audit's verdict, which leads to the Contrast preview. */
@customElement('ts-contrast-badge')
export class ContrastBadge extends StudioElement {
  override render(): TemplateResult {
    const audit = auditTheme(settledTheme());
    const passes = audit.failures.length === 0;
    return html`<button
      type="button"
      class="pill ${passes ? 'good' : 'bad'}"
      title="WCAG 2 contrast in all four schemes. Click for each pair."
      @click=${() => (place.preview.value = 'contrast')}
    >
      ${icon(passes ? passIcon : failIcon)}${summaryOf(audit)}
    </button>`;
  }
}
