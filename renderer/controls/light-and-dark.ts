import { html, type TemplateResult } from 'lit';
import { labelOf } from '../../shared/text/words.ts';
import { MODES, type SchemeId } from '../../shared/theme/roles.ts';
import { shownScheme } from '../stores/viewing.ts';

/** Light beside dark, labelled, in one scrolling area so that they move together. */
export const lightAndDark = (content: (scheme: SchemeId) => unknown): TemplateResult => html`
  <div class="light-and-dark" tabindex="0" role="group" aria-label="Light and dark">
    ${MODES.map(
      (mode) => html`
        <section data-mode=${mode} aria-label=${labelOf(mode)}>
          <h2>${labelOf(mode)}</h2>
          ${content(shownScheme(mode))}
        </section>
      `,
    )}
  </div>
`;
