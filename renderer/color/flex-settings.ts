import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Color } from '../../shared/color/color.ts';
import { toHex } from '../../shared/color/rgb.ts';
import { isOneOf, recordOf, setIn } from '../../shared/objects.ts';
import { labelOf, spaced } from '../../shared/text/words.ts';
import {
  FIXED_COLOR_STYLES,
  MAX_BLEND,
  TONE_PRESETS,
  VARIANTS,
  type ToneModifier,
} from '../../shared/theme/color-options.ts';
import { startingInputs } from '../../shared/theme/flex/inputs.ts';
import { usesKeyColors } from '../../shared/theme/flex/key-colors.ts';
import { flexSeeds } from '../../shared/theme/flex/scheme.ts';
import { toneTable } from '../../shared/theme/flex/tones.ts';
import { ACCENTS, FAMILIES, PALETTES, ROLES, type Accent } from '../../shared/theme/roles.ts';
import type { ModeSettings } from '../../shared/theme/schema/color.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { select } from '../controls/choices.ts';
import { controlId, settingRow } from '../controls/setting-row.ts';
import { numberSetting, selectSetting, sliderSetting, switchSetting } from '../controls/settings.ts';
import { editor } from '../stores/editor.ts';
import { boundColor, colorField, colorSetting } from './color-field.ts';
import { group } from './groups.ts';
import { checkboxes, scope, scoped, scopedPath, scopedSettings, scopeMode } from './scope.ts';

const USED_COLORS = [
  'Primary',
  'Primary and secondary',
  'Those and primary container',
  'Those two with containers',
  'All but tertiary container',
  'All six',
  'Three, without containers',
].map((label, index) => ({ value: index + 1, label }));

const MODIFIER_LABELS: Record<ToneModifier, string> = {
  onMainsUseBW: 'Black or white text on colors',
  onSurfacesUseBW: 'Black or white text on surfaces',
  surfacesUseBW: 'Black or white surface',
  monochromeSurfaces: 'Gray surfaces',
  expressiveOnContainer: 'Softer text in containers',
  higherContrastFixed: 'More contrast in fixed colors',
};

export const contrastSetting = (): TemplateResult =>
  sliderSetting({
    ...scoped('contrast', 'Contrast', 0, "Flutter's contrastLevel."),
    min: -1,
    max: 1,
    step: 0.05,
  });

/** A table of tones wins over a variant. */
const usesVariant = ({ variant, tones }: ModeSettings): boolean => Boolean(variant) && !tones;

function styleSetting(): TemplateResult {
  const settings = scopedSettings();
  const path = scopedPath(usesVariant(settings) ? 'variant' : 'tones');
  const canUseVariant = scope.value === 'both' || !editor.theme.color.tones;
  const choose = (style: string): void => {
    const isVariant = isOneOf(VARIANTS, style);
    const withTones = setIn(editor.theme, scopedPath('tones'), isVariant ? undefined : style);
    editor.replace(setIn(withTones, scopedPath('variant'), isVariant ? style : undefined));
  };
  return settingRow(
    {
      label: 'Style',
      path,
      hint: "One of FlexColorScheme's tables of tones, or one of Material's variants.",
    },
    select<string>({
      id: controlId(path),
      label: 'Style',
      value: settings.tones ?? settings.variant ?? 'material',
      options: [
        ...TONE_PRESETS,
        ...(canUseVariant ? VARIANTS : []).map((value) => ({ value, label: `${labelOf(value)} (variant)` })),
      ],
      onChange: choose,
    }),
  );
}

/** The first choices of the Flex method: whether the roles grow from key colors, and how. */
export function flexStyle(): unknown {
  const settings = scopedSettings();
  const path = scopedPath('keyColors');
  const isOn = usesKeyColors(settings);
  const off = scope.value !== 'both' && usesKeyColors(editor.theme.color) ? [] : undefined;
  const toggle = settingRow(
    {
      label: 'Grow from key colors',
      name: 'Key colors',
      path,
      hint: 'Off, the brand colors are used as given. On, they seed tonal palettes.',
    },
    html`<input
      type="checkbox"
      role="switch"
      id=${controlId(path)}
      .checked=${live(isOn)}
      @change=${() => editor.set(path, isOn ? off : ACCENTS.filter((name) => editor.theme.color[name]))}
    />`,
  );
  if (!isOn) return toggle;
  return [
    toggle,
    checkboxes('keyColors', { secondary: 'Secondary', tertiary: 'Tertiary', error: 'Error' }),
    styleSetting(),
    usesVariant(settings) ? contrastSetting() : nothing,
  ];
}

