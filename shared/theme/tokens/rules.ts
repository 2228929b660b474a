import { round } from '../../objects.ts';
import type { TokenKind } from './kinds.ts';

type Stop = { position?: number };

/** Stops without a position are spread evenly between their neighbors, as in CSS. */
export function stopPositions(stops: readonly Stop[]): number[] {
  const last = stops.length - 1;
  const given = stops.map(
    ({ position }, index) => position ?? (index === 0 ? 0 : index === last ? 1 : undefined),
  );
  return given.map((position, index) => {
    if (position !== undefined) return position;
    const before = given.findLastIndex((other, at) => at < index && other !== undefined);
    const after = given.findIndex((other, at) => at > index && other !== undefined);
    const [from = 0, to = 1] = [given[before], given[after]];
    return round(from + ((to - from) * (index - before)) / (after - before), 4);
  });
}

/** What is wrong with a token whose fields are each fine alone. */
export function brokenRule(
  kind: TokenKind,
  values: Record<string, unknown>,
): { key: string; message: string } | undefined {
  if (kind === 'shadows' && !values.layers)
    return { key: 'layers', message: 'A shadow needs a layer or a base.' };
  if (kind === 'gradients') {
    if (!values.stops) return { key: 'stops', message: 'A gradient needs two stops or a base.' };
    const positions = stopPositions(values.stops as Stop[]);
    if (positions.some((position, index) => position < (positions[index - 1] ?? 0)))
      return { key: 'stops', message: 'The positions of the stops must rise from first to last.' };
  }
  if (kind !== 'breakpoints') return undefined;
  if (Object.keys(values).length === 0)
    return { key: 'minWidth', message: 'A breakpoint needs at least one limit.' };
  const side = ['Width', 'Height'].find(
    (name) => Number(values[`min${name}`]) > Number(values[`max${name}`]),
  );
  return side
    ? { key: `max${side}`, message: 'The maximum is below the minimum, so no screen matches.' }
    : undefined;
}
