import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { formatRatio } from '../../shared/color/contrast.ts';
import { labelOf, spaced } from '../../shared/text/words.ts';
import type { ContrastDifference } from '../../shared/theme/diff/contrast.ts';
import { diffThemes, isSame } from '../../shared/theme/diff/index.ts';
import type { RoleDifference } from '../../shared/theme/diff/roles.ts';
import type { Cell, SettingDifference } from '../../shared/theme/diff/settings.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import { MODES, SCHEMES, type SchemeId } from '../../shared/theme/roles.ts';
import { StudioElement } from '../controls/element.ts';
import { section, swatch } from '../controls/layout.ts';
import './differences.css';

/** What a click on one theme's value does, if anything. */
export type Taker = (row: SettingDifference | RoleDifference, column: number) => (() => void) | undefined;

interface Row {
  label: string;
  /** Dimmed, after the label. */
  aside?: unknown;
  cells: (Cell & { fails?: boolean })[];
  takes?: SettingDifference | RoleDifference;
}

/** What tells the themes apart where there are more than two. */
export const letterOf = (column: number): string => String.fromCharCode(65 + column);

const ROWS_AT_FIRST = 12;

/** What differs between two or more themes, from settings down to contrast. */
@customElement('ts-differences')
export class Differences extends StudioElement {
  @property({ attribute: false }) themes: ResolvedTheme[] = [];
  /** The schemes whose roles and contrast are listed. */
  @property({ attribute: false }) schemes: readonly SchemeId[] = MODES;
  @property({ attribute: false }) taker?: Taker;
  /** The titles of the sections that show all their rows. */
  @state() private expanded: string[] = [];

  private cell({ label, cells, takes }: Row, column: number): TemplateResult {
    const { text = '', color, fails } = cells[column] ?? {};
    const content = html`${cells.length > 2 ? html`<span class="letter">${letterOf(column)}</span>` : nothing}${color ? swatch(color) : nothing}<span
        class=${color ? 'mono' : fails ? 'fails' : ''}
        >${text}</span
      >`;
    const take = takes && this.taker?.(takes, column);
    if (!take) return html`<span class="value">${content}</span>`;
    const scheme = 'scheme' in takes ? ` in ${spaced(takes.scheme)}` : '';
    const name = `Take ${label} ${text}${scheme} into the draft${scheme && ', as an override'}`;
    return html`<button type="button" class="value" aria-label=${name} title=${name} @click=${take}>
      ${content}
    </button>`;
  }

  private list(title: string, rows: Row[], aside: unknown = nothing): unknown {
    if (rows.length === 0) return nothing;
    const isLong = rows.length > ROWS_AT_FIRST + 2;
    const isExpanded = this.expanded.includes(title);
    const toggle = (): unknown =>
      (this.expanded = isExpanded
        ? this.expanded.filter((other) => other !== title)
        : [...this.expanded, title]);
    const item = (row: Row): TemplateResult => html`
      <li>
        <span class="label">${row.label} <small>${row.aside}</small></span>
        <span class="values" data-count=${row.cells.length}>
          ${row.cells.map((_, column) => html`${column === 1 && row.cells.length === 2 ? html`<span class="arrow">→</span>` : nothing}${this.cell(row, column)}`)}
        </span>
      </li>
    `;
    return section(
      title,
      html`
        <ul>
          ${(isLong && !isExpanded ? rows.slice(0, ROWS_AT_FIRST) : rows).map(item)}
        </ul>
        ${isLong ? html`<button type="button" class="link note" @click=${toggle}>${isExpanded ? 'Show fewer' : `Show all ${rows.length}`}</button>` : nothing}
      `,
      html`<span class="aside">${aside}</span>`,
    );
  }

  private schemeNote(scheme: SchemeId): string {
    return this.schemes.length > 1 ? spaced(scheme) : '';
  }

  private roleRow(row: RoleDifference): Row {
    return {
      label: row.role,
      aside: html`${this.schemeNote(row.scheme)}
        <span class="delta" title="CIEDE2000: about 1 can just be seen">ΔE ${row.deltaE.toFixed(1)}</span>`,
      cells: row.values.map((color) => ({ text: color ?? 'none', color })),
      takes: row,
    };
  }

  private contrastRow({ scheme, foreground, background, values, aa }: ContrastDifference): Row {
    const verdict = aa && html`<span class="pill ${aa === 'lost' ? 'bad' : 'good'}">AA ${aa}</span>`;
    return {
      label: `${foreground} on ${background}`,
      aside: html`${this.schemeNote(scheme)} ${verdict}`,
      cells: values.map((value) => ({
        text: value ? formatRatio(value.ratio) : 'none',
        fails: value && !value.aa,
      })),
    };
  }

  override render(): unknown {
    if (this.themes.length < 2) return nothing;
    const diff = diffThemes(this.themes, this.schemes);
    if (isSame(diff)) {
      const elsewhere = diffThemes(this.themes, SCHEMES).roles[0]?.scheme;
      return html`<p class="same">
        ${elsewhere ? `No differences here, but some in the ${spaced(elsewhere)} scheme.` : 'No differences: the same settings and the same values.'}
      </p>`;
    }
    return html`
      ${this.list(
        'Settings that differ',
        diff.settings.map((row) => ({ label: row.label, cells: row.values, takes: row })),
      )}
      ${diff.settings.length === 0 ? html`<p class="same">The settings are the same. A version keeps the values that it was saved with, and those differ.</p>` : nothing}
      ${this.list(
        'Roles that differ',
        diff.roles.map((row) => this.roleRow(row)),
        'largest first',
      )}
      ${this.list(
        'Contrast',
        diff.contrast.map((row) => this.contrastRow(row)),
      )}
      ${(['type', 'shape', 'tokens'] as const).map((part) =>
        this.list(
          labelOf(part),
          diff[part].map(({ label, values }) => ({ label, cells: values.map((text) => ({ text })) })),
        ),
      )}
    `;
  }
}
