import { isEqual } from '../../shared/objects.ts';
import type { Manifest, ManifestTheme } from '../../shared/projects/manifest.ts';
import type { ThemeStanding } from '../../shared/projects/project.ts';
import { nameKey } from '../../shared/text/words.ts';
import type { Library } from '../library/index.ts';
import type { ExportRequest } from './export.ts';
import { readLink, type Link, type ThemeLink } from './links.ts';
import {
  manifestTheme,
  readManifest,
  requireManifest,
  themeChecksum,
  themeOfManifest,
  type ThemeToExport,
} from './manifest-file.ts';
import { existingProject } from './project-folder.ts';

/** A project's theme, and how to get what it should be after the next export. */
export interface FollowedTheme extends ThemeStanding {
  next: () => ThemeToExport;
}

export function libraryTheme(library: Library, themeId: number, which?: number | 'draft'): ThemeToExport {
  const { resolved, version } = library.sourceOf(themeId, which);
  return { resolved, version: version ?? undefined };
}

/** Version numbers mean nothing in a teammate's library, so what a project has is recognized by content. */
function follow(library: Library, themeLink: ThemeLink, entry?: ManifestTheme): FollowedTheme {
  const { themeId, pinnedVersion } = themeLink;
  const { name = '', latestVersion = 0 } = library.findTheme(themeId) ?? {};
  const known = { name, link: { ...themeLink, latestVersion } };
  const next = (): ThemeToExport => libraryTheme(library, themeId, pinnedVersion ?? undefined);
  if (!entry) return { ...known, standing: 'behind', next };

  const has = themeChecksum(entry);
  const isExactly = (theme: ThemeToExport): boolean => manifestTheme(theme).checksum === has;
  const wanted = next();
  const current = { ...known, standing: 'current' as const, version: wanted.version };
  if (isExactly(wanted))
    return { ...current, next: () => ({ ...next(), version: entry.version ?? wanted.version }) };

  const alike = library
    .history(themeId)
    .versions.filter(({ theme }) => isEqual({ ...theme, name }, { ...entry.theme, name }))
    .map(({ number }) => number);
  const exact = alike.find((number) => isExactly(libraryTheme(library, themeId, number)));
  // The same settings from another engine: the project keeps the colors that it has.
  if (!exact && alike.includes(wanted.version ?? 0))
    return { ...current, next: () => themeOfManifest(entry) };
  const version = exact ?? alike[0];
  const wasDraftOrFile = !entry.version && entry.checksum === has;
  return { ...known, standing: version || wasDraftOrFile ? 'behind' : 'diverged', version, next };
}

/** Pairs each theme of a manifest with a link: by today's name, or else by one that it had before. */
function pairLinks(
  library: Library,
  links: ThemeLink[],
  entries: ManifestTheme[],
): Map<ManifestTheme, ThemeLink> {
  const pairs = new Map<ManifestTheme, ThemeLink>();
  const waiting = new Map(entries.toReversed().map((entry) => [nameKey(entry.name), entry]));
  const pair = (link: ThemeLink, names: string[]): boolean => {
    const entry = names.map((name) => waiting.get(nameKey(name))).find(Boolean);
    if (!entry) return false;
    pairs.set(entry, link);
    return waiting.delete(nameKey(entry.name));
  };
  const renamed = links.filter((link) => !pair(link, [library.findTheme(link.themeId)?.name ?? '']));
  for (const link of renamed)
    pair(
      link,
      library.history(link.themeId).versions.map(({ theme }) => theme.name),
    );
  return pairs;
}

/** The manifest says which themes a project has; the links say which of them follow the library. */
export function followThemes(
  library: Library | undefined,
  link: Link | undefined,
  manifest: Manifest | undefined,
): FollowedTheme[] {
  const unlinked = (entry: ManifestTheme): FollowedTheme => ({
    name: entry.name,
    standing: 'current',
    next: () => themeOfManifest(entry),
  });
  if (!library || !link) return manifest?.themes.map(unlinked) ?? [];
  if (!manifest) return link.themes.map((themeLink) => follow(library, themeLink));
  const pairs = pairLinks(library, link.themes, manifest.themes);
  return manifest.themes.map((entry) => {
    const themeLink = pairs.get(entry);
    return themeLink ? follow(library, themeLink, entry) : unlinked(entry);
  });
}

/** What exporting a project again means: its linked themes from the library, and the others as it has them. */
export function syncRequest(library: Library | undefined, folder: string): ExportRequest {
  const project = existingProject(folder);
  const link = library && readLink(library, project.root);
  const manifest = link?.themes.length ? readManifest(project) : requireManifest(project);
  const themes = followThemes(library, link, manifest);
  return {
    folder: project.root,
    themes: themes.map(({ next }) => next()),
    targets: manifest?.targets ?? link?.targets ?? [],
    isDiverged: themes.some(({ standing }) => standing === 'diverged'),
  };
}
