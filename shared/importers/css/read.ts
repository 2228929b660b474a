import parseValue, { type Node } from 'postcss-value-parser';
import type { Color } from '../../color/color.ts';
import { entriesOf } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import { MODES, type CustomRole, type Mode } from '../../theme/roles.ts';
import type { NamedColor, Unread, UnreadColor } from '../design/named-color.ts';
import { followingReferences, readLiteral, undefinedReference } from '../design/references.ts';
import { themesFrom } from '../design/themes.ts';
import type { Reader } from '../importer.ts';
import { keyOf, readScopes, type Property, type Scope } from './scopes.ts';

const LONGEST_VALUE = 400;

/** Longest first, because a name can itself end in "color". */
const EXTENDED_SUFFIXES: Record<CustomRole, string> = {
  onContainer: '-on-color-container',
  container: '-color-container',
  onColor: '-on-color',
  color: '-color',
};

function extendedColor(property: string, names: Set<string>): NamedColor['custom'] {
  const [, rest] = /^--md-extended-color-(.+)$/.exec(property.toLowerCase()) ?? [];
  const readings = entriesOf(EXTENDED_SUFFIXES)
    .filter(([, suffix]) => rest?.endsWith(suffix))
    .map(([role, suffix]) => ({ role, name: rest?.slice(0, -suffix.length) ?? '' }));
  const found = readings.find(({ name }) => names.has(`--md-extended-color-${name}-color`)) ?? readings[0];
  return found && { role: found.role, name: capitalize(found.name.replaceAll('-', ' ')) };
}

/** A property's text once `var()` and `light-dark()` are replaced. */
function substitution(
  find: (name: string) => Property | undefined,
  mode: Mode,
): (of: Property) => string | Unread {
  return followingReferences<Property, string | Unread>(
    (property) => property,
    ({ value }, valueOf) => {
      let unread: Unread | undefined;
      const print = (nodes: Node[]): string => parseValue.stringify(nodes, replace).trim();
      const replace = (node: Node): string | undefined => {
        if (node.type === 'comment') return '';
        if (node.type !== 'function' || !/^(var|light-dark)$/i.test(node.value)) return undefined;
        const comma = node.nodes.findIndex(({ type, value }) => type === 'div' && value === ',');
        const [first, second] =
          comma < 0 ? [node.nodes] : [node.nodes.slice(0, comma), node.nodes.slice(comma + 1)];
        if (/^light-dark$/i.test(node.value)) return print(mode === 'dark' && second ? second : first);
        const name = print(first);
        const target = find(name);
        const found = target ? valueOf(target) : second ? print(second) : undefinedReference(name);
        if (typeof found === 'string') return found;
        unread ??= found;
        return '';
      };
      // No color is this long or this deep, and references could double a text at each step.
      if (value.length > LONGEST_VALUE || value.split('(').length > 8) return '';
      const text = print(parseValue(value).nodes);
      return unread ?? (text.length > LONGEST_VALUE ? '' : text);
    },
  );
}

/** Nothing for a value that was never meant as a color. */
function colorIn(text: string, name: string): Color | Unread | undefined {
  // Frameworks that add their own alpha keep only the channels in the property.
  if (/^\d{1,3}([\s,]+\d{1,3}){2}$/.test(text))
    return readLiteral(`rgb(${text.replaceAll(',', ' ')})`, 'last');
  if (/^[\d.]+(deg)?([\s,]+[\d.]+%){2}$/.test(text))
    return readLiteral(`hsl(${text.replaceAll(',', ' ')})`, 'last');
  if (/^(#|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?)\()/i.test(text)) return readLiteral(text, 'last');
  const keyword = /^[a-z]+$/i.test(text) && !/^[a-f]+$/i.test(text) && !/font|typeface/i.test(name);
  const color = keyword ? readLiteral(text, 'last') : undefined;
  return typeof color === 'string' ? color : undefined;
}

/** A scope once for each mode that it speaks of, with the scopes that it inherits from. */
function* views(
  scopes: Map<string, Scope>,
): Generator<Scope & { find: (name: string) => Property | undefined }> {
  for (const scope of scopes.values()) {
    const { theme, contrast } = scope;
    const hasBoth =
      !scope.mode && [...scope.properties.values()].some(({ value }) => /light-dark\(/i.test(value));
    const has = (mode: Mode): boolean => scopes.has(keyOf({ theme, contrast, mode }));
    const implied: Mode | undefined = has('dark') && !has('light') ? 'light' : undefined;
    for (const mode of hasBoth ? MODES : [scope.mode ?? implied]) {
      const chain = [
        scope,
        ...[{ theme, mode }, { theme }, { mode }, {}].map((each) => scopes.get(keyOf(each))),
      ];
      const inherited = scope.mode && !contrast ? scopes.get(keyOf({ theme }))?.properties : undefined;
      yield {
        ...scope,
        mode,
        properties: new Map([...(inherited ?? []), ...scope.properties]),
        find: (name) => chain.find((each) => each?.properties.has(name))?.properties.get(name),
      };
    }
  }
}

/** Custom properties: Material Theme Builder's in both layouts, ours, Tailwind's and any others. */
export const readCss: Reader = (files, options) => {
  const colors: NamedColor[] = [];
  const unread: UnreadColor[] = [];
  for (const { theme, mode, contrast, properties, find } of views(readScopes(files))) {
    const textOf = substitution(find, mode ?? 'light');
    const names = new Set([...properties.keys()].map((name) => name.toLowerCase()));
    for (const property of properties.values()) {
      const { name, file, line } = property;
      // A framework's name for one of Material's properties adds nothing, and is no second theme.
      const [, target] = /^var\((--md-(?:sys|extended)-color-[\w-]+)\)$/.exec(property.value) ?? [];
      if (target && !name.startsWith('--md-') && find(target)) continue;
      const text = textOf(property);
      const color = typeof text === 'string' ? colorIn(text, name) : /colou?r/i.test(name) ? text : undefined;
      if (typeof color === 'string')
        colors.push({ name, color, theme, mode, contrast, custom: extendedColor(name, names) });
      else if (color) unread.push({ ...color, name, place: () => ({ file, line }) });
    }
  }
  return themesFrom({ colors, unread }, files, options);
};
