import { srgbOf } from '../../color/color.ts';
import { toHex, type Hex } from '../../color/rgb.ts';
import { entriesOf, mapValues, recordOf } from '../../objects.ts';
import { DEFAULT_WHITE_BLEND } from '../../theme/color-options.ts';
import {
  completeColors,
  effectiveInputs,
  givenColors,
  startingInputs,
  type FlexInputs,
  type MainColor,
} from '../../theme/flex/inputs.ts';
import { ACCENTS, FAMILIES, type Accent, type Mode } from '../../theme/roles.ts';
import type { ColorSettings } from '../../theme/schema/color.ts';
import { given } from '../../theme/scheme/paint.ts';
import { settingsFor } from '../../theme/scheme/settings.ts';
import { print } from '../dart/print.ts';
import { call, construct, declare, variable, type Code, type Named } from '../dart/syntax.ts';
import { color } from '../dart/values.ts';
import { flag, settingsIn, surfaceOptions, type Configuration } from './configuration.ts';
import { presetOptions, selectionOptions } from './preset.ts';

// The configuration of a scheme without key colors.

type Colors = Partial<Record<MainColor, Hex>>;

const ORDER = FAMILIES.flatMap((family) => [family, `${family}Container`] as const);

const colorsIn = (source: Colors = {}): Colors =>
  Object.fromEntries(ORDER.flatMap((name) => (source[name] ? [[name, srgbOf(source[name])]] : [])));

/** `FlexSchemeColor.from` derives what is missing. */
function schemeColor(colors: Colors, refs: Partial<Record<Accent, Hex>>, mode: Mode): Code {
  const named: Named = mapValues(colors, color);
  for (const [accent, ref] of entriesOf(refs)) named[`${accent}LightRef`] = color(ref);
  const isComplete = ORDER.every((name) => colors[name] ?? name.startsWith('error'));
  return isComplete
    ? construct('FlexSchemeColor', named)
    : call('FlexSchemeColor.from', { ...named, brightness: `Brightness.${mode}` });
}

/** A mode's own colors, with the light references that differ from them. */
function ownColors(
  colors: Colors,
  refs: FlexInputs['refs'],
  mode: Mode,
  selection = selectionOptions({}),
): Configuration {
  const complete = completeColors({ primary: given('#000000', ''), ...givenColors(colors) }, mode);
  const lightRefs = recordOf(ACCENTS, (accent) => toHex(refs[accent] ?? complete[accent]));
  const differing = entriesOf(lightRefs).filter(([accent, ref]) => ref !== toHex(complete[accent]));
  return {
    named: { colors: schemeColor(colors, Object.fromEntries(differing), mode), ...selection.named },
    color: settingsIn(mode, { ...colors, lightRefs, ...selection.settings }),
  };
}

/** The name of the light colors, which the dark ones are computed from. */
export const LIGHT_COLORS = '_lightColors';

export function lightColorsDeclaration(source: ColorSettings): string {
  return print(declare('FlexSchemeColor', LIGHT_COLORS, schemeColor(colorsIn(source), {}, 'light')));
}

/** Whether the dark colors are the light ones after `toDark`, and nothing more. */
const followsLight = (source: ColorSettings): boolean =>
  source.dark?.fromLight !== false &&
  !Object.keys(colorsIn(source.dark)).length &&
  !settingsFor(source, 'dark').lightRefs;

function darkFromLight(source: ColorSettings): Configuration {
  const { whiteBlend = DEFAULT_WHITE_BLEND, swapContainers } = source.dark ?? {};
  const { material3Error } = settingsFor(source, 'dark');
  const selection = selectionOptions(settingsFor(source, 'dark'));
  const settings: ColorSettings = {
    method: 'flex',
    ...colorsIn(source),
    primary: srgbOf(source.primary),
    dark: { whiteBlend, swapContainers, ...selection.settings },
  };
  const positional = swapContainers
    ? [String(whiteBlend), 'true']
    : whiteBlend === DEFAULT_WHITE_BLEND
      ? []
      : [String(whiteBlend)];
  // `toDark` would whiten the light defaults too, where the preview has the dark defaults.
  const { colors } = startingInputs(settings, 'dark');
  const errors = (['error', 'errorContainer'] as const).filter((name) => !source[name] && !material3Error);
  return {
    named: {
      colors: call(`${LIGHT_COLORS}.toDark`, {}, ...positional),
      ...recordOf(errors, (name) => color(toHex(colors[name]))),
      ...selection.named,
    },
    color: settings,
  };
}

function startingColors(source: ColorSettings, mode: Mode, material2: boolean): Configuration {
  const preset = presetOptions(source, mode, material2);
  if (preset) return { named: preset.named, color: settingsIn(mode, preset.settings) };

  const settings = settingsFor(source, mode);
  const start = startingInputs(source, mode);
  if (!settings.swapSecondaryAndTertiary) {
    const selection = selectionOptions(settings);
    if (mode === 'light') {
      const own = ownColors(colorsIn(source), start.refs, mode, selection);
      const isShared = followsLight(source) && !settings.lightRefs;
      return isShared ? { ...own, named: { ...own.named, colors: variable(LIGHT_COLORS) } } : own;
    }
    if (source.dark?.fromLight === false)
      return ownColors(
        { primary: srgbOf(source.primary), ...colorsIn(source.dark) },
        start.refs,
        mode,
        selection,
      );
    if (followsLight(source)) return darkFromLight(source);
  }
  const { colors, refs } = effectiveInputs(start, settings, mode);
  return ownColors(
    recordOf(ORDER, (name) => toHex(colors[name])),
    refs,
    mode,
  );
}

export function plainConfiguration(source: ColorSettings, mode: Mode, material2: boolean): Configuration {
  const start = startingColors(source, mode, material2);
  const { fixedColors = 'computed', material3Error, ...settings } = settingsFor(source, mode);
  const surfaces = surfaceOptions(settings, mode, !material2);
  return {
    named: {
      ...start.named,
      useMaterial3ErrorColors: flag(material3Error),
      fixedColorStyle: fixedColors === 'computed' ? undefined : `FlexFixedColorStyle.${fixedColors}`,
      ...surfaces.named,
    },
    color: { ...start.color, fixedColors, material3Error, ...surfaces.settings },
  };
}
