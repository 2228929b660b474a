import type { Project } from '../../shared/ipc/projects.ts';
import type { TargetChoice } from '../../shared/projects/manifest.ts';
import type { ProjectKind, ProjectState } from '../../shared/projects/project.ts';
import { findTarget } from '../../shared/targets/index.ts';
import type { CONTROLLERS } from '../../shared/targets/target.ts';

export const CONTROLLER_LABELS: Record<(typeof CONTROLLERS)[number], string> = {
  none: 'None',
  changeNotifier: 'ChangeNotifier',
  provider: 'Provider',
  riverpod: 'Riverpod',
  bloc: 'BLoC',
};

export const KIND_LABELS: Record<ProjectKind, string> = {
  flutter: 'Flutter project',
  android: 'Android project',
  web: 'Web project',
  other: 'Folder',
};

export const STATE_TONES: Record<ProjectState['kind'], string> = {
  upToDate: 'good',
  new: '',
  behind: 'warn',
  diverged: 'bad',
  edited: 'bad',
  missing: 'bad',
  unreadable: 'bad',
};

/** `Flutter, Riverpod`. */
export function describeTargets(targets: TargetChoice[]): string {
  const labels = targets.flatMap(({ id, options }) => [
    findTarget(id).label,
    ...(options?.controller && options.controller !== 'none' ? [CONTROLLER_LABELS[options.controller]] : []),
  ]);
  return [...new Set(labels)].join(', ');
}

/** `Harbor · pinned to v5`. */
export function describeThemes({ themes }: Project): string {
  const [only] = themes;
  if (!only || themes.length > 1) return only ? `${themes.length} themes` : 'None';
  const pinned = only.link?.pinnedVersion;
  return `${only.name} · ${!only.link ? 'not linked' : pinned ? `pinned to v${pinned}` : 'latest'}`;
}
