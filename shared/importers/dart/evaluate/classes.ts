import type { Declaration, TypeDeclaration } from '../syntax/tree.ts';
import type { Evaluator } from './evaluator.ts';
import { frameworkCall } from './framework.ts';
import type { Found, Library } from './program.ts';
import { assumed, bind, invoke, resultOf } from './statements.ts';
import { emptyRecord, is, merged, unknown } from './values.ts';
import type { Call, Instance, Place, Scope, Value } from './values.ts';

type Class = Found<TypeDeclaration>;

const LONGEST_ANCESTRY = 10;

export const scopeOf = (library: Library, owner?: TypeDeclaration, self?: Value): Scope => ({
  library,
  owner,
  self,
  variables: new Map(),
});

function baseOf(evaluator: Evaluator, { library, declaration: { base, kind } }: Class): Class | undefined {
  const found = base && kind === 'class' ? evaluator.program.find(base, library) : undefined;
  return found?.declaration.kind === 'class' ? (found as Class) : undefined;
}

/** A member of a class or of one that it extends. */
export function findMember(
  evaluator: Evaluator,
  start: Class,
  name: string,
): [Declaration, Class] | undefined {
  let owner: Class | undefined = start;
  for (let level = 0; owner && level < LONGEST_ANCESTRY; level++, owner = baseOf(evaluator, owner)) {
    const member = owner.declaration.members.get(name);
    if (member) return [member, owner];
  }
  return undefined;
}

/** A variable's or getter's value, or a function as a value. */
export function valueOfDeclaration(evaluator: Evaluator, declaration: Declaration, scope: Scope): Value {
  const { kind, name, type, routine, isStatic, isMutable, isEnumValue } = declaration;
  const place = { file: scope.library.path, line: declaration.line };
  if (kind === 'function' || kind === 'constructor') return { kind: 'function', routine, scope };
  const isOpen = routine.body.length === 0;
  const isModeFlag = type ? ['bool', 'Brightness', 'ThemeMode'].includes(type) : true;
  const state = (isMutable || isOpen) && isModeFlag ? assumed(evaluator, name, place, type) : undefined;
  if (state !== undefined) return state;
  if (isOpen) return unknown(`${name} is set while the app runs`, place);
  if (kind === 'getter' || !isStatic) return resultOf(evaluator, routine, scope, place);

  const { constants } = evaluator;
  if (!constants.has(declaration)) {
    constants.set(declaration, undefined);
    const value = resultOf(evaluator, routine, scope, place);
    constants.set(declaration, isEnumValue && is('instance', value) ? { ...value, enumName: name } : value);
  }
  const known = constants.get(declaration);
  return known === undefined
    ? { ...unknown(`${name} is defined in terms of itself`, place), isFault: true }
    : known;
}

export const blankInstance = (owner: Class, place: Place): Instance => ({
  kind: 'instance',
  type: owner.declaration.name,
  owner,
  positional: [],
  named: emptyRecord(),
  place,
});

function initialize(evaluator: Evaluator, self: Instance, owner: Class, name: string, call: Call): void {
  const constructor = owner.declaration.members.get(name);
  if (!constructor) return;
  const { routine, initializers = [] } = constructor;
  const scope = bind(
    evaluator,
    routine.parameters,
    scopeOf(owner.library, owner.declaration, self),
    call.place,
    call,
  );
  let toSuper: [string, Call] = ['', { positional: [], named: emptyRecord(), place: call.place }];
  for (const initializer of initializers) {
    if (initializer.kind === 'assign' && 'name' in initializer.target)
      self.named[initializer.target.name] = evaluator.evaluate(initializer.value, scope);
    if (initializer.kind !== 'call') continue;
    const { target } = initializer;
    const [head, named] = target.kind === 'member' ? [target.target, target.name] : [target, ''];
    const keyword = head.kind === 'name' && head.name;
    if (keyword !== 'this' && keyword !== 'super') continue;
    const passed = evaluator.arguments(initializer.args, scope, call.place);
    if (keyword === 'super') toSuper = [named, passed];
    else return void evaluator.step(call.place, () => void initialize(evaluator, self, owner, named, passed));
  }
  const [superName, superCall] = toSuper;
  for (const { name: parameter, passesTo, isNamed } of routine.parameters) {
    const value = scope.variables.get(parameter) ?? null;
    if (passesTo === 'super' && isNamed) superCall.named = merged(superCall.named, { [parameter]: value });
    else if (passesTo === 'super') superCall.positional.push(value);
    else if (passesTo) self.named[parameter] = value;
  }
  const base = baseOf(evaluator, owner);
  const { base: baseName } = owner.declaration;
  if (base) evaluator.step(call.place, () => void initialize(evaluator, self, base, superName, superCall));
  else if (baseName && /Color/.test(baseName))
    self.inherited = frameworkCall(evaluator, superName ? `${baseName}.${superName}` : baseName, superCall);
  resultOf(evaluator, routine, scope, call.place);
}

/** Calls a constructor. A class that extends `Color` gives the color itself. */
export function construct(evaluator: Evaluator, owner: Class, name: string, call: Call): Value {
  const constructor = owner.declaration.members.get(name);
  if (constructor?.isFactory)
    return invoke(
      evaluator,
      constructor.routine,
      scopeOf(owner.library, owner.declaration),
      call.place,
      call,
    );
  const self = { ...blankInstance(owner, call.place), places: call.places };
  initialize(evaluator, self, owner, name, call);
  return self.inherited ?? self;
}

/** Every field of an instance of a class of the files, including those that have initial values. */
export function fieldsOf(evaluator: Evaluator, self: Instance): [string, Value][] {
  if (!self.owner) return Object.entries(self.named);
  const { library, declaration } = self.owner;
  const initial = [...declaration.members.values()]
    .filter(({ kind, isStatic, name }) => kind === 'variable' && !isStatic && !(name in self.named))
    .map((member): [string, Value] => [
      member.name,
      valueOfDeclaration(evaluator, member, scopeOf(library, declaration, self)),
    ]);
  return [...Object.entries(self.named), ...initial];
}
