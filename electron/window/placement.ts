import { clamp, isRecord } from '../../shared/objects.ts';

export const SMALLEST = { width: 1024, height: 680 };
const USUAL = { width: 1440, height: 900 };

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Placement = Area & { isMaximized: boolean };

const isPlacement = (value: unknown): value is Placement =>
  isRecord(value) && ['x', 'y', 'width', 'height'].every((key) => Number.isInteger(value[key]));

const overlaps = (a: Area, b: Area): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Where the window was, moved onto one of `screens` if its own has gone or shrunk. The first is the main one. */
export function placeWindow(stored: unknown, screens: [Area, ...Area[]]): Placement {
  const wanted = isPlacement(stored) ? stored : undefined;
  const home = wanted && screens.find((screen) => overlaps(screen, wanted));
  const screen = home ?? screens[0];
  const fit = (side: 'width' | 'height'): number =>
    Math.max(SMALLEST[side], Math.min((wanted ?? USUAL)[side], screen[side]));
  const start = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
    const room = Math.max(0, screen[side] - fit(side));
    return home
      ? clamp(wanted[axis], screen[axis], screen[axis] + room)
      : screen[axis] + Math.round(room / 2);
  };
  return {
    x: start('x', 'width'),
    y: start('y', 'height'),
    width: fit('width'),
    height: fit('height'),
    isMaximized: wanted?.isMaximized === true,
  };
}
