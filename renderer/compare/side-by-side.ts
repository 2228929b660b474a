import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { capitalize, spaced } from '../../shared/text/words.ts';
import type { SchemeId } from '../../shared/theme/roles.ts';
import { StudioElement } from '../controls/element.ts';
import '../preview/app-preview.ts';
import type { Screen } from '../preview/material/screens.ts';
import { substitutionNote } from '../type/fonts.ts';
import { letterOf } from './differences.ts';
import type { Side } from './sides.ts';

/** A screen is laid out at least this wide, and scaled down to its column, so that it keeps its design. */
const PHONE_WIDTH = 350;
const NARROWEST_COLUMN = 150;
const GAP = 16;

/** The same screen in each of the compared themes. */
@customElement('ts-side-by-side')
export class SideBySide extends StudioElement {
  @property({ attribute: false }) sides: Side[] = [];
  @property({ attribute: false }) schemes: SchemeId[] = [];
  @property({ attribute: false }) screen: Screen = 'trips';
  @state() private width = 2 * PHONE_WIDTH;
  private readonly resizes = new ResizeObserver(
    ([entry]) => (this.width = entry?.contentRect.width ?? this.width),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this, { tabIndex: 0, role: 'group', ariaLabel: 'Previews' });
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private figure({ name, detail, resolved }: Side, index: number, scheme: SchemeId): TemplateResult {
    const isOneTheme = this.sides.every((side) => side.name === name);
    const caption = [
      this.sides.length > 2 && letterOf(index),
      ...(isOneTheme ? [capitalize(detail)] : [name, detail]),
      scheme !== 'light' || this.schemes.length > 1 ? spaced(scheme) : '',
    ]
      .filter(Boolean)
      .join(' · ');
    const note = substitutionNote(resolved.type.displayFamily) ?? substitutionNote(resolved.type.bodyFamily);
    return html`
      <figure>
        <figcaption class="row">
          <span class="ellipsis" title=${caption}>${caption}</span>
          ${note && html`<span class="pill warn" title=${note}>Other font</span>`}
        </figcaption>
        <ts-app-preview .resolved=${resolved} .scheme=${scheme} .screen=${this.screen}></ts-app-preview>
      </figure>
    `;
  }

  override render(): TemplateResult {
    const widthOf = (columns: number): number => (this.width - GAP * (columns - 1)) / columns;
    const columns = widthOf(this.sides.length) < NARROWEST_COLUMN ? 2 : Math.max(2, this.sides.length);
    const zoom = Math.min(1, widthOf(columns) / PHONE_WIDTH);
    return html`${this.schemes.map(
      (scheme) => html`
        <div
          class="figures"
          data-scheme=${scheme}
          .style=${`--columns: ${columns}; --zoom: ${zoom}; column-gap: ${GAP}px`}
        >
          ${this.sides.map((side, index) => this.figure(side, index, scheme))}
        </div>
      `,
    )}`;
  }
}
