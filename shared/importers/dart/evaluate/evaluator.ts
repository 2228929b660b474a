import { InputError } from '../../../errors.ts';
import { MAX_NESTING } from '../../../text/json.ts';
import type { Mode } from '../../../theme/roles.ts';
import { FileError } from '../../faults.ts';
import {
  CASCADE_TARGET,
  type Argument,
  type Declaration,
  type Element,
  type Expression,
  type Routine,
} from '../syntax/tree.ts';
import { shade } from './colors.ts';
import { itemAt, LONGEST_VALUE, operate, textOf } from './core.ts';
import { callMember, callValue, isOfExtendedValue, lookUp, memberOf } from './members.ts';
import type { Program } from './program.ts';
import { assign, within } from './statements.ts';
import { either, emptyRecord, gapOf, is, reference, unknown } from './values.ts';
import type { Call, Kind, Place, Scope, Unknown, Value } from './values.ts';

type Node<K extends Expression['kind']> = Extract<Expression, { kind: K }>;

/** Each level of the source's nesting takes up to two levels here. */
const MAX_DEPTH = 2 * MAX_NESTING + 50;

/**
 * Works out the values that do not depend on the running app. Nothing is executed: there are no loops, no input or
 * output, and a limit on the steps taken.
 */
export class Evaluator {
  /** The values of top-level and static variables; `undefined` while one is being worked out. */
  readonly constants = new Map<Declaration, Value | undefined>();
  readonly activeCalls = new Map<Routine, number>();
  /** Callbacks that were followed in search of a `MaterialApp`. */
  readonly followed = new Set<Routine>();
  /** The calls that hand themes to an app. */
  readonly apps: Call[] = [];
  /** Every theme and scheme that a constructor made, or failed to make. */
  readonly made: Value[] = [];
  /** Set inside a branch or loop that may not run. */
  doubt?: Unknown;
  /** Whether any value came from `assumedMode`. */
  hasAssumed = false;
  #depth = 0;

  /** @param assumedMode the answer where the code asks the running app which mode it is in */
  constructor(
    readonly program: Program,
    readonly assumedMode: Mode,
    private stepsLeft: number,
  ) {}

  /** Counts work against the limit on steps. */
  charge({ file, line }: Place, steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new FileError(file, `Line ${line}: working this out takes too many steps.`);
  }

  /** One step of work, in which bad input or too much depth gives an unknown value. */
  step<T extends Value | undefined>(place: Place, work: () => T): T | Unknown {
    this.charge(place, 1);
    if (this.#depth >= MAX_DEPTH)
      return { ...unknown(`it is nested deeper than the limit of ${MAX_NESTING}`, place), isFault: true };
    this.#depth++;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof FileError) throw error;
      return unknown(
        error.message.replace(/\.$/, '').replace(/^(The|That|There|It)\b/, (word) => word.toLowerCase()),
        place,
      );
    } finally {
      this.#depth--;
    }
  }

