import { BLACK, CLEAR, faded, readableOn, WHITE } from './ink.ts';
import { color, elevation, part, unsettable } from './row.ts';
import type { ColorRow, Derive, InkSpec, NumberRow, Plain } from './row.ts';

/** Black in light mode and white in dark mode, at these opacities in percent. */
export const neutral = (light: number, dark = light): [string, string] => [
  `${BLACK}@${light}`,
  `${WHITE}@${dark}`,
];

/** Content that stays readable when the fill under it is changed. */
export const contentOn = (id: string): Pick<ColorRow, 'on' | 'derive'> => ({
  on: id,
  derive: (context) =>
    context.color(id).source ? [readableOn(context.color(id), context.scheme), id] : undefined,
});

/** The color of another row, once that is no longer Flutter's default. */
export const follows =
  (id: string, opacity?: number): Derive<InkSpec> =>
  (context) => {
    if (!context.isWritten(id)) return undefined;
    return [opacity === undefined ? context.color(id) : faded(context.color(id), opacity), id];
  };

/** The value of another row, once that is no longer Flutter's default. */
export const sameAs =
  <T extends Plain>(id: string): Derive<T> =>
  (context) =>
    context.isWritten(id) ? [context.plain(id).value as T, id] : undefined;

/** A part of a variant, such as the tonal button, that Flutter themes along with the main widget. */
export const shared = (label: string, id: string, m3: ColorRow['m3'], more?: Partial<ColorRow>): ColorRow =>
  part(label, m3, { derive: follows(id), ...more });

/** A disabled part: onSurface at this opacity in percent, or the tinted disabled color. */
export const disabled = (label: string, sets: string, percent: number): ColorRow =>
  unsettable(
    color(label, sets, `onSurface@${percent}`, {
      derive: (context) =>
        context.plain('general.tintedDisabled').value
          ? [`general.disabled@${percent}`, 'general.tintedDisabled']
          : undefined,
    }),
  );

/** The rows of a surface that Material 3 raises without a shadow. */
export const shadowless = (
  m3: number,
  m2: number,
  sets?: string,
): { elevation: NumberRow; shadow: ColorRow } => ({
  elevation: {
    ...elevation(m3, m2, sets),
    hint: 'Material 3 draws no shadow here until Shadow has a color.',
    isIdle: ({ shadow }) => shadow?.value === CLEAR,
  },
  shadow: color('Shadow', 'shadowColor', CLEAR, { m2: BLACK }),
});
