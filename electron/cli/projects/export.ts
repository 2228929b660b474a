import { InputError } from '../../../shared/errors.ts';
import { entriesOf } from '../../../shared/objects.ts';
import { targetOptionsSchema, type Manifest, type TargetChoice } from '../../../shared/projects/manifest.ts';
import { tidyFolder } from '../../../shared/projects/paths.ts';
import { findTarget, TARGETS } from '../../../shared/targets/index.ts';
import type { TargetOptions } from '../../../shared/targets/target.ts';
import { kebab, listOf, nameKey } from '../../../shared/text/words.ts';
import { detectProject } from '../../projects/detect.ts';
import { exportProject, readReplaceableManifest } from '../../projects/export.ts';
import { readLink, saveLink } from '../../projects/links.ts';
import { themeOfManifest, type ThemeToExport } from '../../projects/manifest-file.ts';
import { ProjectFolder } from '../../projects/project-folder.ts';
import { placeTarget, proposeTargets } from '../../projects/propose.ts';
import type { Context } from '../context.ts';
import { loadSources, type Source } from '../sources.ts';
import { reportExport, type WriteFlags } from './report.ts';

export interface ExportFlags extends WriteFlags, Omit<TargetOptions, 'materialImport'> {
  to: string;
  target?: string;
  materialImport?: TargetOptions['materialImport'] | 'auto';
}

/** Reads `flutter=lib/ui,css`. */
function parseTargets(list: string): { id: string; folder?: string }[] {
  const items = list.split(',').filter((item) => item.trim());
  if (items.length === 0) throw new InputError('--target names no target.');
  const targets = items.map((item) => {
    const [id = '', folder] = item.split(/=(.*)/s);
    return { id: findTarget(id).id, ...(folder !== undefined && { folder: tidyFolder(folder) }) };
  });
  return [...new Map(targets.map((target) => [JSON.stringify(target), target])).values()];
}

/** Sets each option that was given on the targets that read it. An option at its default is left out. */
function withOptions(choices: TargetChoice[], flags: ExportFlags): TargetChoice[] {
  const { controller, materialImport, googleFonts, packageName } = flags;
  const fault = targetOptionsSchema.safeParse({ packageName }).error?.issues[0];
  if (fault) throw new InputError(`--package-name ${fault.message}.`);
  const given = entriesOf<keyof TargetOptions, unknown>({
    controller,
    materialImport,
    googleFonts,
    packageName,
  });
  const reads = (id: string, key: keyof TargetOptions): boolean => findTarget(id).options.includes(key);
  for (const [key] of given.filter(([key]) => !choices.some(({ id }) => reads(id, key)))) {
    const readers = TARGETS.map(({ id }) => id).filter((id) => reads(id, key));
    throw new InputError(`--${kebab(key)} needs the target ${listOf(readers, 'or')}.`);
  }
  return choices.map(({ id, folder, options }) => {
    const all = { ...options, ...Object.fromEntries(given.filter(([key]) => reads(id, key))) };
    const set = Object.entries<unknown>(all).filter(
      ([, value]) => value && value !== 'none' && value !== 'auto',
    );
    return { id, folder, ...(set.length > 0 && { options: Object.fromEntries(set) }) };
  });
}

/** A target that the project already has keeps its folder and options. */
function chooseTargets(
  root: string,
  old: Manifest | undefined,
  named?: ReturnType<typeof parseTargets>,
): TargetChoice[] {
  const facts = detectProject(root);
  if (!named) return old?.targets.length ? old.targets : proposeTargets(facts);
  return named.map((target) => ({
    ...(old?.targets.find(({ id }) => id === target.id) ?? placeTarget(target.id, facts)),
    ...target,
  }));
}

/** A source that failed may be one of the project's themes, so none of those is dropped. */
function withEarlierThemes(themes: ThemeToExport[], old: Manifest | undefined): ThemeToExport[] {
  const waiting = new Map(themes.toReversed().map((theme) => [nameKey(theme.resolved.name), theme]));
  const earlier = (old?.themes ?? []).map((entry) => {
    const theme = waiting.get(nameKey(entry.name));
    waiting.delete(nameKey(entry.name));
    return theme ?? themeOfManifest(entry);
  });
  return [...new Set([...earlier, ...themes])];
}

async function link(
  root: string,
  sources: Source[],
  targets: TargetChoice[],
  keepsEarlier: boolean,
  context: Context,
): Promise<void> {
  const themes = sources.flatMap(({ library }) =>
    library ? [{ themeId: library.themeId, pinnedVersion: library.isPinned ? library.version : null }] : [],
  );
  if (themes.length === 0) return;
  const library = await context.library();
  const earlier = (keepsEarlier && readLink(library, root)?.themes) || [];
  saveLink(library, root, { themes: [...themes, ...earlier], targets });
}

export async function runExport(texts: string[], flags: ExportFlags, context: Context): Promise<void> {
  if (flags.to.trim() === '') throw new InputError('--to names no folder.');
  const named = flags.target === undefined ? undefined : parseTargets(flags.target);
  const sources: Source[] = [];
  for await (const source of loadSources(texts, context)) sources.push(source);
  if (sources.length === 0) return;
  const isPartial = new Set(sources.map(({ source }) => source)).size < new Set(texts).size;

  try {
    const project = new ProjectFolder(flags.to);
    const old = readReplaceableManifest(project, flags.force);
    const targets = withOptions(chooseTargets(project.root, old, named), flags);
    const given = sources.map(({ resolved, library }) => ({
      resolved,
      version: library?.version ?? undefined,
    }));
    const themes = isPartial ? withEarlierThemes(given, old) : given;
    const outcome = await exportProject({ folder: project.root, themes, targets }, flags);
    reportExport(flags.to, outcome, flags, context.output);
    if (!flags.dryRun && outcome.result.status !== 'conflict')
      await link(project.root, sources, targets, isPartial, context);
  } catch (error) {
    context.output.fail(flags.to, error);
  }
}
