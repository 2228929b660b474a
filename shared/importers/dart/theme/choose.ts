import { capitalize, spaced } from '../../../text/words.ts';
import { ACCENTS, MODES, SCHEMES, type SchemeId } from '../../../theme/roles.ts';
import { isThemeData, schemeOfTheme } from '../evaluate/theme-data.ts';
import { is, type Instance, type Scheme } from '../evaluate/values.ts';
import type { Finding } from './survey.ts';

/** A scheme in the code, with its `ThemeData` if it has one. */
export interface Candidate extends Finding {
  scheme: Scheme;
  theme?: Instance;
  /** Absent for a medium-contrast scheme, which a theme does not have. */
  id?: SchemeId;
  /** The same for equal colors. */
  look: string;
  /** The same for the modes of one theme. */
  group: string;
}

export type Choice = Partial<Record<SchemeId, Candidate>>;

const NOT_A_NAME =
  /^(light|dark|day|night|high|medium|contrast|hc|theme|data|color|scheme|mode|get|build|create|k|app|flex)$/;

/** What a label says beyond the mode: `ocean` for `oceanDarkTheme`. */
const distinctWords = (label: string): string[] =>
  spaced(label)
    .split(/[^a-z\d]+/)
    .filter((word) => word && !NOT_A_NAME.test(word));

/** A scheme whose accents are all unknown would make a theme of nothing but its white and black. */
export const hasColors = ({ scheme }: Candidate): boolean =>
  Boolean(scheme.recipe ?? scheme.fallbacks.primary) || ACCENTS.some((accent) => scheme.stated[accent]);

const lookOf = ({ mode, recipe, stated, fallbacks }: Scheme): string =>
  JSON.stringify([mode, recipe?.settings, stated, fallbacks]);

function candidateOf(finding: Finding): Candidate[] {
  const { value, label, className, place } = finding;
  const theme = isThemeData(value) ? value : undefined;
  const scheme = theme ? schemeOfTheme(theme) : value;
  if (!is('scheme', scheme)) return [];
  const [, contrast] =
    /(high|medium)[ _]?contrast/i.exec(spaced(label).replace(/\bhc\b/, 'high contrast')) ?? [];
  const id = !contrast
    ? scheme.mode
    : /high/i.test(contrast)
      ? (`${scheme.mode}HighContrast` as const)
      : undefined;
  const folder = place.file.slice(0, place.file.lastIndexOf('/') + 1);
  const group = `${folder} ${distinctWords(`${className} ${label}`).join(' ')}`;
  return [{ ...finding, scheme, theme, id, look: lookOf(scheme), group }];
}

/** A scheme that is built for high contrast is the high-contrast one, if its mode has an ordinary one too. */
function withHighContrast(candidates: Candidate[]): Candidate[] {
  const isHigh = ({ scheme }: Candidate): boolean =>
    scheme.isHighContrast || scheme.recipe?.settings.contrast === 1;
  const ordinary = new Set(candidates.filter((each) => hasColors(each) && !isHigh(each)).map(({ id }) => id));
  return candidates.map((each) => {
    const { mode } = each.scheme;
    const isFurther = each.id === mode && each.source !== 'app' && isHigh(each) && ordinary.has(mode);
    return isFurther ? { ...each, id: `${mode}HighContrast` } : each;
  });
}

/** The looks of the schemes that were only a step toward this one. */
function stepsToward({ scheme, theme }: Candidate): string[] {
  const schemes: Scheme[] = [];
  for (let step = scheme.copyOf; step && schemes.length < 20; step = step.copyOf) schemes.push(step);
  const before = theme?.copyOf && schemeOfTheme(theme.copyOf);
  if (is('scheme', before)) schemes.push(before);
  return schemes.filter(({ mode }) => mode === scheme.mode).map(lookOf);
}

/** The likeliest first: what the app uses, then whole themes before bare schemes, then the order of the source. */
function ranked(findings: Finding[]): Candidate[] {
  const all = withHighContrast(findings.flatMap(candidateOf));
  const named = all.filter(({ source }) => source !== 'elsewhere');
  const candidates = named.some(hasColors) ? named : all;
  const used = new Set(candidates.filter(({ source }) => source === 'app').map(({ look }) => look));
  const steps = new Set(candidates.flatMap((each) => stepsToward(each).filter((look) => look !== each.look)));
  const bases = new Set(candidates.flatMap(({ theme }) => theme?.copyOf ?? []));
  const rank = (each: Candidate): number =>
    [
      !hasColors(each),
      !used.has(each.look),
      !each.theme,
      each.source !== 'app',
      each.theme && bases.has(each.theme),
      each.label.startsWith('_'),
    ].reduce((sum: number, isWorse) => 2 * sum + Number(Boolean(isWorse)), 0);
  return candidates
    .filter(({ look }) => used.has(look) || !steps.has(look))
    .map((each) => ({ each, rank: rank(each) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ each }) => each);
}

function nameOf({ light, dark }: Choice): string {
  const { className = '', label = '' } = light ?? dark ?? {};
  return capitalize(distinctWords(`${className} ${label}`).join(' '));
}

/** The themes in the code, of which the first is the app's own, and the schemes that belong to none. */
export function chooseThemes(findings: Finding[]): {
  choices: Choice[];
  names: string[];
  leftOver: Candidate[];
} {
  const candidates = ranked(findings);
  const groups = new Map<string, Choice>();
  const groupOfLook = new Map<string, string>();
  for (const each of candidates.filter(({ source }) => source !== 'app')) {
    const group = groups.get(each.group) ?? {};
    groups.set(each.group, group);
    if (each.id) group[each.id] ??= each;
    if (!groupOfLook.has(each.look)) groupOfLook.set(each.look, each.group);
  }

  const lead =
    candidates.find(({ id }) => id === 'light' || id === 'dark') ?? candidates.find(({ id }) => id);
  if (!lead || !hasColors(lead)) return { choices: [], names: [], leftOver: [] };
  const ownGroup = groups.get(groupOfLook.get(lead.look) ?? '') ?? {};
  const isWhole = (group?: Choice): boolean => MODES.every((mode) => group?.[mode] && hasColors(group[mode]));
  const first: Choice = {};
  for (const id of SCHEMES) {
    const options = candidates.filter((each) => each.id === id);
    const best =
      options.find((each) => each.source === 'app' && hasColors(each)) ??
      (ownGroup[id] && hasColors(ownGroup[id]) ? ownGroup[id] : undefined) ??
      options.find((each) => !isWhole(groups.get(each.group)) || !isWhole(ownGroup));
    if (best) first[id] = best;
  }

  const looksOf = (choice: Choice): string[] => Object.values(choice).map(({ look }) => look);
  const taken = new Set(looksOf(first));
  const choices = [first];
  const names = new Set([nameOf(ownGroup)]);
  for (const group of groups.values()) {
    if (group === ownGroup || !isWhole(group)) continue;
    // Two brands may share their colors. Each then has a class with every scheme.
    const isBrand =
      SCHEMES.every((id) => group[id]?.theme && group[id].className) && !names.has(nameOf(group));
    if (!isBrand && MODES.every((mode) => taken.has(group[mode]?.look ?? ''))) continue;
    choices.push(group);
    names.add(nameOf(group));
    for (const look of looksOf(group)) taken.add(look);
  }
  const leftOver = candidates.filter((each) => hasColors(each) && taken.size < taken.add(each.look).size);
  return { choices, names: [ownGroup, ...choices.slice(1)].map(nameOf), leftOver };
}
