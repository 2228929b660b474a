import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { formatRatio } from '../../shared/color/contrast.ts';
import { simulate } from '../../shared/color/vision.ts';
import { capitalize, count } from '../../shared/text/words.ts';
import { applyFix } from '../../shared/theme/audit/change.ts';
import { fixAll } from '../../shared/theme/audit/fix.ts';
import { auditTheme, pairsIn, summaryOf, type AuditedPair } from '../../shared/theme/audit/index.ts';
import type { LookAlike } from '../../shared/theme/audit/look-alikes.ts';
import { nameOfPair, verdictOf } from '../../shared/theme/audit/pairs.ts';
import { isHighContrast, modeOf, type Mode } from '../../shared/theme/roles.ts';
import { StudioElement } from '../controls/element.ts';
import { swatch } from '../controls/layout.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { toast } from '../controls/toast.ts';
import { editor } from '../stores/editor.ts';
import { FindingsSearch, type Finding, type Review } from './contrast-findings.ts';
import './contrast-preview.css';
import { settledTheme } from './contrast-settled.ts';

function pairRow(pair: AuditedPair): TemplateResult {
  const { foreground, background, kind, use, ratio, required, aa } = pair;
  const backdrop = 'backdrop' in pair ? pair.backdrop : '';
  const tone = kind === 'decorative' ? '' : aa ? 'good' : 'bad';
  return html`<li class="pair">
    <span
      class="pair-sample ${kind}"
      data-themed
      aria-hidden="true"
      .style=${`color: ${foreground.color}; background: linear-gradient(${background.color} 0 0) ${backdrop}`}
    ></span>
    <span class="pair-name"
      >${nameOfPair(pair)}<small>${use}${aa ? '' : `; needs ${required}:1`}</small></span
    >
    <code>${formatRatio(ratio)}</code>
    <span class="pill ${tone}">${verdictOf(pair)}</span>
  </li>`;
}

/** The button that was pressed is about to go, so the keyboard continues from the list. */
const keepFocus = (): void =>
  document.querySelector<HTMLElement>('ts-contrast-preview .light-and-dark')?.focus();

function findingCard({ scheme, pairs, fix }: Finding): TemplateResult {
  const [change] = fix?.changes ?? [];
  const apply = (): void => {
    if (fix) editor.replace(applyFix(editor.theme, fix));
    keepFocus();
  };
  const action = fix?.changesBrand ? `Use ${change?.to}` : change?.to ? 'Fix' : 'Reset';
  return html`<div class="card finding">
    ${isHighContrast(scheme) ? html`<h3>In high contrast</h3>` : nothing}
    <ul>
      ${pairs.map(pairRow)}
    </ul>
    ${
      fix && change
        ? html`<div class="finding-fix">
            <p class="note">${fix.summary}</p>
            <button
              type="button"
              class="button small"
              aria-label="${action}: ${pairs.map(nameOfPair).join(', ')}"
              @click=${apply}
            >
              ${change.to && swatch(change.to)}${action}
            </button>
          </div>`
        : nothing
    }
  </div>`;
}

const warningCard = ({ colors, visions: [vision], message }: LookAlike): TemplateResult => html`
  <div class="card look-alike">
    <span class="look-alike-colors" title="Above as most people see them, below with ${vision}">
      ${colors.map(({ color }) => swatch(color))}${colors.map(({ color }) => swatch(vision ? simulate(color, vision) : color))}
    </span>
    <p>${capitalize(message)} <span class="muted">Add an icon or a word, or change a hue.</span></p>
    <span class="pill warn">Warning</span>
  </div>
`;

const problems = ({ resolved, findings }: Review, mode: Mode): unknown => [
  findings.filter(({ scheme }) => modeOf(scheme) === mode).map(findingCard),
  auditTheme(resolved)
    .lookAlikes.filter(({ scheme }) => scheme === mode)
    .map(warningCard),
];

function fixEverything(): void {
  const before = auditTheme(editor.resolved).failures.length;
  editor.replace(fixAll(editor.theme));
  const left = auditTheme(editor.resolved).failures.length;
  toast(`Fixed ${count(before - left, 'pair')}${left > 0 ? `; ${left} left for you to decide` : ''}`);
  keepFocus();
}

/** Failures with their fixes and warnings, then every pair of the schemes on screen. */
@customElement('ts-contrast-preview')
export class ContrastPreview extends StudioElement {
  private readonly search = new FindingsSearch();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.search.stop();
  }

  override render(): TemplateResult {
    const review = this.search.latest(settledTheme());
    const audit = auditTheme(review.resolved);
    const canFix = review.findings.some(({ fix }) => fix?.changesBrand === false);
    return html`
      <div class="contrast-head">
        <p role="status">
          <b>${summaryOf(audit)}.</b>
          <span class="muted"
            >${audit.pairs.length} checked in four schemes. Text needs 4.5:1, or 7:1 for AAA; outlines and
            icons need 3:1.</span
          >
        </p>
        ${canFix ? html`<button type="button" class="button" title="Leaves the brand colors as they are" @click=${fixEverything}>Fix all</button>` : nothing}
      </div>
      ${lightAndDark(
        (scheme) =>
          html`<div class="contrast-column">
            ${guard([review], () => problems(review, modeOf(scheme)))}
            <div class="card">
              <h3>Every pair${isHighContrast(scheme) ? ' in high contrast' : ''}</h3>
              <ul>
                ${pairsIn(editor.resolved, scheme).map(pairRow)}
              </ul>
            </div>
          </div>`,
      )}
    `;
  }
}
