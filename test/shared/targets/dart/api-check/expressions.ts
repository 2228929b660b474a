import { own } from '../../../../../shared/objects.ts';
import { isAssignable, lineage, nonNull, readType, substitute } from './api.ts';

/** The static constants whose type is not their own class. */
const STATIC_TYPES = { Colors: 'Color', 'WidgetState.any': 'WidgetStatesConstraint' };

/** Parameters that Flutter types `Object?` while it migrates them. */
const LOOSE_PARAMETERS = {
  appBarTheme: 'AppBarThemeData?',
  inputDecorationTheme: 'InputDecorationThemeData?',
};

export function fail(message) {
  throw new Error(message);
}

/**
 * The `{ type, isConst }` of an expression, which must suit `wanted`. A scope has `classes`, `lookUp(name)`,
 * `use(entry)` for imports, `run(body, returns, locals)` and `inConst`.
 */
export function check(node, scope, wanted = 'dynamic') {
  if (node.hasConst && scope.inConst) fail('A const inside a constant is needless.');
  const result = KINDS[node.kind](node, node.hasConst ? { ...scope, inConst: true } : scope, wanted);
  const label = node.name ?? node.text ?? node.callee?.name ?? node.kind;
  if ((scope.inConst || node.hasConst) && !result.isConst) fail(`${label} is not a constant.`);
  if (result.isCreated && result.isConst && !scope.inConst && !node.hasConst)
    fail(`${label} could be const.`);
  if (!result.type) fail(`${label} is not a value.`);
  if (!isAssignable(result.type, wanted, scope.classes))
    fail(`${label} is ${result.type}, where ${wanted} is needed.`);
  return result;
}

/** Whether all arguments are constants. */
export function checkArguments(label, args, signature, scope, bindings = {}) {
  const positional = args.filter(({ name }) => !name);
  const needed = signature.positional.filter(({ optional }) => !optional).length;
  if (positional.length < needed || positional.length > signature.positional.length)
    fail(`${label} does not take ${positional.length} positional arguments.`);
  for (const [name, { required }] of Object.entries(signature.named))
    if (required && !args.some((arg) => arg.name === name)) fail(`${label} requires ${name}.`);
  const results = args.map((arg) => {
    const { name, value, isExcused } = arg;
    const parameter = name ? own(signature.named, name) : signature.positional[positional.indexOf(arg)];
    if (!parameter) fail(`${label} has no parameter ${name}.`);
    if (name && args.find((other) => other.name === name) !== arg) fail(`${label} is given ${name} twice.`);
    if (parameter.deprecated && !(isExcused && name === 'year2023'))
      fail(`${label}'s ${name} is deprecated.`);
    return check(value, scope, own(LOOSE_PARAMETERS, name) ?? substitute(parameter.type, bindings));
  });
  return results.every(({ isConst }) => isConst);
}

function staticMember({ name: owner, entry, typeArguments }, name) {
  const created = own(entry.constructors, name === 'new' ? '' : name);
  if (created) {
    if (entry.abstract && !created.factory) fail(`${owner} is abstract.`);
    return { signature: created, creates: { owner, entry, typeArguments }, type: `${owner} Function()` };
  }
  const method = own(entry.methods, name);
  if (method?.static)
    return {
      signature: method,
      type: `${method.returns} Function(${method.positional.map(({ type }) => type).join(', ')})`,
    };
  if (own(entry.deprecatedMembers, name)) fail(`${owner}.${name} is deprecated.`);
  if (entry.staticValues?.has(name)) return entry.staticValues.get(name)();
  if (!entry.statics?.includes(name)) fail(`${owner} has no ${name || 'unnamed constructor'}.`);
  const type =
    name === 'values' ? `List<${owner}>` : (STATIC_TYPES[`${owner}.${name}`] ?? STATIC_TYPES[owner] ?? owner);
  return { type, isConst: name !== 'adaptivePlatformDensity' };
}

export function instanceMember(type, name, scope) {
  for (const { entry, bindings } of lineage(type, scope.classes)) {
    if (own(entry.deprecatedMembers, name)) fail(`${type}.${name} is deprecated.`);
    const [getter, method] = [own(entry.getters, name), own(entry.methods, name)];
    if (getter) return { type: substitute(getter, bindings) };
    if (!method || method.static) continue;
    if (method.packages) scope.use(method);
    const tearOff = `${method.returns} Function(${method.positional.map((each) => each.type).join(', ')})`;
    return { signature: method, bindings, type: substitute(tearOff, bindings) };
  }
}

