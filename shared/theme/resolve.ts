import { memoize } from '../objects.ts';
import { resolveScheme, resolveSwatch, type ResolvedScheme } from './resolve-scheme.ts';
import { SCHEMES, type SchemeId } from './roles.ts';
import type { Swatch } from './scheme/swatch.ts';
import { resolveShape, type ResolvedShape } from './shape/resolve.ts';
import type { Theme } from './theme.ts';
import { resolveTokens, type ResolvedTokens } from './tokens/resolve.ts';
import { resolveType, type ResolvedType } from './type/resolve.ts';
import { resolveWidgets, type ResolvedWidgets } from './widgets/resolve.ts';

/** Every value computed from a theme. It is plain JSON, so that a version can store it. */
export interface ResolvedTheme {
  name: string;
  /** The settings that these values came from. */
  theme: Theme;
  schemes: Record<SchemeId, ResolvedScheme>;
  swatch: Swatch;
  type: ResolvedType;
  shape: ResolvedShape;
  widgets: Record<SchemeId, ResolvedWidgets>;
  tokens: ResolvedTokens;
}

/** An object whose values are computed when first read. */
function lazy<T extends object>(makers: { [K in keyof T]: () => T[K] }): T {
  const object = {};
  for (const [key, make] of Object.entries<() => unknown>(makers)) {
    let value: unknown;
    Object.defineProperty(object, key, { enumerable: true, get: () => (value ??= make()) });
  }
  return object as T;
}

const perScheme = <V>(make: (scheme: SchemeId) => V): Record<SchemeId, V> =>
  lazy(
    Object.fromEntries(SCHEMES.map((scheme) => [scheme, () => make(scheme)])) as Record<SchemeId, () => V>,
  );

/** Each part is computed when first read, so that a preview pays only for what is on screen. */
export const resolveTheme = memoize((theme: Theme): ResolvedTheme =>
  lazy<ResolvedTheme>({
    name: () => theme.name,
    theme: () => theme,
    schemes: () => perScheme((scheme) => resolveScheme(theme, scheme)),
    swatch: () => resolveSwatch(theme),
    type: () => resolveType(theme),
    shape: () => resolveShape(theme),
    widgets: () => perScheme((scheme) => resolveWidgets(theme, scheme)),
    tokens: () => resolveTokens(theme),
  }),
);
