import type { Color } from '../../color/color.ts';
import { isRecord, own, type Path } from '../../objects.ts';
import { parseJson } from '../../text/json.ts';
import { quote } from '../../text/words.ts';
import { FAMILIES, PALETTES, type CustomRole } from '../../theme/roles.ts';
import { placeInJson } from '../design/json-lines.ts';
import { faultAt } from '../design/named-color.ts';
import { readLiteral } from '../design/references.ts';
import { schemeIdOf, settleSchemes, type StatedScheme } from '../design/schemes.ts';
import { exportedName, takeQualifiers, wordsIn } from '../design/words.ts';
import type { ImportNote, Reader, SourceFile } from '../importer.ts';
import { looseKey, RETIRED_ROLES, roleNamed } from '../names.ts';
import { recoverTheme, type StatedColors, type StatedCustom } from '../recover/index.ts';
import { someOf } from '../recover/notes.ts';

/** A value, with the way to it for messages. */
interface Member {
  key: string;
  value: unknown;
  path: Path;
  file: SourceFile;
}

const EXTENDED_ROLES: Record<string, CustomRole> = {
  color: 'color',
  oncolor: 'onColor',
  colorcontainer: 'container',
  oncolorcontainer: 'onContainer',
};

function membersOf(parent: Member | undefined): Member[] {
  if (typeof parent?.value !== 'object' || !parent.value) return [];
  const { value, path, file } = parent;
  return Object.entries(value)
    .filter(([, child]) => child !== null && child !== '')
    .map(([key, child]) => ({ key, value: child, file, path: [...path, Array.isArray(value) ? +key : key] }));
}

const memberOf = (parent: Member | undefined, name: string): Member | undefined =>
  membersOf(parent).findLast(({ key }) => looseKey(key) === looseKey(name));

function colorOf({ value, path, file }: Member): Color {
  // The color library's own JSON has ARGB integers.
  const isArgb = typeof value === 'number' && Number.isInteger(value) && value >>> 24 === 0xff;
  const text = isArgb ? `0x${(value >>> 0).toString(16)}` : value;
  const color =
    typeof text === 'string' ? readLiteral(text, 'last') : { cause: 'A color is text, like "#0B5FA5".' };
  if (typeof color === 'string') return color;
  throw faultAt(placeInJson(file, path), `${quote(path.join('.'))} could not be read. ${color.cause}`);
}

function readSchemes(parent: Member | undefined, unknown: Set<string>): StatedScheme[] {
  return membersOf(parent).flatMap((scheme) => {
    const { rest, ...qualifiers } = takeQualifiers(wordsIn(scheme.key));
    if (rest || !qualifiers.mode) {
      unknown.add(scheme.key);
      return [];
    }
    if (!isRecord(scheme.value))
      throw faultAt(
        placeInJson(scheme.file, scheme.path),
        `the scheme ${quote(scheme.key)} must be an object.`,
      );
    const colors: Record<string, Color> = {};
    for (const role of membersOf(scheme)) {
      const key = looseKey(role.key);
      if (roleNamed(key) ?? own(RETIRED_ROLES, key)) colors[key] = colorOf(role);
      else unknown.add(role.key);
    }
    return Object.keys(colors).length > 0 ? [{ ...qualifiers, colors }] : [];
  });
}

function readExtended(extended: Member): StatedCustom[] {
  const given = memberOf(extended, 'color') ?? memberOf(extended, 'value');
  if (!given) return [];
  // Only our own export has an extended color's roles.
  const schemes: StatedCustom['schemes'] = {};
  for (const scheme of membersOf(memberOf(extended, 'schemes'))) {
    const { mode = 'light', contrast } = takeQualifiers(wordsIn(scheme.key));
    for (const member of membersOf(scheme)) {
      const role = own(EXTENDED_ROLES, looseKey(member.key));
      if (role) (schemes[schemeIdOf(mode, contrast)] ??= {})[role] = colorOf(member);
    }
  }
  const name = memberOf(extended, 'name')?.value;
  const color = colorOf(given);
  return [
    {
      name: typeof name === 'string' || typeof name === 'number' ? String(name) : '',
      // One that its light scheme shows as it is was kept, which the roles alone tell best.
      ...(schemes.light?.color !== color && { color }),
      harmonize: memberOf(extended, 'harmonized')?.value === true,
      schemes,
    },
  ];
}

/** Material Theme Builder's JSON. Its schemes are the truth, and its core colors only a lead. */
export const readMtb: Reader = ([file], { fallbackName }) => {
  const repeats: string[] = [];
  const root: Member = { key: '', value: parseJson(file.text, repeats), path: [], file };
  const unknown = new Set<string>();
  const holder =
    memberOf(root, 'schemes') ?? ((memberOf(root, 'light') ?? memberOf(root, 'dark')) ? root : undefined);
  const { schemes, notes } = settleSchemes(readSchemes(holder, unknown));

  const seeds: StatedColors['seeds'] = {};
  for (const name of PALETTES) {
    const core =
      memberOf(memberOf(root, 'coreColors'), name) ?? (name === 'primary' && memberOf(root, 'seed'));
    if (core) seeds[name] = colorOf(core);
  }
  if (Object.keys({ ...schemes, ...seeds }).length === 0) return [];

  const description = memberOf(root, 'description')?.value;
  const ourName = typeof description === 'string' ? exportedName(description) : undefined;
  // In our own export, a core color that the light scheme shows as it is was kept, which the roles tell best.
  for (const name of FAMILIES) if (ourName && schemes.light?.[name] === seeds[name]) seeds[name] = undefined;
  const custom = membersOf(memberOf(root, 'extendedColors')).flatMap(readExtended);
  const recovered = recoverTheme(ourName ?? fallbackName, { schemes, seeds, custom });
  const skipped = [
    ...repeats,
    ...(unknown.size > 0 ? [`Keys that are no scheme or role: ${someOf([...unknown].map(quote))}.`] : []),
    ...(memberOf(root, 'palettes') ? ['The palettes, which the schemes do not follow from.'] : []),
  ].map((text): ImportNote => ({ kind: 'skipped', text }));
  return [{ theme: recovered.theme, notes: [...recovered.notes, ...notes, ...skipped] }];
};
