import { html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { spaced } from '../../shared/text/words.ts';
import type { SchemeId } from '../../shared/theme/roles.ts';
import { StudioElement } from '../controls/element.ts';
import '../preview/app-preview.ts';
import type { Screen } from '../preview/material/screens.ts';
import { substitutionNote } from '../type/fonts.ts';
import { letterOf } from './differences.ts';
import type { Side } from './sides.ts';

/** The same screen in each of the compared themes. */
@customElement('ts-side-by-side')
export class SideBySide extends StudioElement {
  @property({ attribute: false }) sides: Side[] = [];
  @property({ attribute: false }) schemes: SchemeId[] = [];
  @property({ attribute: false }) screen: Screen = 'trips';

  private figure({ name, detail, resolved }: Side, index: number, scheme: SchemeId): TemplateResult {
    const isOneTheme = this.sides.every((side) => side.name === name);
    const caption = [
      this.sides.length > 2 && letterOf(index),
      ...(isOneTheme ? [detail === 'draft' ? 'Draft' : detail] : [name, detail]),
      scheme !== 'light' || this.schemes.length > 1 ? spaced(scheme) : '',
    ]
      .filter(Boolean)
      .join(' · ');
    const note = substitutionNote(resolved.type.displayFamily) ?? substitutionNote(resolved.type.bodyFamily);
    return html`
      <figure>
        <figcaption class="row">
          <span class="ellipsis" title=${caption}>${caption}</span>
          ${note && html`<span class="pill warn" title=${note}>Font substituted</span>`}
        </figcaption>
        <ts-app-preview .resolved=${resolved} .scheme=${scheme} .screen=${this.screen}></ts-app-preview>
      </figure>
    `;
  }

  override render(): TemplateResult {
    return html`${this.schemes.map(
      (scheme) => html`
        <div class="figures" data-count=${this.sides.length}>
          ${this.sides.map((side, index) => this.figure(side, index, scheme))}
        </div>
      `,
    )}`;
  }
}
