import { InputError } from '../../shared/errors.ts';
import { diffFile, type DiffLine } from '../../shared/projects/file-diff.ts';
import type { TargetChoice } from '../../shared/projects/manifest.ts';
import type { ExportResult } from '../../shared/projects/plan.ts';
import type { Job, JobResult, ProjectStatus, Setup } from '../../shared/projects/project.ts';
import { TARGETS } from '../../shared/targets/index.ts';
import type { Library } from '../library/index.ts';
import { adoptProject } from './adopt.ts';
import { detectProject } from './detect.ts';
import { exportProject, type ExportOutcome } from './export.ts';
import { requestFor, runJobs, type Watch } from './jobs.ts';
import { linkedFolders, readLink, saveLink, unlink } from './links.ts';
import { readManifest, requireManifest } from './manifest-file.ts';
import { existingProject, realFolder } from './project-folder.ts';
import { proposeTargets, suitTarget } from './propose.ts';
import { scanForProjects } from './scan.ts';
import { projectStatus } from './status.ts';

export type LocatedStatus = ProjectStatus & { folder: string };

/** The plan that is on screen, so that looking through its files generates nothing again. */
let lastPlan: { key: string; outcome: ExportOutcome } | undefined;

/** All that the window does with projects. */
export class ProjectService {
  constructor(
    private readonly library: Library,
    private readonly watch: Watch,
  ) {}

  async status(chosen: string): Promise<LocatedStatus> {
    const folder = readLink(this.library, chosen) ? chosen : realFolder(chosen);
    return { folder, ...(await projectStatus(this.library, folder)) };
  }

  list(): Promise<LocatedStatus[]> {
    return Promise.all(linkedFolders(this.library).map((folder) => this.status(folder)));
  }

  async scan(parent: string): Promise<LocatedStatus[]> {
    const folders = await scanForProjects(parent, this.watch.isCancelled);
    return this.watch.isCancelled() ? [] : Promise.all(folders.map((folder) => this.status(folder)));
  }

  suit(folder: string): TargetChoice[] {
    const facts = detectProject(folder);
    return TARGETS.map(({ id }) => suitTarget(id, facts));
  }

  link(folders: string[], themeId?: number): string[] {
    const { library } = this;
    return library.write(() =>
      folders.flatMap((folder) => {
        const manifest = readManifest(existingProject(folder));
        if (manifest) return adoptProject(library, folder, manifest);
        if (themeId === undefined) throw new InputError('Open the theme that these projects should get.');
        saveLink(library, folder, {
          themes: [{ themeId, pinnedVersion: null }],
          targets: proposeTargets(detectProject(folder)),
        });
        return [];
      }),
    );
  }

  takeThemes(folder: string): string[] {
    return adoptProject(this.library, folder, requireManifest(existingProject(folder)), true);
  }

  unlink(folder: string): void {
    unlink(this.library, folder);
  }

  move(folder: string, chosen: string): string {
    const { library } = this;
    const { root } = existingProject(chosen);
    const link = readLink(library, folder);
    if (!link || readLink(library, root)) throw new InputError('That folder is linked already.');
    library.write(() => {
      unlink(library, folder);
      saveLink(library, root, link);
    });
    return root;
  }

  async plan(folder: string, setup?: Setup): Promise<ExportResult> {
    return (await this.planAnew(folder, setup)).result;
  }

  async diff(folder: string, path: string, setup?: Setup): Promise<DiffLine[]> {
    const isLast = lastPlan?.key === JSON.stringify([folder, setup]);
    const { changes } = lastPlan && isLast ? lastPlan.outcome : await this.planAnew(folder, setup);
    const change = changes.find((candidate) => candidate.path === path);
    if (!change) throw new InputError('That file is not part of the export.');
    const before = change.before?.toString() ?? '';
    return diffFile(before, change.action === 'keep' ? before : (change.after ?? ''));
  }

  export(jobs: (Job & { folder: string })[]): Promise<JobResult[]> {
    return runJobs(this.library, jobs, this.watch);
  }

  private async planAnew(folder: string, setup?: Setup): Promise<ExportOutcome> {
    const outcome = await exportProject(requestFor(this.library, folder, setup), { dryRun: true });
    lastPlan = { key: JSON.stringify([folder, setup]), outcome };
    return outcome;
  }
}
