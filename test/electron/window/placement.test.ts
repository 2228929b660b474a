import { expect, it } from 'vitest';
import { placeWindow } from '../../../electron/window/placement.ts';

const main = { x: 0, y: 0, width: 1920, height: 1200 };
const second = { x: 1920, y: 0, width: 1280, height: 800 };
const onSecond = { x: 2000, y: 20, width: 1100, height: 700, isMaximized: true };

it.each([undefined, null, 'wide', { x: 'left' }])('centers the usual size when %j is stored', (stored) => {
  expect(placeWindow(stored, [main])).toEqual({
    x: 240,
    y: 150,
    width: 1440,
    height: 900,
    isMaximized: false,
  });
});

it('returns to where it was', () => {
  expect(placeWindow(onSecond, [main, second])).toEqual(onSecond);
});

it('comes to the main screen when its own is unplugged', () => {
  expect(placeWindow(onSecond, [main])).toEqual({ ...onSecond, x: 410, y: 250 });
});

it('fits a screen that has shrunk, but not below the smallest size', () => {
  const stored = { x: 300, y: 200, width: 1600, height: 1000, isMaximized: false };
  const small = { x: 0, y: 0, width: 1280, height: 600 };
  expect(placeWindow(stored, [small])).toMatchObject({ x: 0, y: 0, width: 1280, height: 680 });
});
