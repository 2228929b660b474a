import { getIn, isRecord, type Path } from '../../objects.ts';
import type { ResolvedTheme } from '../resolve.ts';
import { describeToken, type ResolvedToken } from '../tokens/describe.ts';
import { TOKEN_KINDS } from '../tokens/kinds.ts';
import { describeTextStyle } from '../type/describe.ts';
import { TEXT_STYLES } from '../type/styles.ts';
import { byName } from './paths.ts';
import { allEqual } from './settings.ts';
import { describeValue, labelOfSetting } from './words.ts';

/** A computed value, which can differ because of a setting far from it: the scale, or a token that it refers to. */
export interface ValueDifference {
  label: string;
  /** In words, one for each theme. */
  values: string[];
}

const row = (label: string, values: string[]): ValueDifference[] =>
  allEqual(values) ? [] : [{ label, values }];

/** Only the parts of each description that are not in all of them. */
function withoutShared(descriptions: string[]): string[] {
  const parts = descriptions.map((text) => text.split(', '));
  return parts.map(
    (own) => own.filter((part) => !parts.every((other) => other.includes(part))).join(', ') || 'default',
  );
}

export const diffType = (themes: ResolvedTheme[]): ValueDifference[] =>
  TEXT_STYLES.flatMap((style) =>
    row(style, withoutShared(themes.map(({ type }) => describeTextStyle(type.styles[style])))),
  );

export function diffShape(themes: ResolvedTheme[], path: Path = ['shape']): ValueDifference[] {
  const values = themes.map((theme) => getIn(theme, path));
  const keys = new Set(values.filter(isRecord).flatMap((value) => Object.keys(value)));
  if (keys.size > 0) return [...keys].flatMap((key) => diffShape(themes, [...path, key]));
  const steps = path.map(String);
  return row(
    labelOfSetting(steps),
    values.map((value) => (value === undefined ? 'default' : describeValue(value, steps))),
  );
}

export const diffTokens = (themes: ResolvedTheme[]): ValueDifference[] =>
  TOKEN_KINDS.flatMap((kind) => {
    const lists = themes.map(({ tokens }) => byName<ResolvedToken>(tokens[kind]));
    return [...new Map(lists.flatMap((list) => [...list]))].flatMap(([key, { step }]) =>
      row(
        labelOfSetting(['tokens', kind, step]),
        lists.map((list) => list.get(key)).map((found) => (found ? describeToken(kind, found.item) : 'none')),
      ),
    );
  });
