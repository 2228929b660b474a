import { entriesOf, keysOf } from '../../../objects.ts';
import { capitalize } from '../../../text/words.ts';
import { CUSTOM_ROLES, MODES, on, type CustomRole, type SchemeId } from '../../../theme/roles.ts';
import type { StatedCustom } from '../../recover/index.ts';
import { someOf } from '../../recover/notes.ts';
import { withoutUnset } from '../../recipes/recipe.ts';
import { fieldsOf } from '../evaluate/classes.ts';
import type { Evaluator } from '../evaluate/evaluator.ts';
import { colorIn } from '../evaluate/schemes.ts';
import { gapOf, is, settled, type Instance, type Value } from '../evaluate/values.ts';
import type { Choice } from './choose.ts';
import { placeOf, type Notes } from './notes.ts';
import type { Finding } from './survey.ts';

export const isExtension = (value: Value): value is Instance & { owner: object } =>
  is('instance', value) && value.owner?.declaration.base === 'ThemeExtension';

/** Each field's color and role: `onSuccessContainer` belongs to `success`, if the extension has that. */
function rolesOfFields(fields: string[]): Map<string, [name: string, role: CustomRole]> {
  const roles = new Map<string, [string, CustomRole]>();
  for (const name of fields.toSorted((a, b) => a.length - b.length)) {
    if (roles.has(name)) continue;
    const family = {
      color: name,
      onColor: on(name),
      container: `${name}Container`,
      onContainer: `${on(name)}Container`,
    };
    for (const [role, field] of entriesOf(family)) if (!roles.has(field)) roles.set(field, [name, role]);
  }
  return roles;
}

function colorFields(extension: Instance, evaluator: Evaluator, notes: Notes, depth = 0): [string, string][] {
  const others: string[] = [];
  const colors = fieldsOf(evaluator, extension).flatMap(([field, given]): [string, string][] => {
    const value = settled(given);
    if (is('instance', value) && value.owner && !value.enumName && depth === 0)
      return colorFields(value, evaluator, notes, 1).map(([inner, color]) => [
        /colou?rs$|palette/i.test(field) ? inner : field + capitalize(inner),
        color,
      ]);
    const isColorField =
      is('color', value) || extension.owner?.declaration.members.get(field)?.type === 'Color';
    if (isColorField) notes.checkColor(field, given, placeOf(extension, field));
    else if (value !== null) others.push(field);
    return is('color', value) ? [[field, value.color]] : [];
  });
  if (others.length > 0)
    notes.add(
      'skipped',
      `${extension.type} has values that are not colors: ${someOf(others)}.`,
      extension.place,
    );
  return colors;
}

/** Extensions that no theme lists are told apart by their names. */
function looseExtensions(findings: Finding[], notes: Notes): [SchemeId, Instance, Evaluator][] {
  const seen = new Set<string>();
  return findings.flatMap(({ value, label, place, evaluator }): [SchemeId, Instance, Evaluator][] => {
    if (!isExtension(value) || !Object.values(value.named).some((field) => is('color', field))) return [];
    const mode = /dark|night/i.test(label)
      ? 'dark'
      : /light|day/i.test(label)
        ? 'light'
        : evaluator.assumedMode;
    if (seen.size === seen.add(`${value.type} ${mode}`).size) return [];
    notes.add('guessed', `No theme lists this ${value.type}, and it was taken for the ${mode} one.`, place);
    return [[mode, value, evaluator]];
  });
}

function listedExtensions(choice: Choice, notes: Notes): [SchemeId, Instance, Evaluator][] {
  return entriesOf(choice).flatMap(([id, { theme, evaluator }]) => {
    const list = theme?.named.extensions;
    if (!theme || list === undefined) return [];
    const place = placeOf(theme, 'extensions');
    return (is('collection', list) ? list.items : [{ value: list }]).flatMap(
      ({ value }): [SchemeId, Instance, Evaluator][] => {
        if (is('instance', value) && (value.owner || !value.type.includes('.')))
          return [[id, value, evaluator]];
        if (gapOf(value)) notes.check('An extension', value, place);
        else if (is('instance', value))
          notes.add('skipped', `The extension ${value.type} is not declared in these files.`, place);
        return [];
      },
    );
  });
}

/** Material Theme Builder's `ExtendedColor`, which has a `ColorFamily` for each scheme. */
function extendedColor({ value, label }: Finding): StatedCustom[] {
  if (!is('instance', value) || value.type !== 'ExtendedColor' || label.includes(' ')) return [];
  const rolesIn = (family: Value | undefined): object | undefined => {
    if (!is('instance', family)) return undefined;
    const fieldOf = (role: CustomRole): string =>
      role.replace('container', 'colorContainer').replace('onContainer', 'onColorContainer');
    return Object.fromEntries(
      keysOf(CUSTOM_ROLES).map((role) => [role, colorIn(family.named, fieldOf(role))]),
    );
  };
  // Its high-contrast families only repeat the standard ones.
  const schemes = withoutUnset(Object.fromEntries(MODES.map((mode) => [mode, rolesIn(value.named[mode])])));
  return [{ name: capitalize(label), color: colorIn(value.named, 'value'), schemes }];
}

/** The colors of a theme's extensions. `findings` may hold ones that no theme lists. */
export function customColorsOf(choice: Choice, findings: Finding[], notes: Notes): StatedCustom[] {
  const listed = listedExtensions(choice, notes);
  const custom = new Map<string, Required<Pick<StatedCustom, 'name' | 'schemes'>>>();
  const owners = new Map<string, string>();
  for (const [id, extension, evaluator] of listed.length > 0 ? listed : looseExtensions(findings, notes)) {
    const colors = colorFields(extension, evaluator, notes);
    const roles = rolesOfFields(colors.map(([field]) => field));
    for (const [field, color] of colors) {
      const [stem, role] = roles.get(field) ?? [field, 'color'];
      if (!owners.has(stem)) owners.set(stem, extension.type);
      const name = owners.get(stem) === extension.type ? stem : `${extension.type} ${stem}`;
      const entry = custom.get(name) ?? { name, schemes: {} };
      custom.set(name, entry);
      (entry.schemes[id] ??= {})[role] = color;
    }
  }
  const extended = new Map(findings.flatMap(extendedColor).map((each) => [each.name, each]));
  return [...custom.values(), ...extended.values()];
}
