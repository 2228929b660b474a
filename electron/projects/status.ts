import { homedir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../../shared/errors.ts';
import { MANIFEST_NAME } from '../../shared/projects/paths.ts';
import type {
  FileProblem,
  ProjectState,
  ProjectStatus,
  ThemeStanding,
} from '../../shared/projects/project.ts';
import { findTarget } from '../../shared/targets/index.ts';
import { count } from '../../shared/text/words.ts';
import type { Library } from '../library/index.ts';
import { checkProject, type CheckResult } from './check.ts';
import { detectProject } from './detect.ts';
import { followThemes } from './follow.ts';
import { readLink } from './links.ts';
import { readManifest } from './manifest-file.ts';
import { isFolder, ProjectFolder } from './project-folder.ts';
import { proposeTargets } from './propose.ts';

function shownFolder(folder: string): string {
  const home = homedir();
  return folder.startsWith(home + path.sep) ? `~${folder.slice(home.length)}` : folder;
}

function behindText(themes: ThemeStanding[], behind: ThemeStanding[]): string {
  if (themes.length > 1) return `${count(behind.length, 'theme')} behind`;
  const { link, version = Infinity } = behind[0] ?? {};
  const distance = (link?.pinnedVersion ?? link?.latestVersion ?? 0) - version;
  return distance > 0 ? `${count(distance, 'version')} behind` : 'Behind the library';
}

function stateOf(themes: ThemeStanding[], { problems, interrupted }: CheckResult): ProjectState {
  const say = (kind: FileProblem['problem'], one: string, several: string): string | undefined => {
    const [first, ...others] = problems.filter(({ problem }) => problem === kind);
    return (
      first &&
      (others.length ? `${others.length + 1} files ${several}` : `${path.posix.basename(first.path)} ${one}`)
    );
  };
  const behind = themes.filter(({ standing }) => standing === 'behind');
  const candidates: [ProjectState['kind'], string | false | undefined][] = [
    ['edited', say('edited', 'was edited by hand', 'were edited by hand')],
    ['diverged', themes.some(({ standing }) => standing === 'diverged') && 'Theme changed in the folder'],
    ['behind', interrupted && 'An export was interrupted'],
    ['behind', behind.length > 0 && behindText(themes, behind)],
    ['behind', say('missing', 'is missing', 'are missing')],
    ['behind', say('stale', 'is stale', 'are stale')],
  ];
  const [kind, text] = candidates.find(([, text]) => text) ?? [];
  return kind && text ? { kind, text } : { kind: 'upToDate', text: 'Up to date' };
}

/** Where a folder stands. It generates no code unless `theme-studio.json` was changed by hand, and never throws. */
export async function projectStatus(library: Library, folder: string): Promise<ProjectStatus> {
  const link = readLink(library, folder);
  const facts = detectProject(folder);
  const status: ProjectStatus = {
    name: facts.name,
    shownFolder: shownFolder(folder),
    kind: facts.kind,
    isLinked: link !== undefined,
    hasManifest: false,
    themes: followThemes(library, link, undefined).map(({ next, ...theme }) => theme),
    targets: link?.targets ?? proposeTargets(facts),
    state: { kind: 'new', text: 'Not exported yet' },
  };
  if (!isFolder(folder)) return { ...status, state: { kind: 'missing', text: 'Folder is missing' } };
  try {
    const project = new ProjectFolder(folder);
    const manifest = readManifest(project);
    if (!manifest) return status;
    const targets = manifest.targets.map((target) => ({ ...target, id: findTarget(target.id).id }));
    const themes = followThemes(library, link, manifest).map(({ next, ...theme }) => theme);
    return {
      ...status,
      hasManifest: true,
      themes,
      targets,
      state: stateOf(themes, await checkProject(project, manifest)),
    };
  } catch (error) {
    const detail = messageOf(error);
    const text = detail.startsWith(MANIFEST_NAME) ? `Cannot read ${MANIFEST_NAME}` : 'Cannot be checked';
    return { ...status, state: { kind: 'unreadable', text, detail } };
  }
}
