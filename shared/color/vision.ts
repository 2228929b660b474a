import { converter } from 'culori';
import { fromHex, toHex, type Hex } from './rgb.ts';

export const DEFICIENCIES = ['protanopia', 'deuteranopia', 'tritanopia'] as const;
export type Deficiency = (typeof DEFICIENCIES)[number];

export const VISIONS = [...DEFICIENCIES, 'grayscale'] as const;
export type Vision = (typeof VISIONS)[number];

type Row = readonly [number, number, number];
const LUMINANCE: Row = [0.2126, 0.7152, 0.0722];

/** For linear RGB. The deficiencies are those of Machado, Oliveira and Fernandes (2009) at full severity. */
const MATRICES: Record<Vision, readonly Row[]> = {
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
  grayscale: [LUMINANCE, LUMINANCE, LUMINANCE],
};

/** The `values` of an SVG `feColorMatrix`, for a filter that works in `linearRGB`, as filters do by default. */
export const filterValues = (vision: Vision): string =>
  [...MATRICES[vision].flatMap((row) => [...row, 0, 0]), 0, 0, 0, 1, 0].join(' ');

const toLinear = converter('lrgb');
const toSrgb = converter('rgb');

/** The color as it looks with that vision. culori's own filters skip the step to linear RGB. */
export function simulate(color: Hex, vision: Vision): Hex {
  const { alpha, ...channels } = fromHex(color);
  const linear = toLinear({ mode: 'rgb', ...channels });
  const [r = 0, g = 0, b = 0] = MATRICES[vision].map(
    ([x, y, z]) => x * linear.r + y * linear.g + z * linear.b,
  );
  return toHex({ ...toSrgb({ mode: 'lrgb', r, g, b }), alpha });
}
