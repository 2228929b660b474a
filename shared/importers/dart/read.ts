import { entriesOf, mapValues, setIn } from '../../objects.ts';
import { count, spaced } from '../../text/words.ts';
import { resolveScheme } from '../../theme/resolve-scheme.ts';
import { MODES, type Mode } from '../../theme/roles.ts';
import type { Theme } from '../../theme/theme.ts';
import type { Reader } from '../importer.ts';
import { withWidgets, type WidgetValues } from '../recipes/widget-values.ts';
import { withCustomColors } from '../recover/index.ts';
import { resultNotes } from '../recover/notes.ts';
import { Program } from './evaluate/program.ts';
import { colorIn } from './evaluate/schemes.ts';
import { isThemeData, schemeOfTheme } from './evaluate/theme-data.ts';
import { gapOf, is, type Unknown } from './evaluate/values.ts';
import { mayHoldDartTheme } from './recognize.ts';
import { chooseThemes, hasColors, type Candidate, type Choice } from './theme/choose.ts';
import { themeOfSchemes } from './theme/colors.ts';
import { themeOfConstants } from './theme/constants.ts';
import { customColorsOf } from './theme/custom.ts';
import { faultOf, Notes, placeOf } from './theme/notes.ts';
import { survey, type Finding } from './theme/survey.ts';
import { typeOf } from './theme/type.ts';
import { widgetValuesOf } from './theme/widgets.ts';

/** Real code needs a small part of this. Code that multiplies its own work is refused. */
const stepsFor = (characters: number): number => 300_000 + 4 * characters;

const MOST_LEFT_OVER_SHOWN = 12;

function widgetsOf(candidate: Candidate, mode: Mode, theme: Theme, notes: Notes): WidgetValues {
  const { scheme, evaluator } = candidate;
  const values: WidgetValues = candidate.theme
    ? widgetValuesOf(candidate.theme, mode, evaluator, notes)
    : new Map();
  const { roles, scaffold } = resolveScheme(theme, mode);
  const background = colorIn(scheme.args.named, 'background');
  const page = values.get('general.scaffold');
  if (background && background !== roles.surface && page !== background) {
    const outcome = page ? 'the page has a color of its own' : "was read as the page's color";
    notes.add(
      page ? 'skipped' : 'guessed',
      `background is retired in Flutter, and ${outcome}.`,
      placeOf({ ...scheme.args, place: scheme.place }, 'background'),
    );
    if (!page) values.set('general.scaffold', background);
  }
  if (((roles as Record<string, string>)[String(page)] ?? page) === scaffold)
    values.delete('general.scaffold');
  return values;
}

function readChoice(choice: Choice, findings: Finding[], notes: Notes): Theme {
  const colored = Object.fromEntries(entriesOf(choice).filter(([, each]) => hasColors(each))) as Choice;
  let theme = themeOfSchemes(
    mapValues(colored, ({ scheme }) => scheme),
    notes,
  );
  theme = withCustomColors(theme, customColorsOf(choice, findings, notes));
  notes.addAll(resultNotes(theme.color));

  const modes = MODES.flatMap((mode) => (choice[mode] ? [[mode, choice[mode]] as const] : []));
  for (const [, { theme: data }] of modes) {
    if (data?.named.colorScheme)
      notes.check('colorScheme', data.named.colorScheme, placeOf(data, 'colorScheme'));
  }
  const widgets = Object.fromEntries(
    modes.map(([mode, each]) => [mode, widgetsOf(each, mode, theme, notes)]),
  );
  const data = modes.find(([, each]) => each.theme)?.[1].theme;
  if (data?.named.useMaterial3 === false && !theme.color.method)
    theme = setIn(theme, ['shape', 'material'], 2);
  const settings = new Set(Object.values(widgets).flatMap((values) => [...values.keys()])).size;
  if (settings > 0) notes.add('read', `${count(settings, 'widget and shape setting')}.`);
  return setIn(withWidgets(theme, widgets), ['type'], data && typeOf(data, notes));
}

/** Themes and schemes that could not be worked out, other than helpers that wait for their arguments. */
function failures(findings: Finding[]): [Finding, Unknown][] {
  return findings.flatMap((finding): [Finding, Unknown][] => {
    const { value, type = '' } = finding;
    if (is('unknown', value) && value.options) return [];
    const gap = gapOf(
      isThemeData(value) ? schemeOfTheme(value) : /^(ThemeData|ColorScheme)$/.test(type) ? value : null,
    );
    return gap ? [[finding, gap]] : [];
  });
}

const isHelper = ([{ source }, { why }]: [Finding, Unknown]): boolean =>
  source !== 'app' && /the parameter|the running app|while the app runs/.test(why);

/** Why the arguments of a theme or scheme gave no color. */
function unreadColors(value: Finding['value']): Unknown[] {
  const scheme = isThemeData(value) ? schemeOfTheme(value) : value;
  return is('scheme', scheme)
    ? Object.values(scheme.args.named).flatMap((argument) => gapOf(argument) ?? [])
    : [];
}

export const readDart: Reader = (files, options) => {
  const program = new Program(files);
  const roots = files.filter((file) => file.foundBy !== 'reference' && mayHoldDartTheme(file));
  const libraries = roots.flatMap((file) => program.load(file) ?? []);
  const findings = survey(
    program,
    libraries,
    stepsFor(files.reduce((sum, { text }) => sum + text.length, 0)),
  );
  const { choices, names, leftOver } = chooseThemes(findings);
  const failed = failures(findings);

  const fault =
    failed.find(([, { isFault }]) => isFault) ??
    (choices.length === 0 ? failed.find((each) => !isHelper(each)) : undefined);
  if (choices.length === 0 && !fault?.[1].isFault && program.faults[0]) throw program.faults[0];
  if (fault) throw faultOf('the theme', fault[1]);
  if (choices.length === 0) {
    const fromConstants = themeOfConstants(findings, options);
    const [unread] = findings.flatMap(({ value }) => unreadColors(value));
    const gap = failed[0]?.[1] ?? unread;
    if (fromConstants.length === 0 && gap && roots.some((file) => !file.foundBy))
      throw faultOf('the theme', gap);
    return fromConstants;
  }

  return choices.map((choice, index) => {
    const notes = new Notes();
    const theme = readChoice(choice, index === 0 ? findings : [], notes);
    if (index === 0) {
      for (const [{ label, place }, gap] of failed.filter((each) => !isHelper(each)))
        notes.check(label || 'A theme', gap, place);
      for (const { label, id, scheme, place } of leftOver.slice(0, MOST_LEFT_OVER_SHOWN)) {
        const why = id ? `it is a further ${spaced(id)} scheme` : 'a theme has no medium-contrast scheme';
        notes.add('skipped', `${label || `A ${scheme.mode} scheme`} was left out: ${why}.`, place);
      }
      if (leftOver.length > MOST_LEFT_OVER_SHOWN)
        notes.add('skipped', `And ${count(leftOver.length - MOST_LEFT_OVER_SHOWN, 'further scheme')}.`);
      for (const { message } of program.faults) notes.add('skipped', message);
    }
    const name = (choices.length > 1 && names[index]) || options.fallbackName;
    return { theme: { ...theme, name }, notes: notes.all };
  });
};
