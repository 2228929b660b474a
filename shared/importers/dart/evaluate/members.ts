import type { Declaration, TypeDeclaration } from '../syntax/tree.ts';
import { construct, findMember, scopeOf, valueOfDeclaration } from './classes.ts';
import { guessHexColor } from './colors.ts';
import { coreMember } from './core.ts';
import type { Evaluator } from './evaluator.ts';
import { frameworkCall, frameworkMember, frameworkName } from './framework.ts';
import type { Found } from './program.ts';
import { assumed, invoke, scopeWith } from './statements.ts';
import { either, gapOf, is, listValue, reference, unknown } from './values.ts';
import type { Call, Place, Scope, Value } from './values.ts';

// What a name means: bare, after a dot, and when called.

function valueOfFound(evaluator: Evaluator, { library, declaration }: Found): Value {
  if ('members' in declaration) return { kind: 'type', found: { library, declaration } };
  return valueOfDeclaration(evaluator, declaration, scopeOf(library));
}

function valueOfMember(
  evaluator: Evaluator,
  [member, owner]: [Declaration, Found<TypeDeclaration>],
  self?: Value,
): Value {
  return valueOfDeclaration(
    evaluator,
    member,
    scopeOf(owner.library, owner.declaration, member.isStatic ? undefined : self),
  );
}

/** A field or member that the files declare for this value. */
function declaredMember(evaluator: Evaluator, target: Value | undefined, name: string): Value | undefined {
  if (is('instance', target) && target.owner && name in target.named) return target.named[name];
  const owner = is('type', target) ? target.found : is('instance', target) ? target.owner : undefined;
  const member = owner && findMember(evaluator, owner, name);
  if (member) return valueOfMember(evaluator, member, target);
  if (is('instance', target) && name === 'name') return target.enumName;
  if (!is('type', target) || name !== 'values') return undefined;
  const values = [...target.found.declaration.members.values()].filter(({ isEnumValue }) => isEnumValue);
  evaluator.charge({ file: target.found.library.path, line: values[0]?.line ?? 1 }, values.length);
  return listValue(values.map((value) => valueOfMember(evaluator, [value, target.found])));
}

function typeNameOf(value: Value): string {
  if (is('instance', value)) return value.type.split('.')[0] ?? '';
  if (is('reference', value)) return value.path.split('.')[0] ?? '';
  if (is('color', value) || is('scheme', value)) return value.kind === 'color' ? 'Color' : 'ColorScheme';
  return typeof value === 'string' ? 'String' : typeof value === 'number' ? 'int' : '';
}

function extensionMember(evaluator: Evaluator, target: Value, name: string, scope: Scope): Value | undefined {
  const typeName = typeNameOf(target);
  if (!typeName) return undefined;
  for (const library of evaluator.program.visibleFrom(scope.library)) {
    for (const declaration of library.extensions.get(name) ?? []) {
      const member = declaration.members.get(name);
      const fits = declaration.base === typeName || (declaration.base === 'num' && typeName === 'int');
      if (member && fits) return valueOfMember(evaluator, [member, { library, declaration }], target);
    }
  }
  return undefined;
}

/** Inside an extension, a bare name that nothing declares is a member of the value that it extends. */
export function isOfExtendedValue({ program }: Evaluator, name: string, scope: Scope): boolean {
  const { owner, self, library } = scope;
  if (owner?.kind !== 'extension' || self === undefined || !/^(?!int$|this$)[a-z]/.test(name)) return false;
  return !scopeWith(name, scope) && !library.prefixes.has(name) && !program.find(name, library);
}

export function lookUp(evaluator: Evaluator, name: string, scope: Scope, place: Place): Value {
  const { library, owner, self } = scope;
  const local = scopeWith(name, scope);
  if (local) return local.variables.get(name) ?? null;
  if (name === 'this') return self ?? unknown('it depends on an instance', place);
  const own = owner?.members.get(name);
  const inherited = own?.isStatic ? undefined : declaredMember(evaluator, self, name);
  if (inherited !== undefined) return inherited;
  if (own && owner) return valueOfMember(evaluator, [own, { library, declaration: owner }], self);
  if (library.prefixes.has(name)) return { kind: 'prefix', name, library };
  const found = evaluator.program.find(name, library);
  if (found) return valueOfFound(evaluator, found);
  if (isOfExtendedValue(evaluator, name, scope)) return memberOf(evaluator, self ?? null, name, scope, place);
  return assumed(evaluator, name, place) ?? reference(name, place);
}

