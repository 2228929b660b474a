import type { ResolvedTheme } from '../theme/resolve.ts';

export const MATERIAL_IMPORTS = ['material_ui', 'flutter'] as const;
export const CONTROLLERS = ['none', 'changeNotifier', 'provider', 'riverpod', 'bloc'] as const;

/** What a project can choose about a target. A target reads those that its `options` names. */
export interface TargetOptions {
  /** Where Material comes from: `package:material_ui` (the default) or `package:flutter`. */
  materialImport?: (typeof MATERIAL_IMPORTS)[number];
  controller?: (typeof CONTROLLERS)[number];
  /** Load fonts through the google_fonts package, and not by family name. */
  googleFonts?: boolean;
  /** The Kotlin package of the files. */
  packageName?: string;
}

export interface GeneratedFile {
  /** Relative to the target's folder, with `/`. */
  path: string;
  text: string;
}

export interface TargetOutput {
  files: GeneratedFile[];
  /** What the files import, which the project must depend on. */
  packages?: string[];
  /** The few lines that put the files to use. */
  usage?: string;
  /** What this target could not express. */
  notes?: string[];
}

/** One or more resolved themes in, files out: the same bytes for the same input. */
export type Generate = (themes: readonly ResolvedTheme[], options: TargetOptions) => TargetOutput;

export interface Target {
  id: string;
  label: string;
  /** One sentence for someone who is choosing. */
  description: string;
  /** The usual folder within a project. No two targets write the same path into theirs. */
  folder: string;
  options: readonly (keyof TargetOptions)[];
  /** Its code is loaded when first needed. */
  load: () => Promise<{ generate: Generate }>;
}
