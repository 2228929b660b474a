import type { Theme } from '../theme.ts';
import { resolveWidgets, resolvedRow } from '../widgets/resolve.ts';
import type { Radius } from '../widgets/row.ts';
import { RADII } from '../widgets/table.ts';
import type { Density } from './options.ts';

export interface ResolvedShape {
  material: 2 | 3;
  /** Absent when Flutter chooses: standard on phones, compact on desktops. */
  density?: Density;
  /** The one radius for everything, if set. */
  radius?: number;
  /** Every widget's radius in the light scheme, by its key in `shape.radii`. */
  radii: Record<string, Radius>;
}

export function resolveShape(theme: Theme): ResolvedShape {
  const { material = 3, density, radius } = theme.shape ?? {};
  const widgets = resolveWidgets(theme, 'light');
  return {
    material,
    ...(density && { density }),
    ...(radius !== undefined && { radius }),
    radii: Object.fromEntries(RADII.map((entry) => [entry.path.at(-1), resolvedRow(widgets, entry).value])),
  };
}
