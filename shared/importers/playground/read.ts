import { InputError } from '../../errors.ts';
import { isRecord, mapValues, recordOf } from '../../objects.ts';
import { parseJson } from '../../text/json.ts';
import { count } from '../../text/words.ts';
import { MODES } from '../../theme/roles.ts';
import type { ImportNote, Reader } from '../importer.ts';
import type { Arguments } from '../recipes/arguments.ts';
import { flexWidgets } from '../recipes/flex-widgets.ts';
import { flexRecipe } from '../recipes/flex.ts';
import { joinRecipes } from '../recipes/recipe.ts';
import { withWidgets } from '../recipes/widget-values.ts';
import { someOf } from '../recover/notes.ts';
import { hasKey } from '../sniff.ts';
import { storedColor } from '../stored-color.ts';
import { flexArguments } from './arguments.ts';
import { inputColors } from './colors.ts';
import { settingsInLink } from './link.ts';

/** Keys about the Playground's own window, and those that `inputColors` reads. */
const NOT_AN_OPTION =
  /^(playground_|custom|toDark|useToDark|schemeIndex|simulator|topicIndex|show|themeMode|compactMode|verticalMode|confirmPremade|generateCode|useFlexColorScheme)/;

/** Colors and enum values are stored with their Dart type. */
function unwrap(key: string, stored: unknown): unknown {
  const value = (isRecord(stored) ? stored.value : stored) ?? undefined;
  const isColor =
    (isRecord(stored) && stored.dart_type === 'color') || /^(custom\w+(Light|Dark)|surfaceTint)/.test(key);
  if (typeof value === 'object') return undefined;
  if (!isColor && typeof value === 'string' && /^(-?\d+(\.\d+)?|true|false)$/.test(value.trim()))
    return /\d/.test(value) ? Number(value) : value.trim() === 'true';
  if (!isColor || value === undefined) return value;
  return storedColor(key, value);
}

function settingsIn(text: string, repeats: string[]): Arguments {
  const isLink = !hasKey(text, 'playground_version') && !hasKey(text, 'playground_data');
  const json = parseJson(isLink ? settingsInLink(text) : text, repeats);
  if (!isRecord(json) || !(json.playground_version ?? json.playground_data))
    throw new InputError('It does not hold the settings of the Themes Playground.');
  return mapValues(json, (stored, key) => unwrap(key, stored));
}

export const readPlayground: Reader = ([{ text }], { fallbackName }) => {
  const repeats: string[] = [];
  const settings = settingsIn(text, repeats);
  const colors = inputColors(settings);
  const used = new Set<string>();
  const args = recordOf(MODES, (mode) => ({ ...flexArguments(settings, mode, used), colors: colors[mode] }));
  const widgets = mapValues(args, flexWidgets);
  const theme = withWidgets(
    joinRecipes(mapValues(args, flexRecipe)),
    mapValues(widgets, ({ values }) => values),
  );

  const keys = Object.keys(settings).filter((key) => settings[key] !== undefined);
  const unread = [
    ...keys.filter((key) => !used.has(key) && !NOT_AN_OPTION.test(key)),
    ...new Set(MODES.flatMap((mode) => widgets[mode].refused)),
  ];
  const hasLeftovers = !colors.origin.startsWith('Custom') && keys.some((key) => key.startsWith('custom'));
  const skipped = [
    ...repeats,
    hasLeftovers &&
      'The custom colors in the file are leftovers, which the Playground does not use with this scheme.',
    settings.useFlexColorScheme === false &&
      'FlexColorScheme is switched off in the file; the theme is the one with it on.',
    unread.length > 0 &&
      `${count(unread.length, 'option')} that a theme has no setting for: ${someOf(unread, 12)}.`,
  ];
  const notes: ImportNote[] = [
    {
      kind: 'read',
      text: `${colors.origin}, with the color settings for light and dark, through FlexColorScheme's method.`,
    },
    ...skipped.flatMap((note) => (note ? [{ kind: 'skipped', text: note } as const] : [])),
  ];
  return [{ theme: { ...theme, name: fallbackName }, notes }];
};
