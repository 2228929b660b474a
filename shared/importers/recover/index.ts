import { opaque } from '../../color/color.ts';
import { listOf, spaced } from '../../text/words.ts';
import { PALETTES } from '../../theme/roles.ts';
import type { ColorSettings } from '../../theme/schema/color.ts';
import type { Theme } from '../../theme/theme.ts';
import type { ImportNote } from '../importer.ts';
import { fitCustomColors } from './custom.ts';
import { fitSettings } from './fit.ts';
import { coverageNotes, resultNotes } from './notes.ts';
import { themeOf, withOverrides, type StatedColors } from './stated.ts';

export type { RoleColors, SchemeColors, StatedColors, StatedCustom } from './stated.ts';

/** Where each brand color and setting came from. */
export function settingsNotes(color: ColorSettings, seeds: StatedColors['seeds'] = {}): ImportNote[] {
  if (color.method === 'flex')
    return [{ kind: 'guessed', text: "The roles follow FlexColorScheme's method, so the theme uses it." }];
  const [named, found, unused]: [string[], string[], string[]] = [[], [], []];
  for (const name of PALETTES) {
    const [seed, brand] = [seeds[name], color[name]];
    const isNamed = seed !== undefined && opaque(seed) === brand;
    const isKept = color.keep?.includes(name) || color.dark?.keep?.includes(name);
    if (brand) (isNamed || isKept ? named : found).push(`${spaced(name)} ${brand}`);
    if (seed && !isNamed) unused.push(`${spaced(name)} ${seed}`);
  }
  const settings = [
    ...(color.variant ? [`the ${spaced(color.variant)} variant`] : []),
    ...(color.contrast ? [`contrast ${color.contrast}`] : []),
  ];
  const note = (kind: ImportNote['kind'], lead: string, items: string[]): ImportNote[] =>
    items.length > 0 ? [{ kind, text: `${lead}: ${listOf(items)}.` }] : [];
  return [
    ...note('read', 'Brand colors', named),
    ...note('guessed', 'Worked out from the roles', [...found, ...settings]),
    ...note('skipped', 'Listed in the source, but its schemes do not follow from it', unused),
  ];
}

/** The theme with these custom colors, each of whose stated roles comes out exactly. */
export function withCustomColors(theme: Theme, stated: StatedColors['custom'] = []): Theme {
  const custom = fitCustomColors(stated, theme.color);
  return custom.length > 0 ? { ...theme, color: { ...theme.color, custom } } : theme;
}

/** An editable theme that gives every stated color exactly: by settings where it can, else by overrides. */
export function recoverTheme(name: string, stated: StatedColors): { theme: Theme; notes: ImportNote[] } {
  const fitted = withOverrides(themeOf(fitSettings(stated), name), stated.schemes);
  const theme = withCustomColors(fitted, stated.custom);
  return {
    theme,
    notes: [
      ...coverageNotes(stated.schemes),
      ...settingsNotes(theme.color, stated.seeds),
      ...resultNotes(theme.color),
    ],
  };
}
