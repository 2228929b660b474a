import { InputError } from '../../shared/errors.ts';
import { parseManifest, type Manifest, type ManifestTheme } from '../../shared/projects/manifest.ts';
import { MANIFEST_NAME } from '../../shared/projects/paths.ts';
import { resolveAsShipped, shippedColors } from '../../shared/projects/shipped-colors.ts';
import { decodeText, MAX_TEXT_BYTES } from '../../shared/text/decode.ts';
import { parseJson } from '../../shared/text/json.ts';
import { resolveTheme, type ResolvedTheme } from '../../shared/theme/resolve.ts';
import { checksum, plainText } from './fingerprint.ts';
import type { ProjectFolder } from './project-folder.ts';

/** A theme on its way into a project. */
export interface ThemeToExport {
  resolved: ResolvedTheme;
  version?: number;
}

/** A `theme-studio.json` that cannot be used. */
export class ManifestError extends InputError {}

/** The project's `theme-studio.json`, if it has one. */
export function readManifest(project: ProjectFolder): Manifest | undefined {
  const bytes = project.read(MANIFEST_NAME);
  if (!bytes) return undefined;
  try {
    // Thousands of themes pass the limit for imported files, and we must read whatever we write.
    const text = bytes.length > MAX_TEXT_BYTES ? plainText(bytes.toString()) : decodeText(bytes).text;
    if (/^<{7} /m.test(text)) throw new InputError('It has an unresolved merge conflict.');
    return parseManifest(parseJson(text)).manifest;
  } catch (error) {
    throw error instanceof InputError ? new ManifestError(`${MANIFEST_NAME}: ${error.message}`) : error;
  }
}

export function requireManifest(project: ProjectFolder): Manifest {
  const manifest = readManifest(project);
  if (!manifest)
    throw new InputError(`There is no ${MANIFEST_NAME} here. Export a theme to this folder first.`);
  return manifest;
}

export const themeChecksum = ({ theme, colors }: Pick<ManifestTheme, 'theme' | 'colors'>): string =>
  checksum(theme, colors);

export function manifestTheme({ resolved, version }: ThemeToExport): ManifestTheme {
  const values = { theme: resolved.theme, colors: shippedColors(resolved) };
  return { name: resolved.name, ...(version && { version }), ...values, checksum: themeChecksum(values) };
}

/** A theme as the project has it. One that was changed by hand is resolved anew, and is no version any more. */
export function themeOfManifest(entry: ManifestTheme): ThemeToExport {
  if (!entry.colors || entry.checksum !== themeChecksum(entry))
    return { resolved: resolveTheme(entry.theme) };
  return { resolved: resolveAsShipped(entry.theme, entry.colors), version: entry.version };
}
