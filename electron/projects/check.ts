import { own } from '../../shared/objects.ts';
import type { Manifest } from '../../shared/projects/manifest.ts';
import { MANIFEST_NAME } from '../../shared/projects/paths.ts';
import type { FileProblem } from '../../shared/projects/project.ts';
import { fingerprint } from './fingerprint.ts';
import { generateProject, manifestChecksum } from './generate.ts';
import { pendingSteps } from './journal.ts';
import { themeOfManifest } from './manifest-file.ts';
import type { ProjectFolder } from './project-folder.ts';

export interface CheckResult {
  problems: FileProblem[];
  /** An export stopped halfway. The next one undoes it. */
  interrupted: boolean;
}

/**
 * The files that the manifest's themes give. While its checksum holds, those are the recorded ones, so a
 * newer Theme Studio that would word them differently does not fail a project that nobody changed.
 */
async function expectedFiles({ root }: ProjectFolder, manifest: Manifest): Promise<Manifest['files']> {
  if (manifest.checksum === manifestChecksum(root, manifest)) return manifest.files;
  return (await generateProject(root, manifest.themes.map(themeOfManifest), manifest.targets)).manifest.files;
}

/** Compares a project's files with its `theme-studio.json`, and writes nothing. */
export async function checkProject(project: ProjectFolder, manifest: Manifest): Promise<CheckResult> {
  const expected = await expectedFiles(project, manifest);
  const halfWritten = new Set(pendingSteps(project.root).map(({ path }) => path));

  const problemOf = (path: string): FileProblem['problem'] | undefined => {
    const bytes = project.read(path);
    const print = bytes && fingerprint(path, bytes.toString());
    if (print === own(expected, path)) return undefined;
    if (!print) return 'missing';
    return print === own(manifest.files, path) || halfWritten.has(path) ? 'stale' : 'edited';
  };
  const problems = Object.keys({ ...manifest.files, ...expected }).flatMap((path) => {
    const problem = problemOf(path);
    return problem ? [{ path, problem }] : [];
  });
  const isMisrecorded = Object.keys(expected).some((path) => expected[path] !== own(manifest.files, path));
  if (isMisrecorded && problems.length === 0) problems.push({ path: MANIFEST_NAME, problem: 'stale' });
  return { problems, interrupted: halfWritten.size > 0 };
}