function missing(target: Value, name: string, place: Place): Value {
  if (is('type', target)) return unknown(`${target.found.declaration.name} has no ${name}`, place);
  const gap = is('unknown', target) ? { ...target, options: undefined } : undefined;
  return gap ?? (target === null ? null : unknown(`${name} cannot be worked out here`, place));
}

export function memberOf(
  evaluator: Evaluator,
  target: Value,
  name: string,
  scope: Scope,
  place: Place,
): Value {
  if (is('prefix', target)) {
    const found = evaluator.program.find(name, target.library, target.name);
    return found ? valueOfFound(evaluator, found) : reference(name, place);
  }
  if (is('unknown', target) && target.options)
    return either(
      target.options.map((option) => memberOf(evaluator, option, name, scope, place)),
      target,
    );
  for (const find of [
    () => declaredMember(evaluator, target, name),
    () => frameworkMember(target, name) ?? coreMember(target, name, []),
    () => extensionMember(evaluator, target, name, scope),
    () =>
      is('unknown', target) || gapOf(target) || is('instance', target)
        ? assumed(evaluator, name, place)
        : undefined,
  ]) {
    const value = find();
    if (value !== undefined) return value;
  }
  if (is('reference', target) && target.path.length < 200)
    return frameworkName(`${target.path}.${name}`, place);
  return missing(target, name, place);
}

/** Falls back on the name of a helper whose body could not be followed. */
const orHexColor = (result: Value, name: string, args: Value[], call: Call): Value =>
  is('unknown', result) && !result.isFault ? (guessHexColor(name, args, call) ?? result) : result;

export function callValue(evaluator: Evaluator, callee: Value, call: Call, name = ''): Value {
  if (is('reference', callee)) return frameworkCall(evaluator, callee.path, call);
  if (is('function', callee))
    return orHexColor(
      invoke(evaluator, callee.routine, callee.scope, call.place, call),
      name,
      call.positional,
      call,
    );
  if (is('type', callee))
    return orHexColor(construct(evaluator, callee.found, '', call), name, call.positional, call);
  return missing(callee, 'the call', call.place);
}

export function callMember(
  evaluator: Evaluator,
  target: Value,
  name: string,
  call: Call,
  scope: Scope,
): Value {
  if (is('prefix', target))
    return callValue(evaluator, memberOf(evaluator, target, name, scope, call.place), call, name);
  // A copy or a search costs as much as its target has parts.
  if (is('instance', target)) evaluator.charge(call.place, Object.keys(target.named).length);
  if (is('collection', target)) evaluator.charge(call.place, target.items.length / 10);
  if (name === 'new' || name === 'call') return callValue(evaluator, target, call);
  if (is('unknown', target) && target.options)
    return either(
      target.options.map((option) => callMember(evaluator, option, name, call, scope)),
      target,
    );
  if (is('type', target) && target.found.declaration.members.get(name)?.kind === 'constructor')
    return orHexColor(
      construct(evaluator, target.found, name, call),
      `${target.found.declaration.name}.${name}`,
      call.positional,
      call,
    );

  const declared = declaredMember(evaluator, target, name) ?? extensionMember(evaluator, target, name, scope);
  const known =
    declared === undefined
      ? (frameworkMember(target, name, call) ?? coreMember(target, name, call.positional))
      : callValue(evaluator, declared, call, name);
  if (known === undefined && is('reference', target))
    return frameworkCall(evaluator, `${target.path}.${name}`, call);
  const cause = call.positional.map(gapOf).find(Boolean);
  const result =
    known === undefined
      ? cause && target !== null
        ? { ...cause, options: undefined }
        : missing(target, name, call.place)
      : known;
  return orHexColor(result, name, [target, ...call.positional], call);
}
