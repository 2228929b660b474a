import { isOneOf, memoize, recordOf, type Path } from '../../objects.ts';
import { listOf, nameKey, quote } from '../../text/words.ts';
import { ROLES } from '../roles.ts';
import type { Theme } from '../theme.ts';
import { resolveType } from '../type/resolve.ts';
import { TEXT_STYLES } from '../type/styles.ts';
import {
  fieldsOf,
  TOKEN_KINDS,
  TOKEN_NOUNS,
  type Field,
  type Fields,
  type NumberField,
  type TokenKind,
} from './kinds.ts';
import { readCustomName, readReference, typeReference } from './references.ts';
import { brokenRule } from './rules.ts';

export interface TokenFault {
  /** The field in the theme, from `tokens` on. */
  path: Path;
  message: string;
}

export type Values = Record<string, unknown>;

/** A token as the theme holds it. */
export type Token = Values & { name: string };

export const tokensOf = (theme: Theme, kind: TokenKind): Token[] => theme.tokens?.[kind] ?? [];

const MOST_NAMES_IN_A_CYCLE = 6;

interface Node {
  kind: TokenKind;
  token: Token;
  path: Path;
  state: 'new' | 'open' | 'done';
  /** While open: the field whose reference is being followed. */
  following?: Path;
  values?: Values;
  isBroken?: boolean;
}

/** Follows every reference between tokens. Colors are checked and left as they are, so this does no color work. */
class Linker {
  readonly faults = new Map<string, TokenFault>();
  readonly nodes: Record<TokenKind, Node[]>;
  readonly #theme: Theme;
  readonly #byName = new Map<string, Node>();
  readonly #open: Node[] = [];

  constructor(theme: Theme) {
    this.#theme = theme;
    this.nodes = recordOf(TOKEN_KINDS, (kind) =>
      tokensOf(theme, kind).map((token, index) =>
        this.#add({ kind, token, path: ['tokens', kind, index], state: 'new' }),
      ),
    );
    for (const node of Object.values(this.nodes).flat()) this.#link(node);
  }

  #add(node: Node): Node {
    const key = `${node.kind} ${nameKey(node.token.name)}`;
    const first = this.#byName.get(key);
    if (!first) this.#byName.set(key, node);
    else {
      const message = `Another ${TOKEN_NOUNS[node.kind]} token is already named ${quote(first.token.name)}.`;
      this.#report([...node.path, 'name'], message, node);
    }
    return node;
  }

  /** The first fault of a field is its cause; any later one only follows from it. */
  #report(path: Path, message: string, node = this.#open.at(-1)): undefined {
    if (node) node.isBroken = true;
    if (!this.faults.has(path.join())) this.faults.set(path.join(), { path, message });
  }

  #link(node: Node): void {
    if (node.state !== 'new') return;
    node.state = 'open';
    this.#open.push(node);
    const values = this.#linkFields(fieldsOf(node.kind), node.token, node.path, this.#base(node));
    const broken = node.isBroken ? undefined : brokenRule(node.kind, values);
    if (broken) this.#report([...node.path, broken.key], broken.message);
    if (!node.isBroken) node.values = values;
    this.#open.pop();
    node.state = 'done';
  }

  #base({ kind, token, path }: Node): Values | undefined {
    const base = readReference(token.base ?? (kind === 'textStyles' && typeReference('bodyMedium')));
    if (!base) return undefined;
    if (kind !== 'textStyles' || base.group !== 'type') return this.#follow(base, [kind], [...path, 'base']);
    if (!isOneOf(TEXT_STYLES, base.name))
      return this.#report([...path, 'base'], `${quote(base.name)} is not one of the 15 text styles.`);
    return { ...resolveType(this.#theme).styles[base.name] };
  }

  #linkFields(fields: Fields, given: Values, path: Path, base: Values = {}): Values {
    const linked = Object.entries(fields).map(([key, field]): [string, unknown] => [
      key,
      given[key] === undefined
        ? (base[key] ?? ('initial' in field ? field.initial : undefined))
        : this.#linkField(field, given[key], [...path, key]),
    ]);
    return Object.fromEntries(linked.filter(([, value]) => value !== undefined));
  }

  #linkField(field: Field, value: unknown, path: Path): unknown {
    if (field.type === 'list')
      return (value as Values[]).map((item, index) => this.#linkFields(field.fields, item, [...path, index]));
    const reference = readReference(value);
    if (reference && field.type === 'number') return this.#number(field, reference, path);
    const fault = reference && field.type === 'color' && this.#colorFault(reference);
    return fault ? this.#report(path, fault) : value;
  }

  #number(field: NumberField, reference: { group: string; name: string }, path: Path): number | undefined {
    const value = this.#follow(reference, field.refers, path)?.value as number | undefined;
    if (value === undefined || (value >= field.min && value <= field.max)) return value;
    return this.#report(
      path,
      `${quote(reference.name)} is ${value}, and this takes ${field.min} to ${field.max}.`,
    );
  }

  #colorFault({ group, name }: { group: string; name: string }): string | undefined {
    if (group === 'role')
      return isOneOf(ROLES, name) ? undefined : `There is no color role named ${quote(name)}.`;
    if (group !== 'custom') return 'A color can refer only to a role or a custom color.';
    const custom = readCustomName(name);
    if (!custom) return 'A reference to a custom color ends in .color, .onColor, .container or .onContainer.';
    const exists = this.#theme.color.custom?.some((color) => nameKey(color.name) === nameKey(custom.name));
    return exists ? undefined : `There is no custom color named ${quote(custom.name)}.`;
  }

  #follow(
    { group, name }: { group: string; name: string },
    kinds: readonly TokenKind[],
    path: Path,
  ): Values | undefined {
    if (!isOneOf(kinds, group))
      return this.#report(path, `This can refer only to ${listOf(kinds, 'or')}, not to ${quote(group)}.`);
    const target = this.#byName.get(`${group} ${nameKey(name)}`);
    if (!target) return this.#report(path, `There is no ${TOKEN_NOUNS[group]} token named ${quote(name)}.`);
    const source = this.#open.at(-1);
    if (source) source.following = path;
    if (target.state === 'open') return this.#reportCycle(this.#open.slice(this.#open.indexOf(target)));
    this.#link(target);
    return (
      target.values ??
      this.#report(path, `${quote(target.token.name)} has a fault of its own. Fix that first.`)
    );
  }

  #reportCycle(cycle: Node[]): undefined {
    const names = cycle.map(({ token }) => quote(token.name));
    cycle.forEach((node, start) => {
      const round = [...names.slice(start), ...names.slice(0, start)];
      const shown =
        round.length > MOST_NAMES_IN_A_CYCLE ? [...round.slice(0, MOST_NAMES_IN_A_CYCLE), '…'] : round;
      const message =
        cycle.length === 1
          ? 'A token cannot refer to itself.'
          : `These tokens refer to each other in a cycle: ${[...shown, round[0]].join(' → ')}.`;
      this.#report(node.following ?? node.path, message, node);
    });
  }
}

export interface LinkedTokens {
  /** In the theme's order; `undefined` for a token with a fault. */
  values: Record<TokenKind, (Values | undefined)[]>;
  faults: TokenFault[];
}

export const linkTokens = memoize((theme: Theme): LinkedTokens => {
  const { nodes, faults } = new Linker(theme);
  return {
    values: recordOf(TOKEN_KINDS, (kind) => nodes[kind].map(({ values }) => values)),
    faults: [...faults.values()],
  };
});

/** Each cycle, missing reference and name clash, at the field that has it. */
export const tokenFaults = (theme: Theme): TokenFault[] => linkTokens(theme).faults;
