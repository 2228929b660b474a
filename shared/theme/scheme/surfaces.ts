import { darken, lighten, tint } from '../../color/mix.ts';
import { BLACK, WHITE, type Rgb } from '../../color/rgb.ts';
import { recordOf } from '../../objects.ts';
import type { ScaffoldBase, SurfaceMode } from '../color-options.ts';
import { SURFACES, type Mode } from '../roles.ts';
import type { ColorSettings, ModeSettings } from '../schema/color.ts';
import { adjusted, paint, type Paint } from './paint.ts';
import { settingsFor } from './settings.ts';

const BACKGROUNDS = [...SURFACES, 'inverseSurface', 'scaffold', 'dialog'] as const;
export type Backgrounds = Record<(typeof BACKGROUNDS)[number], Paint>;

export interface BackgroundBases {
  scaffold: ScaffoldBase;
  dialog: (typeof SURFACES)[number];
}

/** The roles that the page and dialogs start from. */
export function backgroundBases(color: ColorSettings, mode: Mode, material2: boolean): BackgroundBases {
  const isFlex = color.method === 'flex';
  return {
    scaffold:
      settingsFor(color, mode).scaffoldBase ?? (isFlex && !material2 ? 'surfaceContainerLowest' : 'surface'),
    dialog: isFlex && material2 ? 'surface' : 'surfaceContainerHigh',
  };
}

const purePage = (mode: Mode): Paint => paint(mode === 'light' ? WHITE : BLACK, 'A pure page');

export function withBackgrounds(
  surfaces: Omit<Backgrounds, keyof BackgroundBases>,
  { scaffold, dialog }: BackgroundBases,
  mode: Mode,
): Backgrounds {
  return {
    ...surfaces,
    scaffold: scaffold === 'pure' ? purePage(mode) : surfaces[scaffold],
    dialog: surfaces[dialog],
  };
}

/** How many times the blend level goes into surfaces, the inverse surface and the page. */
const STRENGTHS: Record<SurfaceMode, [number, number, number]> = {
  level: [1, 1, 1],
  highBackgroundLowScaffold: [2, 1, 0.5],
  highSurfaceLowScaffold: [1.5, 1.5, 0.5],
  highScaffoldLowSurface: [0.5, 0.5, 3],
  highScaffoldLowSurfacesVariantDialog: [0.5, 0.5, 3],
  highScaffoldLevelSurface: [1, 1, 3],
  levelSurfacesLowScaffold: [1, 1, 0.5],
  levelSurfacesLowScaffoldVariantDialog: [1, 1, 0.5],
};

/** The blend of each kind of background, in 255ths. */
export function blendAlphas(
  surfaceMode: SurfaceMode = 'level',
  level = 0,
): Record<'surface' | 'inverseSurface' | 'scaffold', number> {
  const [surface = 0, inverseSurface = 0, scaffold = 0] = STRENGTHS[surfaceMode].map((times) =>
    Math.floor(times * level),
  );
  return { surface, inverseSurface, scaffold };
}

export function blendBackgrounds(
  start: Backgrounds,
  { surfaceMode, blend }: ModeSettings,
  blendColor: Rgb,
  tertiary: Rgb,
): Backgrounds {
  const alphas = blendAlphas(surfaceMode, blend);
  return recordOf(BACKGROUNDS, (name) => {
    const alpha = alphas[name === 'inverseSurface' || name === 'scaffold' ? name : 'surface'];
    const other = name === 'dialog' && surfaceMode?.endsWith('VariantDialog') ? tertiary : blendColor;
    return adjusted(
      start[name],
      tint(start[name], other, alpha),
      `with a ${(alpha / 2.55).toFixed(1)}% blend of the brand color`,
    );
  });
}

/** A pure white or true black page, with the other backgrounds a step closer to it. */
export function purifyBackgrounds(start: Backgrounds, mode: Mode): Backgrounds {
  const page = mode === 'light' ? 'pure white' : 'true black';
  return recordOf(BACKGROUNDS, (name) => {
    if (name === 'scaffold') return purePage(mode);
    const lightens = (mode === 'light') !== (name === 'inverseSurface');
    const result = (lightens ? lighten : darken)(start[name], 5);
    return adjusted(start[name], result, `${lightens ? 'lightened' : 'darkened'} for the ${page} page`);
  });
}
