import { isWide, srgbOf, type Color } from '../../color/color.ts';
import { toneOf, type Palette } from '../../color/hct.ts';
import { fromHex, type Rgb } from '../../color/rgb.ts';
import { recordOf } from '../../objects.ts';
import { labelOf } from '../../text/words.ts';
import { PALETTES, type PaletteName, type Role } from '../roles.ts';

/** A color on its way through the engine, which remembers where it came from. */
export interface Paint extends Rgb {
  /** One sentence, without its period. */
  origin: string;
  /** The Display P3 color that this stands in for. */
  wide?: Color;
  /** Used exactly as given, by the user's choice. */
  isKept?: boolean;
}

export type Paints = Record<Role, Paint>;

/** What a method makes of one scheme. */
export interface SchemePaints {
  roles: Paints;
  palettes: Record<PaletteName, Palette>;
  /** Page and dialog backgrounds, which a surface mode can blend apart from the roles. */
  scaffold: Paint;
  dialog: Paint;
  /** The color of the `custom` app bar style. */
  appBar?: Paint;
  /** Roles as FlexColorScheme's app bar sees them: it reads them before they are final. */
  appBarRoles?: Partial<Paints>;
}

export const paint = ({ r, g, b, alpha }: Rgb, origin: string): Paint => ({ r, g, b, alpha, origin });

export const given = (color: Color, origin: string): Paint => ({
  ...paint(fromHex(srgbOf(color)), origin),
  ...(isWide(color) && { wide: color }),
});

/** `base` after a step that may have changed nothing. */
export const adjusted = (base: Paint, result: Rgb, how: string): Paint =>
  result === base ? base : paint(result, `${base.origin}, ${how}`);

const PALETTE_LABELS = recordOf(PALETTES, labelOf);

export const tonePaint = (name: PaletteName, palette: Palette, tone: number): Paint =>
  paint(fromHex(toneOf(palette, tone)), `${PALETTE_LABELS[name]} palette, tone ${Math.round(tone)}`);
