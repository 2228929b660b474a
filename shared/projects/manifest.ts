import * as z from 'zod';
import { InputError } from '../errors.ts';
import { isRecord } from '../objects.ts';
import { CONTROLLERS, MATERIAL_IMPORTS, type TargetOptions } from '../targets/target.ts';
import { quote } from '../text/words.ts';
import { parseTheme, printPath } from '../theme/parse.ts';
import { flag, listOfValues, oneOf } from '../theme/schema/fields.ts';
import type { Theme } from '../theme/theme.ts';
import {
  folderFault,
  MANIFEST_NAME,
  PACKAGE_NAME,
  PACKAGE_NAME_RULE,
  pathFault,
  tidyFolder,
} from './paths.ts';
import type { ShippedColors } from './shipped-colors.ts';

export const MANIFEST_FORMAT = 1;

export interface ManifestTheme {
  name: string;
  /** Its number in the library that it was exported from. */
  version?: number;
  theme: Theme;
  colors?: ShippedColors;
  /** Of `theme` and `colors`. Once either is changed by hand, `colors` no longer counts. */
  checksum?: string;
}

export interface TargetChoice {
  id: string;
  folder: string;
  options?: TargetOptions;
}

/** A project's `theme-studio.json`. */
export interface Manifest {
  format: typeof MANIFEST_FORMAT;
  themes: ManifestTheme[];
  targets: TargetChoice[];
  /** The fingerprint of each file that was written. */
  files: Record<string, string>;
  /** Of all the above. While it holds, these files are known to come from these themes and targets. */
  checksum?: string;
}

const text = z.string('must be text in quotes');
const AN_OBJECT = 'must be an object, in { }';
const A_VERSION = 'must be a whole number from 1';

export const targetOptionsSchema = z.object(
  {
    materialImport: oneOf(MATERIAL_IMPORTS).optional(),
    controller: oneOf(CONTROLLERS).optional(),
    googleFonts: flag.optional(),
    packageName: text.regex(PACKAGE_NAME, PACKAGE_NAME_RULE).optional(),
  },
  AN_OBJECT,
);

export const targetChoiceSchema = z.object(
  { id: text, folder: text.transform(tidyFolder), options: targetOptionsSchema.optional() },
  AN_OBJECT,
);

const themeEntrySchema = z.object(
  {
    version: z.number(A_VERSION).int(A_VERSION).min(1, A_VERSION).optional(),
    theme: z.custom(isRecord, AN_OBJECT),
    colors: z.record(z.string(), text, AN_OBJECT).optional(),
    checksum: text.optional(),
  },
  AN_OBJECT,
);

const manifestSchema = z.object(
  {
    format: z.literal(MANIFEST_FORMAT, `must be ${MANIFEST_FORMAT}`),
    themes: listOfValues(themeEntrySchema).min(1, 'must list at least one theme'),
    targets: listOfValues(targetChoiceSchema),
    files: z.record(z.string(), text, AN_OBJECT).default({}),
    checksum: text.optional(),
  },
  AN_OBJECT,
);

function checkPaths({ targets, files }: Pick<Manifest, 'targets' | 'files'>): void {
  for (const { id, folder } of targets) {
    const fault = folderFault(folder);
    if (fault) throw new InputError(`The folder ${quote(folder)} of the target ${quote(id)} ${fault}.`);
  }
  for (const path of Object.keys(files)) {
    const fault = path.toLowerCase() === MANIFEST_NAME ? 'is not a generated file' : pathFault(path);
    if (fault) throw new InputError(`The file ${quote(path)} ${fault}.`);
  }
}

/** Checks the parsed JSON of a `theme-studio.json`, which anyone may have written. */
export function parseManifest(json: unknown): { manifest: Manifest; notes: string[] } {
  if (isRecord(json) && typeof json.format === 'number' && json.format > MANIFEST_FORMAT) {
    throw new InputError(
      `It is in format ${json.format}, from a newer Theme Studio; this one reads format ${MANIFEST_FORMAT}. Update to open it.`,
    );
  }
  const { data, error } = manifestSchema.safeParse(json);
  if (error) {
    const faults = error.issues
      .slice(0, 3)
      .map(({ path, message }) => `${printPath(path) || 'It'} ${message}.`);
    throw new InputError(faults.join(' '));
  }
  checkPaths(data);
  const notes: string[] = [];
  const themes = data.themes.map((entry, index): ManifestTheme => {
    const located = (message: string): string => `themes[${index}].theme: ${message}`;
    try {
      const parsed = parseTheme(entry.theme);
      notes.push(...parsed.notes.map(located));
      return { name: parsed.theme.name, ...entry, theme: parsed.theme };
    } catch (fault) {
      throw fault instanceof InputError ? new InputError(located(fault.message)) : fault;
    }
  });
  return { manifest: { ...data, themes }, notes };
}
