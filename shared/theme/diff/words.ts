import { isOneOf, isRecord, own } from '../../objects.ts';
import { capitalize, labelOf, spaced, uncapitalize } from '../../text/words.ts';
import { BRAND_COLORS } from '../color-options.ts';
import { ROLES, SCHEMES } from '../roles.ts';
import { fieldsOf, TOKEN_KINDS, TOKEN_NOUNS } from '../tokens/kinds.ts';
import { readReference } from '../tokens/references.ts';
import { TEXT_STYLES } from '../type/styles.ts';
import { findEntry, RADII, WIDGETS } from '../widgets/table.ts';
import type { SettingPath } from './paths.ts';

// Every key gets words from its own name, so a new setting needs no entry here unless they read badly.

const LABELS: Record<string, string> = {
  'color.variant': 'Scheme style',
  'color.keep': 'Kept exactly',
  'color.dark.keep': 'Kept exactly, dark',
  'color.dark.fromLight': 'Dark made from light',
  'color.surfaceMode': 'Surfaces',
  'color.custom': 'Custom colors',
  'type.scale': 'Type scale',
  'shape.radius': 'Radius for everything',
  'shape.material': 'Material version',
};

const WORDS: Record<string, string> = { keep: 'kept exactly' };

/** Keys whose text is the user's own, and so is shown as it is. */
const FREE_TEXT = /^name$|family$/i;

const UNITS: [key: RegExp, unit: string][] = [
  [/^(size|letterSpacing)$|radius$/i, ' px'],
  [/^scale$/, '×'],
];

function wordsOf(step: SettingPath[number]): string {
  if (typeof step !== 'string') return `“${step.name}”`;
  return isOneOf(TEXT_STYLES, step) ? step : (own(WORDS, step) ?? spaced(step));
}

/** In the words of the Widgets and Shape panels. */
function labelOfWidgetSetting(path: SettingPath): string | undefined {
  const entry =
    path[0] === 'widgets'
      ? findEntry(path.slice(1, 3).join('.'))
      : RADII.find((radius) => radius.path.join() === path.join());
  if (!entry) return undefined;
  const label = `${WIDGETS[entry.widget].label} ${uncapitalize(entry.row.label)}`;
  return [label, ...path.slice(3).map(wordsOf)].join(', ');
}

/** `Blend, dark`, `bodyLarge size`, `Spacing “md”`. */
export function labelOfSetting(path: SettingPath): string {
  const known = own(LABELS, path.join('.'));
  if (known) return known;
  const [section = '', first = '', ...rest] = path;
  const sentence = (steps: SettingPath): string => steps.map(wordsOf).join(' ');
  const widgetLabel = labelOfWidgetSetting(path);
  if (widgetLabel) return widgetLabel;
  const overrides = path.indexOf('overrides');
  if (section === 'color' && overrides > 0 && path.length === overrides + 3) {
    const owner = path.slice(2, overrides).map(wordsOf);
    return `${[...owner, path.at(-1)].join(' ')} override, ${sentence(path.slice(-2, -1))}`;
  }
  if (section === 'color' && isOneOf(SCHEMES, first))
    return `${capitalize(sentence(rest))}, ${spaced(first)}`;
  if (section === 'color' && first === 'custom')
    return `Custom color ${sentence(rest.filter((step) => step !== 'color'))}`;
  if (section === 'type' && first === 'styles') return sentence(rest);
  if (section === 'tokens' && isOneOf(TOKEN_KINDS, first) && rest.length > 0)
    return `${capitalize(TOKEN_NOUNS[first])} ${sentence(rest.filter((step) => step !== 'value'))}`;
  return capitalize(sentence(path.length === 1 ? path : path.slice(1)));
}

export const isColorText = (value: unknown, path: SettingPath): value is string =>
  typeof value === 'string' &&
  !FREE_TEXT.test(String(path.at(-1))) &&
  /^(#[\dA-F]{6,8}|color\(display-p3 .*\))$/.test(value);

function unitOf(path: SettingPath): string {
  const [section, kind] = path;
  if (section === 'shape' && kind === 'radii') return ' px';
  const key = String(path.at(-1));
  const field = section === 'tokens' && isOneOf(TOKEN_KINDS, kind) && own(fieldsOf(kind), key);
  if (field && field.type === 'number') return field.unit && field.unit !== '×' ? ` ${field.unit}` : '';
  return UNITS.find(([pattern]) => pattern.test(key))?.[1] ?? '';
}

/** What stands in for a value that a theme does not have. */
export function absenceOf(path: SettingPath): string {
  const last = path.at(-1);
  if (typeof last !== 'string' || last === 'keep') return 'none';
  return path[0] === 'color' && (isOneOf(BRAND_COLORS, last) || path.includes('overrides'))
    ? 'derived'
    : 'default';
}

export function describeValue(value: unknown, path: SettingPath): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'number') return `${value}${unitOf(path)}`;
  if (Array.isArray(value) && value.length === 0) return 'none';
  if (Array.isArray(value))
    return value.map((item) => describeValue(item, path)).join(value.some(isRecord) ? '; ' : ', ');
  if (isRecord(value)) {
    const parts = Object.entries(value)
      .filter(([key]) => key !== 'name')
      .map(
        ([key, child]) =>
          (/^(value|color|layers|stops)$/.test(key) ? '' : `${wordsOf(key)} `) +
          describeValue(child, [...path, key]),
      );
    return parts.join(', ') || 'default';
  }
  const text = String(value);
  if (FREE_TEXT.test(String(path.at(-1))) || isOneOf(ROLES, text)) return text;
  const reference = readReference(text);
  if (reference)
    return isOneOf(TOKEN_KINDS, reference.group)
      ? `${TOKEN_NOUNS[reference.group]} “${reference.name}”`
      : reference.name;
  return /^[a-z][a-zA-Z\d]*$/.test(text) ? labelOf(text) : text;
}
