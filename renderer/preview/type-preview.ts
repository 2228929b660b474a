import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { count } from '../../shared/text/words.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import { modeOf, type SchemeId } from '../../shared/theme/roles.ts';
import { describeTextStyle } from '../../shared/theme/type/describe.ts';
import { material2TextColor, TEXT_STYLES, type TextStyleName } from '../../shared/theme/type/styles.ts';
import { isMaterial2 } from '../../shared/theme/theme.ts';
import { StudioElement } from '../controls/element.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { revealSetting } from '../edit/reveal.ts';
import { editor } from '../stores/editor.ts';
import { place } from '../stores/place.ts';
import { substitutionNote, textStyleCss } from '../type/fonts.ts';
import './type-preview.css';
import { SAMPLE_TEXT, tokenSpecimens } from './type-tokens.ts';

/** Long enough to wrap, so that the line height shows. */
const PARAGRAPH =
  'The ferry leaves from Pier 4 at 08:40 and follows the coast north, calling at three harbors before lunch.';

function styleSpecimen(
  { theme, type }: ResolvedTheme,
  scheme: SchemeId,
  name: TextStyleName,
): TemplateResult {
  const style = type.styles[name];
  const color = isMaterial2(theme) ? material2TextColor(name, modeOf(scheme)) : 'inherit';
  const isBody = name.startsWith('body');
  return html`
    <button
      type="button"
      class="specimen"
      data-style=${name}
      @click=${() => revealSetting(['type', 'styles', name])}
    >
      <span class="caption"
        ><b>${name}</b><span>${describeTextStyle({ ...style, family: undefined })}</span></span
      >
      <span class="sample ${isBody ? '' : 'text'}" .style=${`${textStyleCss(style)}; color: ${color}`}
        >${isBody ? PARAGRAPH : name.startsWith('display') ? 'Voyage' : SAMPLE_TEXT}</span
      >
    </button>
  `;
}

function sheet(resolved: ResolvedTheme, scheme: SchemeId): TemplateResult {
  const { roles, scaffold } = resolved.schemes[scheme];
  const colors = (
    [
      'onSurface',
      'onSurfaceVariant',
      'primary',
      'primaryContainer',
      'outlineVariant',
      'surfaceContainerLow',
    ] as const
  )
    .map((role) => `--${role}: ${roles[role]}`)
    .join('; ');
  const styles = html`<h3>Text theme</h3>
    ${TEXT_STYLES.map((name) => styleSpecimen(resolved, scheme, name))}`;
  const tokens = tokenSpecimens(resolved, scheme);
  // What is being edited comes first.
  const areTokensFirst = place.panel.value === 'tokens';
  return html`
    <div class="sheet" data-themed .style=${`background: ${scaffold}; ${colors}`}>
      ${areTokensFirst ? tokens : nothing}${styles}${areTokensFirst ? nothing : tokens}
    </div>
  `;
}

function notes({ type, tokens }: ResolvedTheme): string[] {
  const families = new Set([
    type.displayFamily,
    type.bodyFamily,
    ...tokens.textStyles.map(({ family }) => family),
  ]);
  const broken = new Set(tokens.faults.map(({ path }) => path.slice(0, 3).join())).size;
  return [
    ...[...families].flatMap((family) => substitutionNote(family) ?? []),
    ...(broken > 0
      ? [`${count(broken, 'token is', 'tokens are')} not shown. The Tokens panel says what to fix.`]
      : []),
  ];
}

/** The 15 text styles and the tokens. Each leads to its settings. */
@customElement('ts-type-preview')
export class TypePreview extends StudioElement {
  override render(): TemplateResult {
    const { resolved } = editor;
    return html`
      <div class="notes" role="status">${notes(resolved).map((note) => html`<p>${note}</p>`)}</div>
      ${lightAndDark((scheme) => sheet(resolved, scheme))}
    `;
  }
}
