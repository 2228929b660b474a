import { InputError } from '../../shared/errors.ts';
import { MANIFEST_FORMAT, type Manifest, type TargetChoice } from '../../shared/projects/manifest.ts';
import { folderFault, inFolder, MANIFEST_NAME } from '../../shared/projects/paths.ts';
import type { Advice } from '../../shared/projects/plan.ts';
import { findTarget } from '../../shared/targets/index.ts';
import type { TargetOptions } from '../../shared/targets/target.ts';
import { quote } from '../../shared/text/words.ts';
import { printPath } from '../../shared/theme/parse.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import { enclosingPackage } from './detect.ts';
import { checksum, fingerprint } from './fingerprint.ts';
import { manifestTheme, themeChecksum, type ThemeToExport } from './manifest-file.ts';
import { addMissingPackages } from './packages.ts';

/** All that a project should hold. */
export interface Generated {
  manifest: Manifest;
  texts: Map<string, string>;
  advice: Advice;
}

/** Unless the project chose, the Material import follows its pubspec, also when that changes later. */
function optionsInEffect(root: string, { id, folder, options = {} }: TargetChoice): TargetOptions {
  if (options.materialImport || !findTarget(id).options.includes('materialImport')) return options;
  const pubspec = enclosingPackage(root, folder, 'dart');
  if (!pubspec) return options;
  return { ...options, materialImport: pubspec.dependencies.has('material_ui') ? 'material_ui' : 'flutter' };
}

/** Ties the files to all that they were made from. */
export function manifestChecksum(root: string, { themes, targets, files }: Manifest): string {
  const inputs = targets.map((target) => [target.id, target.folder, optionsInEffect(root, target)]);
  return checksum(themes.map(themeChecksum), inputs, files);
}

/** The lines for `lib/main.dart` import from `lib/theme`, and the project may have chosen another folder. */
function usageIn(folder: string, usage: string): string {
  const withinLib = /(?:^|\/)lib\/(.*)/.exec(`${folder}/`)?.[1];
  return withinLib === undefined ? usage : usage.replace(/^import 'theme\//gm, () => `import '${withinLib}`);
}

/** A faulty token is left out of the resolved theme, and would vanish from code that uses it. */
function refuseFaults({ name, tokens }: ResolvedTheme): void {
  const [fault] = tokens.faults;
  if (fault)
    throw new InputError(
      `${quote(name)} has a token to fix first. ${printPath(fault.path)}: ${fault.message}`,
    );
}

export async function generateProject(
  root: string,
  themes: readonly ThemeToExport[],
  targets: TargetChoice[],
): Promise<Generated> {
  const resolved = themes.map((theme) => theme.resolved);
  resolved.forEach(refuseFaults);
  const texts = new Map<string, string>();
  const writers = new Map<string, string>([[MANIFEST_NAME, 'the project itself']]);
  const advice: Advice = { missingPackages: [], installCommands: [], usage: [], notes: [] };

  for (const choice of targets) {
    const target = findTarget(choice.id);
    const fault = folderFault(choice.folder);
    if (fault) throw new InputError(`The folder ${quote(choice.folder)} ${fault}.`);
    const output = (await target.load()).generate(resolved, optionsInEffect(root, choice));
    for (const file of output.files) {
      const path = inFolder(choice.folder, file.path);
      const other = writers.get(path.toLowerCase());
      if (other)
        throw new InputError(`Both ${other} and ${target.id} would write ${path}. Give one another folder.`);
      writers.set(path.toLowerCase(), target.id);
      texts.set(path, file.text);
    }
    addMissingPackages(advice, root, choice.folder, output);
    if (output.usage) advice.usage.push({ target: target.label, text: usageIn(choice.folder, output.usage) });
    for (const note of output.notes ?? []) advice.notes.push(`${target.label}: ${note}`);
  }

  const manifest: Manifest = {
    format: MANIFEST_FORMAT,
    themes: themes.map(manifestTheme),
    targets,
    files: Object.fromEntries(
      [...texts].sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, text]) => [path, fingerprint(path, text)]),
    ),
  };
  return { manifest: { ...manifest, checksum: manifestChecksum(root, manifest) }, texts, advice };
}
