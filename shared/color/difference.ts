import { differenceCiede2000 } from 'culori';
import { toCulori, type Color } from './color.ts';

const ciede2000 = differenceCiede2000();

/** CIEDE2000, without regard to alpha: about 1 is just visible, and black to white is 100. */
export const colorDifference = (a: Color, b: Color): number => ciede2000(toCulori(a), toCulori(b));