  evaluate(expression: Expression, scope: Scope): Value {
    const place = { file: scope.library.path, line: expression.line };
    const value = this.step(place, () => this.#valueOf(expression, scope, place));
    const isTooLong = typeof value === 'string' && value.length > LONGEST_VALUE;
    return isTooLong ? unknown('the text is too long', place) : value;
  }

  /** A condition's value, or why it has none. */
  test(condition: Expression, scope: Scope): boolean | Unknown {
    const value = this.evaluate(condition, scope);
    if (typeof value === 'boolean') return value;
    return (
      gapOf(value) ??
      unknown('its condition is not constant', { file: scope.library.path, line: condition.line })
    );
  }

  arguments(args: Argument[], scope: Scope, place: Place): Call {
    const call = { positional: [] as Value[], named: emptyRecord(), places: emptyRecord<Place>(), place };
    for (const { name, value } of args) {
      if (name === undefined) call.positional.push(this.evaluate(value, scope));
      else {
        call.named[name] = this.evaluate(value, scope);
        call.places[name] = { file: place.file, line: value.line };
      }
    }
    return call;
  }

  #valueOf(node: Expression, scope: Scope, place: Place): Value {
    switch (node.kind) {
      case 'literal':
        return node.value;
      case 'string':
        return this.#string(node, scope, place);
      case 'name':
        return lookUp(this, node.name, scope, place);
      case 'shorthand':
        return reference(`.${node.name}`, place);
      case 'member':
        return memberOf(this, this.evaluate(node.target, scope), node.name, scope, place);
      case 'index':
        return this.#index(node, scope, place);
      case 'call':
        return this.#call(node, scope, place);
      case 'cascade': {
        const target = this.evaluate(node.target, scope);
        this.evaluate(node.section, within(scope, [[CASCADE_TARGET, target]]));
        return target;
      }
      case 'collection':
        return {
          kind: 'collection',
          items: node.elements.flatMap((element) => this.#items(element, scope, place)),
        };
      case 'unary': {
        const operand = this.evaluate(node.operand, scope);
        if (node.operator === '!' && typeof operand === 'boolean') return !operand;
        if (node.operator === '-' && typeof operand === 'number') return -operand;
        return gapOf(operand) ?? unknown(`it needs "${node.operator}"`, place);
      }
      case 'binary':
        return this.#binary(node, scope, place);
      case 'assign':
        return assign(this, node.target, this.evaluate(node.value, scope), scope);
      case 'conditional': {
        const holds = this.test(node.condition, scope);
        if (typeof holds === 'boolean') return this.evaluate(holds ? node.then : node.otherwise, scope);
        return either([this.evaluate(node.then, scope), this.evaluate(node.otherwise, scope)], holds);
      }
      case 'function':
        return { kind: 'function', routine: node.routine, scope };
      case 'unreadable':
        return unknown('its syntax is not understood', place);
    }
  }

  #call({ target, args }: Node<'call'>, scope: Scope, place: Place): Value {
    const call = (): Call => this.arguments(args, scope, place);
    if (target.kind === 'member')
      return callMember(this, this.evaluate(target.target, scope), target.name, call(), scope);
    const name = target.kind === 'name' ? target.name : '';
    if (isOfExtendedValue(this, name, scope))
      return callMember(this, scope.self ?? null, name, call(), scope);
    return callValue(this, this.evaluate(target, scope), call(), name);
  }

  #string({ parts }: Node<'string'>, scope: Scope, place: Place): Value {
    let text = '';
    for (const part of parts) {
      const value = typeof part === 'string' ? part : this.evaluate(part, scope);
      const piece = textOf(value);
      if (piece === undefined) return gapOf(value) ?? unknown('the text is not constant', place);
      if (text.length <= LONGEST_VALUE) text += piece;
    }
    return text;
  }

  #index(node: Node<'index'>, scope: Scope, place: Place): Value {
    const [target, index] = [this.evaluate(node.target, scope), this.evaluate(node.index, scope)];
    if (is('color', target) && typeof index === 'number') return shade(target, String(index));
    const missing = gapOf(target) ?? gapOf(index) ?? unknown('there is no such item', place);
    if (typeof target === 'string' && typeof index === 'number') return target[index] ?? missing;
    if (!is('collection', target)) return missing;
    this.charge(place, target.items.length / 50);
    if (gapOf(index)) return either([...target.items.map(({ value }) => value), missing], missing);
    return itemAt(target, index) ?? missing;
  }

  #binary({ operator, ...node }: Node<'binary'>, scope: Scope, place: Place): Value {
    const left = this.evaluate(node.left, scope);
    const gap = gapOf(left);
    if (operator === '??') {
      if (left !== null && !gap) return left;
      const right = this.evaluate(node.right, scope);
      return gap ? either([gap, right], gap) : right;
    }
    const decisive = operator === '||' ? true : operator === '&&' ? false : undefined;
    if (left === decisive) return left;
    const right = this.evaluate(node.right, scope);
    const result =
      decisive === undefined
        ? operate(operator, left, right)
        : right === decisive || !gap
          ? right
          : undefined;
    const cause = gap ?? gapOf(right) ?? unknown(`"${operator}" cannot be worked out here`, place);
    return result ?? { ...cause, options: undefined };
  }

  #items(element: Element, scope: Scope, place: Place): Kind<'collection'>['items'] {
    if (element.kind === 'if') {
      const holds = this.test(element.condition, scope);
      const branch = holds ? element.then : element.otherwise;
      if (typeof holds !== 'boolean') return [{ value: holds }];
      return branch ? this.#items(branch, scope, place) : [];
    }
    const value = this.evaluate(element.value, scope);
    if (element.kind === 'item') return [{ key: element.key && this.evaluate(element.key, scope), value }];
    if (!is('collection', value)) return value === null ? [] : [{ value }];
    this.charge(place, value.items.length);
    return value.items;
  }
}
