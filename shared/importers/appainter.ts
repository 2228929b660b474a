import type { Color } from '../color/color.ts';
import { entriesOf, getIn, isRecord, own, setIn } from '../objects.ts';
import { parseJson } from '../text/json.ts';
import { count } from '../text/words.ts';
import { auditTheme } from '../theme/audit/index.ts';
import { resolveTheme } from '../theme/resolve.ts';
import { MODES, type Mode } from '../theme/roles.ts';
import type { Theme } from '../theme/theme.ts';
import { FAMILY_KEYS } from '../theme/type/styles.ts';
import { ENTRIES, WIDGETS } from '../theme/widgets/table.ts';
import { inFile } from './faults.ts';
import type { ImportNote, Reader, ReadTheme, SourceFile } from './importer.ts';
import { cleanName, looseKey, RETIRED_ROLES, roleNamed, stemOf } from './names.ts';
import { setWidgetValue, withWidgets, type WidgetValues } from './recipes/widget-values.ts';
import { recoverTheme, type RoleColors } from './recover/index.ts';
import { someOf } from './recover/notes.ts';
import { storedColor } from './stored-color.ts';

/** One serialized `ThemeData`, which is one mode. */
interface Half {
  file: SourceFile;
  mode: Mode;
  json: Record<string, unknown>;
  roles: RoleColors;
  skipped: string[];
}

const STYLES_OF_FAMILY = {
  displayFamily: ['displayLarge', 'headlineLarge', 'titleLarge', 'headline1', 'headline6'],
  bodyFamily: ['bodyMedium', 'bodyLarge', 'bodyText2', 'bodyText1'],
};

/** Flutter names these when the author chose no font. */
const PLATFORM_FONT = /^(Roboto|Segoe UI|\.SF .*|\.AppleSystemUIFont|CupertinoSystem\w+)$/;

const memberOf = (json: Record<string, unknown>, key: string): unknown =>
  Object.entries(json).find(([name]) => looseKey(name) === looseKey(key))?.[1];

function readHalf(file: SourceFile): Half[] {
  const skipped: string[] = [];
  const json = parseJson(file.text, skipped);
  const scheme = isRecord(json) && memberOf(json, 'colorScheme');
  if (!isRecord(json) || !isRecord(scheme)) return [];
  const roles: RoleColors = {};
  const retired: [string, Color][] = [];
  for (const [key, value] of Object.entries(scheme)) {
    const role = roleNamed(key);
    if (value === null || typeof value === 'object') continue;
    if (role) roles[role] = storedColor(`colorScheme.${key}`, value);
    else if (own(RETIRED_ROLES, looseKey(key))) retired.push([key, storedColor(`colorScheme.${key}`, value)]);
  }
  const outdone = retired.filter(
    ([key, color]) => (roles[RETIRED_ROLES[looseKey(key)] ?? 'surface'] ??= color) !== color,
  );
  if (outdone.length > 0)
    skipped.push(`Roles that Flutter has retired: ${someOf(outdone.map(([key]) => key))}.`);
  const mode = /dark/i.test(String(memberOf(scheme, 'brightness') ?? memberOf(json, 'brightness')))
    ? 'dark'
    : 'light';
  return entriesOf(roles).length > 0 ? [{ file, mode, json, roles, skipped }] : [];
}

function familyIn(json: unknown, styles: string[]): string | undefined {
  const style = styles
    .map((name) => getIn(json, ['textTheme', name]))
    .find((each) => getIn(each, ['fontFamily']));
  const [family, fallback] = [getIn(style, ['fontFamily']), getIn(style, ['fontFamilyFallback', 0])];
  if (typeof family !== 'string' || PLATFORM_FONT.test(family)) return undefined;
  // google_fonts names a family after its file, and gives the real name as the fallback.
  const bare = family.replace(/_(regular|italic|\d00(italic)?)$/, '');
  const name = bare !== family && typeof fallback === 'string' ? fallback : bare;
  return cleanName(bare === family ? name : name.replace(/([a-z])([A-Z])/g, '$1 $2')) || undefined;
}

/** The page's color, and the component themes' plain values. */
function widgetValuesOf({ json, roles }: Half): WidgetValues {
  const values: WidgetValues = new Map();
  for (const { id, widget, row } of ENTRIES.filter((entry) => entry.row.isSetting)) {
    const { parameter, style } = WIDGETS[widget].flutter ?? {};
    const [target] = row.sets;
    if (!target || target.field || target.state) continue;
    const path = [...(parameter ? [parameter] : []), ...(style ? ['style'] : []), target.parameter];
    const value = getIn(json, [...path, 'empty']) ?? getIn(json, path);
    const setting =
      row.kind === 'color' && typeof value === 'string' ? storedColor(path.join('.'), value) : value;
    if (id !== 'general.scaffold' || setting !== roles.surface) setWidgetValue(values, id, setting);
  }
  return values;
}

function contrastNotes(theme: Theme, modes: Mode[]): ImportNote[] {
  const failures = auditTheme(resolveTheme(theme)).failures.filter(({ scheme }) =>
    modes.some((mode) => mode === scheme),
  );
  const text = `${count(failures.length, 'color pair')} of the source ${failures.length === 1 ? 'fails' : 'fail'} WCAG AA. Appainter writes a copy of another role for each one that was never set; the contrast audit lists them.`;
  return failures.length > 0 ? [{ kind: 'read', text }] : [];
}

function themeOfHalves(halves: Half[], name: string): ReadTheme {
  const byMode = <V>(valueOf: (half: Half) => V): Partial<Record<Mode, V>> =>
    Object.fromEntries(halves.map((half) => [half.mode, inFile(half.file, () => valueOf(half))]));
  const { theme: colored, notes } = recoverTheme(name, { schemes: byMode(({ roles }) => roles) });
  const json = halves[0]?.json;
  let theme = withWidgets(colored, byMode(widgetValuesOf));
  for (const key of FAMILY_KEYS) theme = setIn(theme, ['type', key], familyIn(json, STYLES_OF_FAMILY[key]));
  if (json?.useMaterial3 === false) theme = setIn(theme, ['shape', 'material'], 2);
  const families = [...new Set(FAMILY_KEYS.flatMap((key) => theme.type?.[key] ?? []))];
  const skipped = [
    ...halves.flatMap((half) => half.skipped),
    "Text sizes, and ThemeData's older colors such as primaryColor and hintColor, which follow from the scheme here.",
  ];
  return {
    theme,
    notes: [
      ...notes,
      ...(families.length > 0 ? [{ kind: 'read', text: `Fonts: ${families.join(' and ')}.` } as const] : []),
      ...contrastNotes(
        colored,
        halves.map(({ mode }) => mode),
      ),
      ...skipped.map((text) => ({ kind: 'skipped', text }) as const),
    ],
  };
}

/** A light and a dark file make one theme if their names differ only in the mode. */
export const readAppainter: Reader = (files, { fallbackName }) => {
  const halves = files.flatMap((file) => inFile(file, () => readHalf(file)));
  const keys = new Set(halves.map(({ file }) => looseKey(file.path).replace(/light|dark/g, '')));
  const isPair =
    halves.length === 2 &&
    keys.size === 1 &&
    MODES.every((mode) => halves.some((half) => half.mode === mode));
  if (isPair || halves.length === 1) return [themeOfHalves(halves, fallbackName)];
  return halves.map((half) => themeOfHalves([half], stemOf(half.file.path)));
};
