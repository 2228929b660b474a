import type { Manifest } from '../../shared/projects/manifest.ts';
import type { Library } from '../library/index.ts';
import { followThemes } from './follow.ts';
import { readLink, saveLink, type ThemeLink } from './links.ts';

/**
 * Links a folder to the themes in its manifest, adding those that the library lacks, and gives their names.
 * @param takesChanges also make a version of each theme that differs from the library's of that name. Other
 * projects would follow that version, so it is the user's decision.
 */
export function adoptProject(
  library: Library,
  folder: string,
  manifest: Manifest,
  takesChanges = false,
): string[] {
  const note = { message: `From the project ${folder.split(/[/\\]/).at(-1)}` };
  return library.write(() => {
    const added: string[] = [];
    const followed = followThemes(library, readLink(library, folder), manifest);
    const themes = manifest.themes.map(({ name, theme }, index): ThemeLink => {
      const { link, standing, name: libraryName = name } = followed[index] ?? {};
      const known = link?.themeId ?? library.findByName(name)?.id;
      if (known !== undefined && !(takesChanges && standing === 'diverged'))
        return { themeId: known, pinnedVersion: link?.pinnedVersion ?? null };
      const { id, version } = library.addTheme({ ...theme, name: libraryName }, note);
      added.push(libraryName);
      return { themeId: id, pinnedVersion: link?.pinnedVersion ? version : null };
    });
    saveLink(library, folder, { themes, targets: manifest.targets });
    return added;
  });
}
