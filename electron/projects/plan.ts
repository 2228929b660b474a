import { isEqual, own } from '../../shared/objects.ts';
import type { Manifest } from '../../shared/projects/manifest.ts';
import { MANIFEST_NAME } from '../../shared/projects/paths.ts';
import type { Conflict, PlannedFile } from '../../shared/projects/plan.ts';
import { printJson } from '../../shared/text/json.ts';
import { fingerprint, hasOurMark, sha256 } from './fingerprint.ts';
import type { Generated } from './generate.ts';
import type { ProjectFolder } from './project-folder.ts';

/** A planned file with what it holds now and what it will hold. */
export interface Change extends PlannedFile {
  before?: Buffer;
  after?: string;
}

/** A file that Git checked out with Windows line ends keeps them, so that its diff stays small. */
const withLineEndsOf = (before: Buffer | undefined, text: string): string =>
  before?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;

function planManifest(project: ProjectFolder, old: Manifest | undefined, manifest: Manifest): Change {
  const path = MANIFEST_NAME;
  const before = project.read(path);
  if (isEqual(old, manifest)) return { path, action: 'keep', before };
  const after = withLineEndsOf(before, printJson(manifest));
  if (!before) return { path, action: 'create', after };
  return { path, action: 'update', before, after, ...(!old && { conflict: 'foreign' }) };
}

/**
 * What it takes to get from the files on disk to the generated ones, in the order in which to do it.
 * @param halfWritten the SHA-256 of each file that an interrupted export may have put in place
 */
export function planChanges(
  project: ProjectFolder,
  old: Manifest | undefined,
  { manifest, texts }: Generated,
  halfWritten = new Map<string, string | undefined>(),
): Change[] {
  const recorded = old?.files ?? {};
  // Where case does not count, a file whose name changes only in case is found under both names.
  const recordedInAnyCase = new Map(
    Object.entries(recorded).map(([path, print]) => [path.toLowerCase(), print]),
  );

  const planFile = (path: string, text?: string): Change[] => {
    const before = project.read(path);
    if (!before) return text === undefined ? [] : [{ path, action: 'create', after: text }];
    const current = before.toString();
    if (current === text) return [{ path, action: 'keep', before }];
    const print = fingerprint(path, current);
    if (print === own(manifest.files, path)) return [{ path, action: 'keep', before }];

    const written = own(recorded, path) ?? recordedInAnyCase.get(path.toLowerCase());
    const isOurs = (print === written && hasOurMark(current)) || halfWritten.get(path) === sha256(before);
    const conflict: Conflict = written && print !== written ? 'edited' : 'foreign';
    const change =
      text === undefined
        ? { action: 'delete' as const }
        : { action: 'update' as const, after: withLineEndsOf(before, text) };
    return [{ path, ...change, before, ...(!isOurs && { conflict }) }];
  };

  const removals = Object.keys(recorded).flatMap((path) => (texts.has(path) ? [] : planFile(path)));
  const removed = new Set(removals.map(({ path }) => project.locate(path).toLowerCase()));
  const writes = [...texts].flatMap(([path, text]): Change[] =>
    // Another spelling of a file that is being removed, by case or through a link, must be written anew.
    planFile(path, text).map((change) =>
      change.action === 'keep' && removed.has(project.locate(path).toLowerCase())
        ? { ...change, action: 'update', after: text }
        : change,
    ),
  );
  return [...removals, ...writes, planManifest(project, old, manifest)];
}

export const withoutContents = ({ before, after, ...file }: Change): PlannedFile => file;
