import type { Importer } from './importer.ts';

/** The formats of design tools and other platforms, in the order in which they are tried. */
export const DESIGN_IMPORTERS: Importer[] = [];
