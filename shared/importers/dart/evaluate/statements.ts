import type { Expression, Parameter, Routine, Statement } from '../syntax/tree.ts';
import type { Evaluator } from './evaluator.ts';
import { either, is, reference, unknown } from './values.ts';
import type { Call, Place, Scope, Unknown, Value } from './values.ts';

export const within = (parent: Scope, variables: [string, Value][] = []): Scope => ({
  ...parent,
  parent,
  variables: new Map(variables),
});

export function scopeWith(name: string, start: Scope): Scope | undefined {
  let scope: Scope | undefined = start;
  while (scope && !scope.variables.has(name)) scope = scope.parent;
  return scope;
}

/** What the app's state would be in the assumed mode, for a name such as `isDark` or `brightness`. */
export function assumed(evaluator: Evaluator, name: string, place: Place, type?: string): Value | undefined {
  const { assumedMode } = evaluator;
  const [, flag] = /^_?(?:is|use)?_?(dark|light)(?:mode|theme)?(?:on|enabled)?$/i.exec(name) ?? [];
  let value: Value | undefined;
  if (type === 'Brightness' || type === 'ThemeMode') value = reference(`${type}.${assumedMode}`, place);
  else if (!type && /^_?(b|platformB)rightness$/.test(name))
    value = reference(`Brightness.${assumedMode}`, place);
  else if (flag && (type ? type === 'bool' : /^_?(is|use)|mode/i.test(name)))
    value = flag.toLowerCase() === assumedMode;
  if (value !== undefined) evaluator.hasAssumed = true;
  return value;
}

export function assign(evaluator: Evaluator, target: Expression, value: Value, scope: Scope): Value {
  const { doubt } = evaluator;
  const updated = (old: Value = null): Value =>
    doubt ? either(old === null ? [value] : [old, value], doubt) : value;
  const isOwnField =
    target.kind === 'member' && target.target.kind === 'name' && target.target.name === 'this';
  if (target.kind === 'name' || isOwnField) {
    const variables = isOwnField ? undefined : scopeWith(target.name, scope)?.variables;
    if (variables) variables.set(target.name, updated(variables.get(target.name)));
    else if (is('instance', scope.self))
      scope.self.named[target.name] = updated(scope.self.named[target.name]);
  } else if (target.kind === 'index' && target.target.kind === 'name') {
    const place = { file: scope.library.path, line: target.line };
    assign(
      evaluator,
      target.target,
      unknown(`${target.target.name} is filled in step by step`, place),
      scope,
    );
  }
  return value;
}

/** What a routine has returned: for certain, or only if some unknown condition holds. */
interface Returns {
  values: Value[];
  doubt?: Unknown;
}

/** Says whether every way through the statements returns. */
function follow(evaluator: Evaluator, statements: Statement[], outer: Scope, returns: Returns): boolean {
  const scope = within(outer);
  const inner = (body: Statement[], line = 1): boolean => {
    const ends = evaluator.step({ file: scope.library.path, line }, () =>
      follow(evaluator, body, scope, returns),
    );
    if (typeof ends !== 'boolean') returns.values.push(ends);
    return ends !== false;
  };
  const doubtful = (doubt: Unknown, bodies: Statement[][]): boolean => {
    const [before, returned] = [evaluator.doubt, returns.values.length];
    evaluator.doubt = doubt;
    const ends = bodies.map((body) => inner(body, doubt.place.line));
    evaluator.doubt = before;
    if (returns.values.length > returned) returns.doubt ??= doubt;
    return ends.every(Boolean);
  };

  return statements.some((statement) => {
    switch (statement.kind) {
      case 'declare':
        scope.variables.set(
          statement.name,
          statement.value ? evaluator.evaluate(statement.value, scope) : null,
        );
        return false;
      case 'expression':
        evaluator.evaluate(statement.value, scope);
        return false;
      case 'return':
        returns.values.push(evaluator.evaluate(statement.value, scope));
        return true;
      case 'block':
        return inner(statement.body);
      case 'loop':
        return doubtful(unknown('it comes from a loop', { file: scope.library.path, line: statement.line }), [
          statement.body,
          [],
        ]);
      case 'if': {
        const holds = evaluator.test(statement.condition, scope);
        if (typeof holds !== 'boolean') return doubtful(holds, [statement.then, statement.otherwise]);
        return inner(holds ? statement.then : statement.otherwise, statement.condition.line);
      }
    }
  });
}

/** A scope with the parameters' values. Without a `call` they are whatever the app may pass. */
export function bind(
  evaluator: Evaluator,
  parameters: Parameter[],
  scope: Scope,
  place: Place,
  call?: Call,
): Scope {
  const valueOf = ({ name, type, isNamed, isRequired, fallback }: Parameter, index: number): Value => {
    // A named parameter for a private field drops its underscore.
    const given = isNamed ? call?.named[name.replace(/^_/, '')] : call?.positional[index];
    const known = call ? given : assumed(evaluator, name, place, type);
    if (known !== undefined) return known;
    if (fallback) return evaluator.evaluate(fallback, scope);
    return isRequired ? unknown(`it depends on the parameter ${name}`, place) : null;
  };
  return within(
    scope,
    parameters.map((parameter, index) => [parameter.name, valueOf(parameter, index)]),
  );
}

/** The value that a routine's body returns in a scope that has its parameters. */
export function resultOf(evaluator: Evaluator, routine: Routine, scope: Scope, place: Place): Value {
  const { activeCalls, doubt } = evaluator;
  const active = activeCalls.get(routine) ?? 0;
  if (active > 2) return { ...unknown('it is defined in terms of itself', place), isFault: true };
  const returns: Returns = { values: [] };
  activeCalls.set(routine, active + 1);
  evaluator.doubt = undefined;
  try {
    const ends = evaluator.step(place, () => follow(evaluator, routine.body, scope, returns));
    if (typeof ends !== 'boolean') return ends;
  } finally {
    activeCalls.set(routine, active);
    evaluator.doubt = doubt;
  }
  return returns.doubt ? either(returns.values, returns.doubt) : (returns.values[0] ?? null);
}

export const invoke = (
  evaluator: Evaluator,
  routine: Routine,
  scope: Scope,
  place: Place,
  call?: Call,
): Value => resultOf(evaluator, routine, bind(evaluator, routine.parameters, scope, place, call), place);
