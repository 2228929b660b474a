import fs from 'node:fs';

const read = (name) =>
  JSON.parse(fs.readFileSync(new URL(`../../../../fixtures/dart/${name}`, import.meta.url), 'utf8'));
const reference = read('api.json');
const supplement = read('api-supplement.json');

const enumClass = (name, values) => ({
  supertypes: ['Enum'],
  values,
  statics: [...values, 'values'],
  deprecatedMembers: Object.fromEntries(
    values.map((value) => [value, reference.deprecatedEnums[`${name}.${value}`]]),
  ),
  package: /^(Flex|SchemeColor)/.test(name) ? 'flex_color_scheme' : 'flutter',
});

/** Every class and enum of the libraries, by name. */
export const CLASSES = new Map(Object.entries(reference.classes));
for (const [name, values] of Object.entries(reference.enums)) CLASSES.set(name, enumClass(name, values));
for (const [name, more] of Object.entries(supplement.classes)) {
  const known = CLASSES.get(name) ?? {};
  CLASSES.set(name, {
    ...known,
    ...more,
    methods: { ...known.methods, ...more.methods },
    getters: { ...known.getters, ...more.getters },
  });
}

/** Top-level functions and getters. */
export const GLOBALS = new Map(Object.entries(supplement.globals));

const ALIASES = Object.fromEntries(
  Object.entries(reference.typedefs).map(([name, { type }]) => [name, type]),
);

export const substitute = (type, bindings) =>
  type.replace(/\b[A-Z]\b/g, (name) => bindings[name] ?? 'dynamic').replaceAll('??', '?');

export const nonNull = (type) => type.replace(/\?$/, '');

function splitArguments(text) {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    depth += Number('<('.includes(letter)) - Number('>)'.includes(letter));
    if (letter === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** `Map<int, Color>?` as its name, arguments and nullability. A function's arguments are its result, then its parameters. */
export function readType(type) {
  const isNullable = type.endsWith('?') || type === 'Null';
  const [, returns, parameters] = /^(\S+) Function\((.*)\)\??$/.exec(type) ?? [];
  if (returns)
    return {
      name: 'Function',
      args: [returns, ...splitArguments(parameters).map((each) => each.replace(/ \w+$/, ''))],
      isNullable,
    };
  const [, name, inner = ''] = /^(\w+)(?:<(.*)>)?\??$/.exec(type);
  const args = splitArguments(inner);
  return Object.hasOwn(ALIASES, name)
    ? { ...readType(substitute(ALIASES[name], { T: args[0] })), isNullable }
    : { name, args, isNullable };
}

/** The type itself and all that it extends, each with its class and the values of that class's type parameters. */
export function lineage(type, classes) {
  const { name, args } = readType(type);
  const entry = classes.get(name) ?? {};
  const bindings = Object.fromEntries(
    (entry.typeParameters ?? []).map((parameter, index) => [parameter, args[index]]),
  );
  return [
    { name, args, entry, bindings },
    ...(entry.supertypes ?? []).flatMap((parent) => lineage(substitute(parent, bindings), classes)),
  ];
}

export function isAssignable(from, to, classes) {
  if (from === 'dynamic' || ['dynamic', 'void'].includes(nonNull(to))) return true;
  const wanted = readType(to);
  if (readType(from).isNullable && !wanted.isNullable) return false;
  if (from === 'Null' || wanted.name === 'Object') return true;
  return lineage(from, classes).some(
    ({ name, args }) =>
      name === wanted.name &&
      (name !== 'Function' || args.length === wanted.args.length) &&
      wanted.args.every((arg, index) => isAssignable(args[index] ?? 'dynamic', arg, classes)),
  );
}
