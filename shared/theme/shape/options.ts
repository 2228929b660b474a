export const MAX_RADIUS = 100;

/** Flutter's `VisualDensity` constants. Each unit is 4 logical pixels. */
export const DENSITIES = { standard: 0, comfortable: -1, compact: -2 } as const;
export type Density = keyof typeof DENSITIES;
