import { expect } from './e2e.ts';

const cssColor = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((digits) => parseInt(digits, 16))
    .join(', ')})`;

/** The filled button in the App preview of `mode` has this color: by default, the primary role. */
export const expectPrimary = (within, mode, hex) =>
  expect(within.locator(`[data-mode=${mode}] [data-widget=filledButton]`).first()).toHaveCSS(
    'background-color',
    cssColor(hex),
  );
