import { round } from '../../objects.ts';

type Stop = readonly [elevation: number, ...values: number[]];

/** The values at an elevation, on a straight line between the two nearest stops. */
function between(stops: readonly Stop[], elevation: number): number[] {
  const next = stops.findIndex(([height]) => height >= elevation);
  const [high, ...above] = stops.at(next) as Stop;
  if (next <= 0) return above;
  const [low, ...below] = stops[next - 1] as Stop;
  const share = (elevation - low) / (high - low);
  return above.map((value, index) => round(value * share + (below[index] ?? 0) * (1 - share), 4));
}

/** Flutter's `kElevationToShadow`: the y offset, blur and spread of each of three layers. */
const SHADOWS: Stop[] = [
  [0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
  [1, 2, 1, -1, 1, 1, 0, 1, 3, 0],
  [2, 3, 1, -2, 2, 2, 0, 1, 5, 0],
  [3, 3, 3, -2, 3, 4, 0, 1, 8, 0],
  [4, 2, 4, -1, 4, 5, 0, 1, 10, 0],
  [6, 3, 5, -1, 6, 10, 0, 1, 18, 0],
  [8, 5, 5, -3, 8, 10, 1, 3, 14, 2],
  [12, 7, 8, -4, 12, 17, 2, 5, 22, 4],
  [16, 8, 10, -5, 16, 24, 2, 6, 30, 5],
  [24, 11, 15, -7, 24, 38, 3, 9, 46, 8],
];

export function shadowLayers(elevation: number): { lengths: number[]; opacity: number }[] {
  const lengths = between(SHADOWS, elevation);
  return [0.2, 0.14, 0.12].map((opacity, layer) => ({
    lengths: lengths.slice(layer * 3, layer * 3 + 3),
    opacity,
  }));
}

const TINTS: Stop[] = [
  [0, 0],
  [1, 0.05],
  [3, 0.08],
  [6, 0.11],
  [8, 0.12],
  [12, 0.14],
];

/** The share of surfaceTint that Material 3 lays over a tinted surface. */
export const tintOpacity = (elevation: number): number => between(TINTS, elevation)[0] ?? 0;

/** The share of onSurface that Material 2 lays over a dark surface. */
export const overlayOpacity = (elevation: number): number =>
  elevation > 0 ? (4.5 * Math.log(elevation + 1) + 2) / 100 : 0;
