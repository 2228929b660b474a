import { html, type TemplateResult } from 'lit';
import type { Swatches } from '../../shared/library/records.ts';
import { MODES } from '../../shared/theme/roles.ts';
import './thumbnail.css';

/** A theme at a glance: light beside dark. */
export const thumbnail = (swatches: Swatches): TemplateResult => html`
  <span class="thumbnail" data-themed aria-hidden="true">
    ${MODES.map((mode) => {
      const { surface, primary, tertiaryContainer } = swatches[mode];
      return html`<span
        .style=${`background: ${surface}; --upper: ${primary}; --lower: ${tertiaryContainer}`}
      ></span>`;
    })}
  </span>
`;
