import { srgbOf } from '../../color/color.ts';
import { toneOf } from '../../color/hct.ts';
import { recordOf } from '../../objects.ts';
import { printJson } from '../../text/json.ts';
import { kebab } from '../../text/words.ts';
import type { ResolvedScheme } from '../../theme/resolve-scheme.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { PALETTES } from '../../theme/roles.ts';
import { materialRoles, srgbNotes } from '../platform/colors.ts';
import { headerOf } from '../platform/header.ts';
import { nameThemes } from '../platform/names.ts';
import type { Generate } from '../target.ts';

const TONES = [0, 5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 95, 98, 99, 100];

const SCHEME_ORDER = ['light', 'lightHighContrast', 'dark', 'darkHighContrast'] as const;

function documentOf(resolved: ResolvedTheme): object {
  const { color } = resolved.theme;
  const perScheme = (valueOf: (scheme: ResolvedScheme) => unknown): object =>
    Object.fromEntries(SCHEME_ORDER.map((id) => [kebab(id), valueOf(resolved.schemes[id])]));
  return {
    description: `TYPE: CUSTOM\n${headerOf([resolved]).join(' ')}`,
    seed: srgbOf(color.primary),
    coreColors: recordOf(PALETTES, (name) => color[name] && srgbOf(color[name])),
    extendedColors: (color.custom ?? []).map((custom, index) => ({
      name: custom.name,
      color: srgbOf(custom.color),
      description: '',
      harmonized: Boolean(custom.harmonize && !custom.keep),
      // The Builder computes these and does not store them, which would lose a kept or overridden role.
      schemes: perScheme((scheme) => {
        const { color, onColor, container, onContainer } = scheme.custom[index]?.roles ?? {};
        return { color, onColor, colorContainer: container, onColorContainer: onContainer };
      }),
    })),
    schemes: perScheme((scheme) =>
      Object.fromEntries(materialRoles(scheme).map(({ name, hex }) => [name, hex])),
    ),
    palettes: Object.fromEntries(
      PALETTES.filter((name) => name !== 'error').map((name) => [
        kebab(name),
        recordOf(TONES, (tone) => toneOf(resolved.schemes.light.palettes[name], tone)),
      ]),
    ),
  };
}

export const generate: Generate = (themes) => ({
  files: nameThemes(themes).map(({ theme, id }, index) => ({
    path: index === 0 ? 'material-theme.json' : `material-theme-${id.kebab}.json`,
    text: printJson(documentOf(theme)),
  })),
  notes: ['The format holds colors only, and the file has no medium-contrast schemes.', ...srgbNotes(themes)],
});