function resolve(node, scope) {
  if (node.kind === 'name') return { ...scope.lookUp(node.name), typeArguments: node.typeArguments };
  if (node.kind !== 'member') return check(node, scope);
  const target = resolve(node.target, scope);
  if (target.entry) return staticMember(target, node.name);
  if (readType(target.type).isNullable) fail(`${node.name} is read from ${target.type}, which may be null.`);
  return instanceMember(target.type, node.name, scope) ?? fail(`${target.type} has no ${node.name}.`);
}

function call({ callee, args }, scope, wanted) {
  const found = resolve(callee, scope);
  const { signature, creates, bindings } = found.entry ? staticMember(found, '') : found;
  const label = [callee.target?.name, callee.name].filter(Boolean).join('.');
  if (!signature) fail(`${label} cannot be called.`);
  if (signature.deprecated) fail(`${label} is deprecated.`);
  if (!creates) {
    const all = { ...bindings, ...(callee.typeArguments && { T: callee.typeArguments[0] }) };
    checkArguments(label, args, signature, scope, all);
    // Riverpod's `watch` and `read` return what their provider holds.
    if (signature.positional[0]?.type === 'ProviderListenable<T>')
      all.T = lineage(check(args[0].value, scope).type, scope.classes).at(-1).args[0];
    return { type: substitute(signature.returns, all) };
  }
  const { owner, entry, typeArguments = readType(wanted).args } = creates;
  const values = (entry.typeParameters ?? []).map((name, index) => [name, typeArguments[index] ?? 'dynamic']);
  const isConst =
    checkArguments(label, args, signature, scope, Object.fromEntries(values)) && signature.const;
  return {
    type: values.length ? `${owner}<${values.map(([, type]) => type).join(', ')}>` : owner,
    isConst,
    isCreated: true,
  };
}

function collection(name, rows, scope, wanted) {
  const types = rows[0].map((_, column) => readType(wanted).args[column] ?? 'dynamic');
  const results = rows.map((row) => row.map((item, column) => check(item, scope, types[column])));
  const keys = name === 'List' ? [] : rows.map(([key]) => JSON.stringify(key));
  if (new Set(keys).size < keys.length) fail('A key is there twice.');
  // Mix's tokens override ==, which the keys of a constant must not.
  const isConst = results
    .flat()
    .every((result) => result.isConst && !isAssignable(result.type, 'MixToken', scope.classes));
  return { type: `${name}<${types.join(', ')}>`, isConst, isCreated: true };
}

const KINDS = {
  literal: ({ type }, _, wanted) => ({
    type: type === 'int' && nonNull(wanted) === 'double' ? 'double' : type,
    isConst: true,
  }),
  name: resolve,
  member: resolve,
  call,
  list: ({ items }, scope, wanted) =>
    collection(
      'List',
      items.map((item) => [item]),
      scope,
      wanted,
    ),
  braces: ({ entries }, scope, wanted) =>
    collection(entries[0].length > 1 ? 'Map' : 'Set', entries, scope, wanted),
  await: ({ value }, scope) => ({ type: readType(check(value, scope, 'Future<dynamic>').type).args[0] }),
  notNull({ value }, scope) {
    const { type } = check(value, scope);
    return readType(type).isNullable ? { type: nonNull(type) } : fail(`${type} needs no !.`);
  },
  binary({ operator, left, right }, scope) {
    const { type } = check(left, scope);
    if (operator === '??' && !readType(type).isNullable) fail(`${type} needs no ??.`);
    const other = check(right, scope, type);
    return { type: ['==', '<'].includes(operator) ? 'bool' : other.type };
  },
  conditional({ test, branches }, scope, wanted) {
    check(test, scope, 'bool');
    return { type: branches.map((branch) => check(branch, scope, wanted))[0].type };
  },
  switch({ cases }, scope, wanted) {
    const { values } = scope.classes.get(scope.lookUp('this').type);
    if (cases.map(([name]) => name).join() !== values.join())
      fail('The switch does not name each value once.');
    return { type: cases.map(([, , value]) => check(value, scope, wanted))[0].type };
  },
  record({ args }, scope, wanted) {
    const fields = Object.entries(scope.classes.get(wanted).getters).map(([name, type]) => [
      name,
      { type, required: true },
    ]);
    checkArguments(wanted, args, { positional: [], named: Object.fromEntries(fields) }, scope);
    return { type: wanted };
  },
  closure({ names, body }, scope, wanted) {
    const [returns, ...types] = readType(wanted).args;
    if (names.length !== types.length) fail(`The function is not a ${wanted}.`);
    scope.run(
      body,
      returns,
      names.map((name, index) => ({ name, type: types[index] })),
    );
    return { type: wanted };
  },
};
