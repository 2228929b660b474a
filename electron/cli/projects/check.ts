import { MANIFEST_NAME } from '../../../shared/projects/paths.ts';
import type { FileProblem } from '../../../shared/projects/project.ts';
import { checkProject, type CheckResult } from '../../projects/check.ts';
import { requireManifest } from '../../projects/manifest-file.ts';
import { existingProject } from '../../projects/project-folder.ts';
import type { Output } from '../output.ts';

const WORDS: Record<FileProblem['problem'], string> = {
  edited: 'was edited by hand',
  missing: 'is missing',
  stale: `is stale: ${MANIFEST_NAME} no longer gives it`,
};

function describeFindings(folder: string, { problems, interrupted }: CheckResult): string[] {
  const force = problems.some(({ problem }) => problem === 'edited')
    ? ' --force, which backs up the edits'
    : '';
  return [
    `${folder}: ${interrupted ? 'an export was interrupted.' : `does not match its ${MANIFEST_NAME}.`}`,
    ...problems.map(({ path, problem }) => `  ${path} ${WORDS[problem]}`),
    `To write the files again: theme-studio sync ${/^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`}${force}`,
  ];
}

export async function runCheck(folders: string[], output: Output): Promise<void> {
  for (const folder of folders) {
    try {
      const project = existingProject(folder);
      const result = await checkProject(project, requireManifest(project));
      const ok = result.problems.length === 0 && !result.interrupted;
      output.result({ project: folder, ok, ...result }, () =>
        ok ? [`${folder}: up to date.`] : describeFindings(folder, result),
      );
      if (!ok) output.finding();
    } catch (error) {
      output.fail(folder, error);
    }
  }
}
