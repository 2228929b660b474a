import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { round } from '../../shared/objects.ts';
import { labelOf } from '../../shared/text/words.ts';
import {
  defaultMetrics,
  METRICS,
  TEXT_STYLES,
  TYPE_RANGES,
  WEIGHT_NAMES,
  WEIGHTS,
  type Metric,
  type TextStyleName,
} from '../../shared/theme/type/styles.ts';
import { isMaterial2 } from '../../shared/theme/theme.ts';
import { StudioElement } from '../controls/element.ts';
import { disclosure, section } from '../controls/layout.ts';
import type { Setting } from '../controls/setting-row.ts';
import { numberSetting, selectSetting, sliderSetting } from '../controls/settings.ts';
import { editor } from '../stores/editor.ts';
import { familySetting } from './family-field.ts';
import { listInstalledFamilies } from './fonts.ts';
import { typePreviewLink } from './preview-link.ts';

const WEIGHT_OPTIONS = WEIGHTS.map((value) => ({ value, label: `${value} ${WEIGHT_NAMES[value]}` }));

const HINTS: Record<Metric, string> = {
  size: 'In logical pixels. The scale does not change a size that you set.',
  weight: 'A font without this weight is drawn in its nearest one.',
  lineHeight: 'A multiple of the size.',
  letterSpacing: 'In logical pixels.',
};

function styleSettings(style: TextStyleName): TemplateResult {
  const { scale, styles } = editor.resolved.type;
  const defaults = defaultMetrics(style, isMaterial2(editor.theme) ? 2 : 3);
  const setting = (metric: Metric): Setting => ({
    label: labelOf(metric),
    name: `${labelOf(style)} ${labelOf(metric).toLowerCase()}`,
    path: ['type', 'styles', style, metric],
    hint: HINTS[metric],
  });
  const setCount = METRICS.filter((metric) => editor.stateOf(setting(metric).path) === 'set').length;
  const { size, weight } = styles[style];
  return disclosure(
    labelOf(style),
    [
      numberSetting({ ...setting('size'), ...TYPE_RANGES.size, fallback: round(defaults.size * scale, 2) }),
      selectSetting({ ...setting('weight'), options: WEIGHT_OPTIONS, fallback: defaults.weight }),
      numberSetting({ ...setting('lineHeight'), ...TYPE_RANGES.lineHeight, fallback: defaults.lineHeight }),
      numberSetting({
        ...setting('letterSpacing'),
        ...TYPE_RANGES.letterSpacing,
        fallback: defaults.letterSpacing,
      }),
    ],
    `${setCount > 0 ? `${setCount} set · ` : ''}${size} px · ${weight}`,
  );
}

@customElement('ts-type-panel')
export class TypePanel extends StudioElement {
  protected override firstUpdated(): void {
    void listInstalledFamilies();
  }

  override render(): TemplateResult {
    return html`
      ${section('Fonts', [
        familySetting({
          label: 'Display',
          name: 'Display family',
          path: ['type', 'displayFamily'],
          hint: 'For the display, headline and title styles.',
        }),
        familySetting({
          label: 'Body',
          name: 'Body family',
          path: ['type', 'bodyFamily'],
          hint: 'For the body and label styles.',
        }),
        sliderSetting({
          label: 'Scale',
          name: 'Type scale',
          path: ['type', 'scale'],
          hint: 'Multiplies every size that you have not set.',
          ...TYPE_RANGES.scale,
          fallback: 1,
        }),
      ])}
      ${section('Text styles', TEXT_STYLES.map(styleSettings), typePreviewLink())}
    `;
  }
}
