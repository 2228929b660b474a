import type { Color } from '../../color/color.ts';
import { isRecord, mapValues, type Path } from '../../objects.ts';
import type { BrandColor, Keepable } from '../color-options.ts';
import type { Mode } from '../roles.ts';
import type { ColorSettings, ModeSettings } from '../schema/color.ts';

function merged(both: unknown, own: unknown): unknown {
  if (!isRecord(both) || !isRecord(own)) return own ?? both;
  return mapValues({ ...both, ...own }, (_, key) => merged(both[key], own[key]));
}

/** The settings of one mode, over those for both. Keys and custom tones are replaced one by one. */
export function settingsFor(color: ColorSettings, mode: Mode): ModeSettings {
  const settings: Record<string, unknown> = { ...color, ...color[mode] };
  for (const key of ['keys', 'customTones'] as const)
    if (settings[key]) settings[key] = merged(color[key], color[mode]?.[key]);
  return settings;
}

/** The dark scheme has its own brand color where one is set, and otherwise the light one's. */
export const brandColorFor = (color: ColorSettings, mode: Mode, name: BrandColor): Color | undefined =>
  (mode === 'dark' ? color.dark?.[name] : undefined) ?? color[name];

export const keptIn = (color: ColorSettings, mode: Mode): readonly Keepable[] =>
  (mode === 'dark' ? color.dark?.keep : color.keep) ?? [];

/** Where a mode's brand colors and their `keep` list stand in a theme. */
export const brandKey = (mode: Mode, key: string): Path =>
  mode === 'dark' ? ['color', 'dark', key] : ['color', key];
