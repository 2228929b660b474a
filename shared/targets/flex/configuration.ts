import { srgbOf } from '../../color/color.ts';
import type { ColorSettings, ModeSettings } from '../../theme/schema/color.ts';
import type { Mode } from '../../theme/roles.ts';
import { construct, type Named } from '../dart/syntax.ts';
import { color, nonZero, optional } from '../dart/values.ts';

type OwnSettings = NonNullable<ColorSettings['dark']>;

/** Arguments of `FlexThemeData`, and the same in the engine's terms, which tell what colors they give. */
export interface Configuration {
  named: Named;
  color: ColorSettings;
}

/** Some of the arguments. */
export interface Options {
  named: Named;
  settings: OwnSettings;
}

/** The color settings in which `settings` hold for one mode. */
export const settingsIn = (mode: Mode, settings: OwnSettings): ColorSettings => {
  const primary = settings.primary ?? '#000000';
  return mode === 'light'
    ? { method: 'flex', ...settings, primary }
    : { method: 'flex', primary, dark: { fromLight: false, ...settings } };
};

export const flag = (isOn: boolean | undefined): string | undefined => (isOn ? 'true' : undefined);

/** Blends and backgrounds, which apply with or without key colors. Those without an effect are left out. */
export function surfaceOptions(given: ModeSettings, mode: Mode, blendsOnColors: boolean): Options {
  const { blend = 0, pure } = given;
  const onBlend = blendsOnColors ? (given.onBlend ?? 0) : 0;
  const blendOnColors = onBlend > 0 && given.blendOnColors;
  const surfaceMode = blend || onBlend ? given.surfaceMode : undefined;
  const [surface, surfaceTint] = [given.surface, given.surfaceTint].map((value) => value && srgbOf(value));
  return {
    settings: { blend, pure, onBlend, blendOnColors, surfaceMode, surface, surfaceTint },
    named: {
      surfaceMode: surfaceMode && surfaceMode !== 'level' ? `FlexSurfaceMode.${surfaceMode}` : undefined,
      blendLevel: nonZero(blend),
      surface: optional(surface, color),
      surfaceTint: optional(surfaceTint, color),
      [mode === 'light' ? 'lightIsWhite' : 'darkIsTrueBlack']: flag(pure),
      subThemesData: onBlend
        ? construct('FlexSubThemesData', {
            blendOnLevel: nonZero(onBlend),
            blendOnColors: flag(blendOnColors),
          })
        : undefined,
    },
  };
}
