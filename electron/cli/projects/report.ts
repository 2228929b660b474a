import { diffFile } from '../../../shared/projects/file-diff.ts';
import { MANIFEST_NAME } from '../../../shared/projects/paths.ts';
import { CONFLICT_WORDS, describeChanges, type ExportResult } from '../../../shared/projects/plan.ts';
import { count, listOf } from '../../../shared/text/words.ts';
import type { ExportOutcome } from '../../projects/export.ts';
import type { Change } from '../../projects/plan.ts';
import type { Output } from '../output.ts';

export interface WriteFlags {
  dryRun?: boolean;
  diff?: boolean;
  force?: boolean;
}

const MOST_FILES_LISTED = 40;
const SIGNS = { same: ' ', added: '+', removed: '-', gap: '@' };

const diffOf = ({ before, after }: Change): string[] =>
  diffFile(before?.toString() ?? '', after ?? '').map(({ kind, text }) => `${SIGNS[kind]} ${text}`);

function headline({ status, files }: ExportResult): string {
  switch (status) {
    case 'written':
      return `${describeChanges(files)}.`;
    case 'unchanged':
      return 'up to date.';
    case 'planned':
      return `${describeChanges(files)} planned. Nothing was written.`;
    case 'conflict':
      return `nothing was written, because of ${count(files.filter(({ conflict }) => conflict).length, 'file')}.`;
  }
}

function fileLines({ result, changes }: ExportOutcome, flags: WriteFlags): string[] {
  const isRefusal = result.status === 'conflict' && !flags.dryRun;
  const worthListing = changes.filter(({ action, conflict }) => (isRefusal ? conflict : action !== 'keep'));
  const isCut = result.status === 'written' && !flags.diff && worthListing.length > MOST_FILES_LISTED;
  const lines = (isCut ? worthListing.slice(0, MOST_FILES_LISTED) : worthListing).flatMap((change) => [
    `  ${isRefusal ? '' : `${change.action}  `}${change.path}${change.conflict ? ` ${CONFLICT_WORDS[change.conflict]}` : ''}`,
    ...(flags.diff ? diffOf(change).map((line) => `    ${line}`) : []),
  ]);
  return isCut ? [...lines, `  and ${worthListing.length - MOST_FILES_LISTED} more`] : lines;
}

function adviceLines({
  status,
  files,
  backup,
  missingPackages,
  installCommands,
  usage,
}: ExportResult): string[] {
  if (status === 'conflict') {
    return [
      ...(files.some(({ conflict }) => conflict === 'diverged')
        ? ['To keep those changes, import the folder first.']
        : []),
      'Add --force to back them up and go ahead.',
    ];
  }
  // How to use the files matters when there are new ones.
  const hasNewFiles =
    status === 'written' && files.some(({ action, path }) => action === 'create' && path !== MANIFEST_NAME);
  return [
    ...(backup ? [`What was replaced is kept in ${backup}.`] : []),
    ...(missingPackages.length ? [`The project still has to add ${listOf(missingPackages)}.`] : []),
    ...installCommands.map((command) => `  ${command}`),
    ...(hasNewFiles ? usage : []).flatMap(({ target, text }) => [
      '',
      `${target}:`,
      text.trimEnd().replace(/^(?=.)/gm, '  '),
    ]),
  ];
}

/** Prints what an export did or would do to one project. */
export function reportExport(
  project: string,
  outcome: ExportOutcome,
  flags: WriteFlags,
  output: Output,
): void {
  const { result, changes } = outcome;
  const { status, missingPackages, backup, notes } = result;
  const files = flags.diff
    ? changes.map((change, index) => ({
        ...result.files[index],
        ...(change.action !== 'keep' && { diff: diffOf(change) }),
      }))
    : result.files;
  for (const note of notes) output.note(project, note);
  output.result({ project, status, files, missingPackages, backup }, () => [
    `${project}: ${headline(result)}`,
    ...fileLines(outcome, flags),
    ...adviceLines(result),
  ]);
  if (status === 'conflict') output.finding();
}
