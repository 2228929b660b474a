import { srgbOf, type Color } from '../../color/color.ts';
import { luminance } from '../../color/contrast.ts';
import { fromHex } from '../../color/rgb.ts';
import { entriesOf, isEqual, own } from '../../objects.ts';
import { listOf } from '../../text/words.ts';
import type { Mode, SchemeId } from '../../theme/roles.ts';
import type { ImportNote } from '../importer.ts';
import { roleNamed } from '../names.ts';
import type { RoleColors, SchemeColors } from '../recover/index.ts';
import type { Qualifiers } from './named-color.ts';

/** Colors that a source states together, by their roles as `looseKey` spells them. */
export interface StatedScheme extends Qualifiers {
  colors: Record<string, Color>;
}

/** The roles that Material's files still carry, and the one that Flutter reads in place of each. */
export const SUCCESSORS = {
  background: 'surface',
  onBackground: 'onSurface',
  surfaceVariant: 'surfaceContainerHighest',
} as const;

export const lightnessOf = (color: Color): number => luminance(fromHex(srgbOf(color)));

export const isDarkSurface = (color: Color): boolean => lightnessOf(color) < 0.18;

/** The mode that a scheme looks like. */
export function apparentMode({ surface, background, primary, onprimary }: Record<string, Color>): Mode {
  const page = surface ?? background;
  if (page) return isDarkSurface(page) ? 'dark' : 'light';
  return primary && onprimary && lightnessOf(onprimary) < lightnessOf(primary) ? 'dark' : 'light';
}

export const schemeIdOf = (mode: Mode, contrast: Qualifiers['contrast']): SchemeId =>
  contrast === 'high' ? `${mode}HighContrast` : mode;

/** A theme has no medium contrast, so that level counts only where the source has no standard one. */
export function usableLevels<S extends Qualifiers>(schemes: S[]): S[] {
  const standard = new Set(schemes.filter(({ contrast }) => !contrast).map(({ mode }) => mode));
  return schemes.filter(({ contrast, mode }) => contrast !== 'medium' || !standard.has(mode));
}

function flutterRoles(colors: Record<string, Color>, dropped: Set<string>): RoleColors {
  const roles: RoleColors = {};
  for (const [key, color] of Object.entries(colors)) {
    const role = roleNamed(key);
    if (role) roles[role] = color;
  }
  for (const [retired, successor] of entriesOf(SUCCESSORS)) {
    const color = own(colors, retired.toLowerCase());
    if (color && (roles[successor] ??= color) !== color) dropped.add(retired);
  }
  return roles;
}

/** A source's schemes as a theme's four. Where two state the same role, the later one counts. */
export function settleSchemes(stated: StatedScheme[]): { schemes: SchemeColors; notes: ImportNote[] } {
  const notes: ImportNote[] = [];
  const moded = stated.map((scheme) => ({ ...scheme, mode: scheme.mode ?? apparentMode(scheme.colors) }));
  const usable = usableLevels(moded);
  if (usable.length < moded.length) {
    const text = 'The medium-contrast schemes: a theme has a standard and a high-contrast one for each mode.';
    notes.push({ kind: 'skipped', text });
  }

  const merged: Partial<Record<SchemeId, Record<string, Color>>> = {};
  for (const { mode, contrast, colors } of usable)
    Object.assign((merged[schemeIdOf(mode, contrast)] ??= {}), colors);
  // A source whose modes differ only in other colors has one scheme, not two.
  const copy = merged.light && isEqual(merged.light, merged.dark) && apparentMode(merged.light);

  const dropped = new Set<string>();
  const schemes: SchemeColors = {};
  for (const [scheme, colors] of entriesOf(merged))
    if (!copy || scheme.startsWith(copy)) schemes[scheme] = flutterRoles(colors, dropped);
  if (dropped.size > 0)
    notes.push({ kind: 'skipped', text: `Roles that Flutter no longer has: ${listOf([...dropped])}.` });
  return { schemes, notes };
}
