import { QuantizerWu, Score } from '@material/material-color-utilities';
import { colorDifference } from './difference.ts';
import { hctOf } from './hct.ts';
import { fromArgb, toHex, type Hex } from './rgb.ts';

export interface Suggestion {
  color: Hex;
  /** The part of the visible pixels that are near this color, from 0 to 1. */
  share: number;
}

const MOST_SUGGESTIONS = 8;
const CLUSTERS = 48;
/** Less than this is the blur along an edge, or a speck. */
const LEAST_SHARE = 0.005;
/** In CIEDE2000. */
const DISTINCT = 8;

const hexOf = (argb: number): Hex => toHex(fromArgb(argb));

function visiblePixels(rgba: Uint8ClampedArray): number[] {
  const view = new DataView(rgba.buffer, rgba.byteOffset, rgba.byteLength);
  const withAlphaFrom = (least: number): number[] => {
    const pixels: number[] = [];
    for (let offset = 0; offset < rgba.length; offset += 4)
      if (view.getUint8(offset + 3) >= least) pixels.push(0xff000000 + (view.getUint32(offset) >>> 8));
    return pixels;
  };
  const solid = withAlphaFrom(250);
  // A watermark is translucent all over, and still has a color.
  return solid.length > 0 ? solid : withAlphaFrom(32);
}

function squaredDistance(a: number, b: number): number {
  const along = (shift: number): number => (((a >> shift) & 255) - ((b >> shift) & 255)) ** 2;
  return along(16) + along(8) + along(0);
}

/** Groups of like pixels with their sizes. A group that is mostly one flat color, as in a logo, is that very color. */
function clustersOf(pixels: number[]): [argb: number, size: number][] {
  const counts = new Map<number, number>();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const clusters = new QuantizerWu()
    .quantize(pixels, CLUSTERS)
    .map((center) => ({ center, size: 0, commonest: center, itsCount: 0 }));
  for (const [pixel, count] of counts) {
    const nearest = clusters.reduce((best, next) =>
      squaredDistance(next.center, pixel) < squaredDistance(best.center, pixel) ? next : best,
    );
    nearest.size += count;
    if (count > nearest.itsCount) Object.assign(nearest, { commonest: pixel, itsCount: count });
  }
  return clusters.map(({ center, size, commonest, itsCount }) => [
    itsCount > size / 5 ? commonest : center,
    size,
  ]);
}

/** Brand colors for the RGBA pixels of an image, best first. None if nothing in it is visible. */
export function suggestColors(rgba: Uint8ClampedArray): Suggestion[] {
  const pixels = visiblePixels(rgba);
  if (pixels.length === 0) return [];
  const isPaper = (argb: number): boolean => hctOf(hexOf(argb)).tone > 93 && hctOf(hexOf(argb)).chroma < 8;
  const clusters = clustersOf(pixels).sort(([, a], [, b]) => b - a);
  // A small mark on a white page counts by its share of the ink.
  const ink = clusters.reduce((sum, [argb, size]) => sum + (isPaper(argb) ? 0 : size), 0);

  // Each shade joins the commonest color that it looks like, so that JPEG noise cannot outrank the color itself.
  const sizes = new Map<number, number>();
  for (const [argb, size] of clusters) {
    const like =
      [...sizes.keys()].find((other) => colorDifference(hexOf(other), hexOf(argb)) < DISTINCT) ?? argb;
    sizes.set(like, (sizes.get(like) ?? 0) + size);
  }
  const common = [...sizes].filter(([, size]) => size > ink * LEAST_SHARE);

  // Material's ranking knows only colorful colors of different hues. The others follow by size, and the paper last.
  const scored = Score.score(new Map(common), { desired: MOST_SUGGESTIONS, fallbackColorARGB: 0 }).filter(
    Boolean,
  );
  const bySize = common.map(([argb]) => argb).sort((a, b) => Number(isPaper(a)) - Number(isPaper(b)));
  return [...new Set([...scored, ...bySize])]
    .slice(0, MOST_SUGGESTIONS)
    .map((argb) => ({ color: hexOf(argb), share: (sizes.get(argb) ?? 0) / pixels.length }));
}
