import { boundedCache } from '../../objects.ts';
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

const cachedRadii = boundedCache<ResolvedShape['radii']>(16);

function radiiOf(theme: Theme): ResolvedShape['radii'] {
  const widgets = resolveWidgets(theme, 'light');
  return Object.fromEntries(RADII.map((entry) => [entry.path.at(-1), resolvedRow(widgets, entry).value]));
}

export function resolveShape(theme: Theme): ResolvedShape {
  const { material = 3, density, radius } = theme.shape ?? {};
  return {
    material,
    ...(density && { density }),
    ...(radius !== undefined && { radius }),
    // No radius depends on a color, so brands that differ only in those share theirs.
    radii: cachedRadii(JSON.stringify([theme.shape, theme.widgets, theme.color.method]), () =>
      radiiOf(theme),
    ),
  };
}