/** The engine takes the three references together, so setting one writes out the other two as they are. */
function referenceSetting(name: Accent): TemplateResult {
  const start = startingInputs(editor.theme.color, scopeMode());
  const inEffect = recordOf(ACCENTS, (accent) => toHex(start.refs[accent] ?? start.colors[accent]));
  const setting = {
    label: `${labelOf(name)} reference`,
    path: scopedPath('lightRefs', name),
    fallback: inEffect[name],
  };
  const apply = (color: Color): Theme =>
    setIn(editor.theme, scopedPath('lightRefs'), { ...inEffect, [name]: color });
  return settingRow(setting, colorField({ ...boundColor(setting), apply }));
}

function inputSettings(): unknown {
  return [
    selectSetting({
      ...scoped('usedColors', 'Colors used', 6, 'The others are derived, even if they are set.'),
      options: USED_COLORS,
    }),
    switchSetting(scoped('swapPrimaryAndSecondary', 'Swap primary and secondary', false)),
    switchSetting(scoped('swapSecondaryAndTertiary', 'Swap secondary and tertiary', false)),
    html`<p class="note">Fixed colors, and key colors in dark, start from these references.</p>`,
    ACCENTS.map(referenceSetting),
  ];
}

function keySettings(): unknown {
  const settings = scopedSettings();
  const seeds = flexSeeds(editor.theme.color, scopeMode());
  const expressive = scoped(
    'expressiveOnContainer',
    'Colorful text in light containers',
    false,
    'Tone 30, as in Flutter since 3.41, in place of tone 10.',
  );
  return [
    FAMILIES.filter((name) => name === 'primary' || settings.keyColors?.includes(name)).map((name) =>
      colorSetting({
        label: `${labelOf(name)} key`,
        path: scopedPath('keys', name),
        fallback: seeds[name] ?? seeds.primary,
      }),
    ),
    switchSetting(scoped('keepGray', 'A gray key gives a gray palette', true)),
    scope.value === 'dark' ? nothing : switchSetting(expressive),
    usesVariant(settings) ? nothing : checkboxes('toneModifiers', MODIFIER_LABELS),
  ];
}

function customTones(): unknown {
  const table = toneTable(
    scopedSettings().tones ?? 'material',
    scopeMode(),
    scope.value === 'both' ? {} : editor.theme.color.customTones,
  );
  const number = (
    label: string,
    name: string,
    keys: string[],
    fallback: number | undefined,
    max: number,
    min = 0,
  ): TemplateResult =>
    numberSetting({ label, name, path: scopedPath('customTones', ...keys), fallback, min, max });
  const chromas = (key: 'chroma' | 'minChroma', title: string): unknown => [
    html`<h3>${title}</h3>`,
    PALETTES.map((name) =>
      number(labelOf(name), `${title} of ${spaced(name)}`, [key, name], table.palettes[name][key], 200),
    ),
  ];
  return html`<div class="custom-tones">
    ${number('Tertiary hue turn', 'Tertiary hue turn', ['tertiaryHueRotation'], table.tertiaryHueRotation, 360, -360)}
    ${chromas('chroma', 'Chroma')} ${chromas('minChroma', 'Least chroma')}
    <h3>Tones</h3>
    ${
      scope.value === 'both'
        ? html`<p class="note">A tone suits one mode. Choose Light only or Dark only above to set them.</p>`
        : ROLES.filter((role) => role !== 'surfaceTint').map((role) =>
            number(labelOf(role), `Tone of ${role}`, ['tones', role], table.tones[role], 100),
          )
    }
  </div>`;
}

function onColorSettings(): unknown {
  const disabled = usesKeyColors(scopedSettings());
  return [
    sliderSetting({
      ...scoped('onBlend', 'Text blend', 0, 'How much color goes into text that no key color supplies.'),
      min: 0,
      max: MAX_BLEND,
    }),
    switchSetting(scoped('blendOnColors', 'Blend text on the main colors too', false)),
    switchSetting({ ...scoped('material3Error', "Material 3's error colors", false), disabled }),
    selectSetting({
      ...scoped<string>('fixedColors', 'Fixed colors', 'computed'),
      options: FIXED_COLOR_STYLES,
      disabled,
    }),
  ];
}

export function flexGroups(): unknown {
  const settings = scopedSettings();
  const grouped = (title: string, keys: (keyof ModeSettings)[], content: () => unknown): TemplateResult =>
    group(
      title,
      keys.map((key) => scopedPath(key)),
      content,
    );
  const hasKeys = usesKeyColors(settings);
  return [
    grouped(
      'Used colors and swaps',
      ['usedColors', 'swapPrimaryAndSecondary', 'swapSecondaryAndTertiary', 'lightRefs'],
      inputSettings,
    ),
    grouped(
      'Text, error and fixed colors',
      ['onBlend', 'blendOnColors', 'material3Error', 'fixedColors'],
      onColorSettings,
    ),
    hasKeys
      ? grouped(
          'Keys and modifiers',
          ['keys', 'keepGray', 'expressiveOnContainer', 'toneModifiers'],
          keySettings,
        )
      : nothing,
    hasKeys && !usesVariant(settings) ? grouped('Custom tones', ['customTones'], customTones) : nothing,
  ];
}
