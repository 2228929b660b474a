import type { Color } from '../../color/color.ts';
import type { Path } from '../../objects.ts';
import type { BrandColor, Keepable } from '../color-options.ts';
import type { Mode } from '../roles.ts';
import type { ColorSettings, ModeSettings } from '../schema/color.ts';

/** The settings of one mode, over those for both. */
export const settingsFor = (color: ColorSettings, mode: Mode): ModeSettings => ({ ...color, ...color[mode] });

/** The dark scheme has its own brand color where one is set, and otherwise the light one's. */
export const brandColorFor = (color: ColorSettings, mode: Mode, name: BrandColor): Color | undefined =>
  (mode === 'dark' ? color.dark?.[name] : undefined) ?? color[name];

export const keptIn = (color: ColorSettings, mode: Mode): readonly Keepable[] =>
  (mode === 'dark' ? color.dark?.keep : color.keep) ?? [];

/** Where a mode's brand colors and their `keep` list stand in a theme. */
export const brandKey = (mode: Mode, key: string): Path =>
  mode === 'dark' ? ['color', 'dark', key] : ['color', key];
