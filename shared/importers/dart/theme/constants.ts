import { InputError } from '../../../errors.ts';
import { entriesOf, isOneOf } from '../../../objects.ts';
import { quote } from '../../../text/words.ts';
import { PALETTES } from '../../../theme/roles.ts';
import { keptRole } from '../../../theme/scheme/keep.ts';
import type { ImportOptions, ReadTheme } from '../../importer.ts';
import { looseKey } from '../../names.ts';
import { recoverTheme } from '../../recover/index.ts';
import { is } from '../evaluate/values.ts';
import type { Finding } from './survey.ts';

const USUAL_NAMES = {
  primary: /^(brand)?primary$|^(brand|main|seed)$/,
  secondary: /^(brand)?secondary$|^accent$/,
  tertiary: /^(brand)?tertiary$/,
  error: /^(error|danger)$/,
};

/** For code that has color constants and no theme: a mapping by their names, for the user to confirm. */
export function themeOfConstants(findings: Finding[], { fallbackName, mapping }: ImportOptions): ReadTheme[] {
  const colors = new Map(
    findings.flatMap(({ value, label, className }) =>
      is('color', value) && label
        ? [[className ? `${className}.${label}` : label, value.color] as const]
        : [],
    ),
  );
  const keyOf = (name: string): string =>
    looseKey(name.replace(/^.*\.|^_?k(?=[A-Z])/, '')).replace(/^app|colou?r/g, '');
  const proposed = entriesOf(USUAL_NAMES).flatMap(([role, pattern]) => {
    const name = [...colors.keys()].find((each) => pattern.test(keyOf(each)));
    return name ? [[role, name] as const] : [];
  });
  const chosen: Record<string, string> = mapping ?? Object.fromEntries(proposed);
  if (!chosen.primary) return [];
  const light = Object.entries(chosen).flatMap(([role, name]) => {
    if (!name || !isOneOf(PALETTES, role)) return [];
    if (!colors.has(name)) throw new InputError(`It has no color named ${quote(name)}.`);
    return [[keptRole(role), colors.get(name)]];
  });
  const { theme, notes } = recoverTheme(fallbackName, { schemes: { light: Object.fromEntries(light) } });
  const text =
    'The code has colors but no ColorScheme or ThemeData, so the brand colors were chosen by their names.';
  return [
    {
      theme,
      notes: [{ kind: 'guessed', text }, ...notes],
      mapping: { colors: [...colors].map(([name, color]) => ({ name, color })), chosen },
    },
  ];
}
