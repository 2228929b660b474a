import type { TargetChoice } from '../../shared/projects/manifest.ts';
import { findTarget } from '../../shared/targets/index.ts';
import { controllerFor, type ProjectFacts } from './detect.ts';

/** Where a target belongs in this project. */
export function placeTarget(id: string, { android, kind, hasSrc }: ProjectFacts): TargetChoice {
  const target = findTarget(id);
  const choice = { id: target.id, folder: target.folder };
  if (android && target.id === 'android') return { ...choice, folder: `${android.main}/res` };
  if (android?.namespace && target.id === 'compose') {
    const packageName = `${android.namespace}.ui.theme`;
    const folder = `${android.main}/${android.sources}/${packageName.replaceAll('.', '/')}`;
    return { ...choice, folder, options: { packageName } };
  }
  if (kind === 'web' && hasSrc && ['css', 'tailwind'].includes(target.id))
    return { ...choice, folder: 'src/theme' };
  return choice;
}

/** A target in its place, with the options that suit the packages which the project already uses. */
export function suitTarget(id: string, facts: ProjectFacts): TargetChoice {
  const choice = placeTarget(id, facts);
  const { options } = findTarget(id);
  const controller = facts.pubspec && options.includes('controller') && controllerFor(facts.pubspec);
  const googleFonts = options.includes('googleFonts') && facts.pubspec?.dependencies.has('google_fonts');
  if (!controller && !googleFonts) return choice;
  return { ...choice, options: { ...(controller && { controller }), ...(googleFonts && { googleFonts }) } };
}

function proposedIds({ kind, pubspec, packageJson, android }: ProjectFacts): string[] {
  switch (kind) {
    case 'flutter':
      return [
        pubspec?.dependencies.has('flex_color_scheme') ? 'flex' : 'flutter',
        ...(pubspec?.dependencies.has('mix') ? ['mix'] : []),
      ];
    case 'android':
      return android?.usesCompose ? ['compose', 'android'] : ['android'];
    case 'web':
      return packageJson?.dependencies.has('tailwindcss') ? ['css', 'tailwind'] : ['css'];
    case 'other':
      return ['flutter'];
  }
}

export const proposeTargets = (facts: ProjectFacts): TargetChoice[] =>
  proposedIds(facts).map((id) => suitTarget(id, facts));
