import { toHex, type Hex } from '../../color/rgb.ts';
import { isEqual, recordOf } from '../../objects.ts';
import { MAIN_COLORS, startingInputs, type MainColor } from '../../theme/flex/inputs.ts';
import { presetColor, PRESETS } from '../../theme/flex/presets.ts';
import { ACCENTS, type Mode } from '../../theme/roles.ts';
import type { ColorSettings } from '../../theme/schema/color.ts';
import { settingsFor } from '../../theme/scheme/settings.ts';
import { flag, type Options } from './configuration.ts';

/** The options that choose among a scheme's colors. */
export function selectionOptions({ usedColors = 6, swapPrimaryAndSecondary }: Options['settings']): Options {
  return {
    settings: { usedColors, swapPrimaryAndSecondary },
    named: {
      usedColors: usedColors === 6 ? undefined : String(usedColors),
      swapColors: flag(swapPrimaryAndSecondary),
    },
  };
}

function colorsOf(color: ColorSettings, mode: Mode): Record<MainColor, Hex> {
  const { colors } = startingInputs(color, mode);
  return recordOf(MAIN_COLORS, (name) => toHex(colors[name]));
}

/** Names the built-in scheme whose colors one mode starts from, if there is one. */
export function presetOptions(color: ColorSettings, mode: Mode, material2: boolean): Options | undefined {
  const { colors, refs } = startingInputs(color, mode);
  const settings = settingsFor(color, mode);
  const { swapSecondaryAndTertiary } = settings;
  const own = colorsOf(color, mode);
  const lightRefs = recordOf(ACCENTS, (name) => toHex(refs[name] ?? colors[name]));
  const preset = PRESETS.find(
    (candidate) =>
      candidate[mode].primary === own.primary &&
      isEqual(colorsOf(presetColor(candidate), mode), own) &&
      isEqual(
        lightRefs,
        recordOf(ACCENTS, (name) => candidate.light[name]),
      ) &&
      (!swapSecondaryAndTertiary || (!material2 && candidate.legacySwap.includes(mode))),
  );
  if (!preset) return undefined;
  const selection = selectionOptions(settings);
  return {
    settings: { ...preset[mode], lightRefs, swapSecondaryAndTertiary, ...selection.settings },
    named: {
      scheme: `FlexScheme.${preset.id}`,
      swapLegacyOnMaterial3: flag(swapSecondaryAndTertiary),
      ...selection.named,
    },
  };
}
