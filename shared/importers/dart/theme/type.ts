import { entriesOf, isOneOf, own, setIn } from '../../../objects.ts';
import type { TypeSettings } from '../../../theme/type/schema.ts';
import {
  FAMILY_KEYS,
  familyKeyOf,
  TEXT_STYLES,
  TYPE_RANGES,
  WEIGHTS,
  type FamilyKey,
} from '../../../theme/type/styles.ts';
import { cleanName } from '../../names.ts';
import { googleFamily } from '../evaluate/google-fonts.ts';
import { gapOf, is, memberName, settled, type Instance, type Value } from '../evaluate/values.ts';
import { placeOf, type Notes } from './notes.ts';

function familyOf(value: Instance): string | undefined {
  const family = settled(value.named.fontFamily);
  return cleanName((typeof family === 'string' ? family : googleFamily(value)) ?? '') || undefined;
}

const withFamily = (type: TypeSettings, keys: readonly FamilyKey[], family?: string): TypeSettings =>
  family ? keys.reduce((all, key) => ({ ...all, [key]: family }), type) : type;

function metricsOf({ named }: Instance): object {
  const weightName = memberName(named.fontWeight) ?? '';
  const weight = own({ normal: 400, bold: 700 }, weightName) ?? Number(weightName.slice(1));
  const numbers = entriesOf({
    size: named.fontSize,
    lineHeight: named.height,
    letterSpacing: named.letterSpacing,
  }).filter(
    ([key, value]) =>
      typeof value === 'number' && value >= TYPE_RANGES[key].min && value <= TYPE_RANGES[key].max,
  );
  return { ...Object.fromEntries(numbers), ...(WEIGHTS.some((each) => each === weight) && { weight }) };
}

/** Lays a text theme over `start`, in the order of the steps that made it. */
function withTextTheme(
  start: TypeSettings,
  value: Value | undefined,
  budget: { steps: number },
): TypeSettings {
  if (!is('instance', value) || budget.steps-- <= 0) return start;
  const { of } = value.named;
  const sources = is('collection', of) ? of.items.map((item) => item.value) : value.positional;
  let type = sources.reduce<TypeSettings>((all, source) => withTextTheme(all, source, budget), start);
  type = withFamily(type, FAMILY_KEYS, familyOf(value));
  for (const [name, style] of Object.entries(value.named)) {
    if (!isOneOf(TEXT_STYLES, name) || !is('instance', style)) continue;
    type = withFamily(type, [familyKeyOf(name)], familyOf(style));
    for (const [key, metric] of Object.entries(metricsOf(style)))
      type = setIn(type, ['styles', name, key], metric);
  }
  return type;
}

/** The font families and text metrics of a `ThemeData`. */
export function typeOf(theme: Instance, notes: Notes): TypeSettings | undefined {
  const { fontFamily, textTheme } = theme.named;
  if (fontFamily !== undefined) notes.check('fontFamily', fontFamily, placeOf(theme, 'fontFamily'));
  if (gapOf(textTheme)) notes.check('textTheme', textTheme ?? null, placeOf(theme, 'textTheme'));
  const type = withTextTheme(withFamily({}, FAMILY_KEYS, familyOf(theme)), settled(textTheme), { steps: 50 });
  const families = [...new Set(FAMILY_KEYS.flatMap((key) => type[key] ?? []))];
  if (families.length > 0)
    notes.add(
      'read',
      `Fonts: ${families.join(' and ')}.`,
      placeOf(theme, fontFamily ? 'fontFamily' : 'textTheme'),
    );
  if (type.styles)
    notes.add(
      'read',
      'The sizes, weights and spacing of the text styles, without their colors.',
      placeOf(theme, 'textTheme'),
    );
  return Object.keys(type).length > 0 ? type : undefined;
}
