import type { Hex } from '../../color/rgb.ts';
import { resolveScheme } from '../resolve-scheme.ts';
import type { SchemeId } from '../roles.ts';
import type { Theme } from '../theme.ts';

export interface ResolvedWidgets {
  scaffold: Hex;
}

export const resolveWidgets = (theme: Theme, scheme: SchemeId): ResolvedWidgets => ({
  scaffold: resolveScheme(theme, scheme).scaffold,
});
