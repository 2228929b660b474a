import { srgbOf } from '../../color/color.ts';
import { isGray } from '../../color/hct.ts';
import { isOneOf, mapValues, recordOf } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import { MAIN_COLORS, type MainColor } from '../../theme/flex/inputs.ts';
import { flexSeeds } from '../../theme/flex/scheme.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import {
  FAMILIES,
  isHighContrast,
  modeOf,
  type Family,
  type Mode,
  type SchemeId,
} from '../../theme/roles.ts';
import type { ModeSettings } from '../../theme/schema/color.ts';
import { materialSeeds } from '../../theme/scheme/material.ts';
import { settingsFor } from '../../theme/scheme/settings.ts';
import { followsSeed } from '../../theme/scheme/variant.ts';
import { isFlex } from '../../theme/theme.ts';
import { construct, type Named } from '../dart/syntax.ts';
import { color, nonZero } from '../dart/values.ts';
import { flag, settingsIn, surfaceOptions, type Configuration, type Options } from './configuration.ts';
import { presetOptions } from './preset.ts';
import { toneOptions } from './tones.ts';

// The configuration of a scheme with key colors.

interface Keyed {
  settings: ModeSettings;
  /** The seed of each palette that has its own. */
  keys: Partial<Record<Family, string>>;
  kept: Partial<Record<MainColor, string>>;
  /** A built-in scheme that supplies the seeds and the kept colors. */
  preset?: Options;
}

function keyedConfiguration(
  { settings, keys, kept, preset }: Keyed,
  mode: Mode,
  material2: boolean,
): Configuration {
  const tones = toneOptions(settings, mode);
  const { variant } = tones.settings;
  const keyColors = FAMILIES.filter((family) => keys[family]);
  const keep = MAIN_COLORS.filter((name) => kept[name]);
  const contrast = variant ? (settings.contrast ?? 0) : 0;
  const expressiveOnContainer = mode === 'light' && settings.expressiveOnContainer;
  const seeds = [...Object.values(keys), settings.surfaceTint].flatMap((seed) =>
    seed ? [srgbOf(seed)] : [],
  );
  const hasGrayPalette = seeds.some(isGray) || (variant && followsSeed(variant) && !keys.tertiary);
  const keepGray = settings.keepGray !== false || !hasGrayPalette;
  const surfaces = surfaceOptions(settings, mode, !material2 && keep.length > 0);

  const named: Named = {};
  for (const family of keyColors) {
    if (family !== 'primary') named[`use${capitalize(family)}`] = 'true';
    if (!preset) named[`key${capitalize(family)}`] = color(keys[family] ?? '');
  }
  for (const name of keep) named[`keep${capitalize(name)}`] = 'true';
  const keyOptions = construct('FlexKeyColors', {
    ...named,
    contrastLevel: nonZero(contrast),
    useExpressiveOnContainerColors: flag(expressiveOnContainer),
    useLegacyMonochromeSeedBehavior: flag(!keepGray),
  });
  return {
    named: {
      ...(preset?.named ?? mapValues(kept, color)),
      keyColors: keyOptions,
      ...tones.named,
      ...surfaces.named,
    },
    color: settingsIn(mode, {
      ...(preset?.settings ?? { ...kept, keys }),
      keyColors,
      keep,
      contrast,
      expressiveOnContainer,
      keepGray,
      ...tones.settings,
      ...surfaces.settings,
    }),
  };
}

/** For the Flex method with key colors, the Material method, and every high-contrast scheme. */
export function seededConfiguration(
  { theme, schemes, shape }: ResolvedTheme,
  scheme: SchemeId,
): Configuration {
  const mode = modeOf(scheme);
  const material2 = shape.material === 2;
  const settings = settingsFor(theme.color, mode);
  const seeds = (isFlex(theme) ? flexSeeds : materialSeeds)(theme.color, mode);
  const { roles, kept: keptRoles } = schemes[scheme];
  const kept = recordOf(
    keptRoles.filter((role) => isOneOf(MAIN_COLORS, role)),
    (role) => roles[role],
  );

  if (isFlex(theme) && !isHighContrast(scheme)) {
    const keys = recordOf(
      FAMILIES.filter((family) => seeds[family]),
      (family) => seeds[family],
    );
    const preset = settings.keys ? undefined : presetOptions(theme.color, mode, material2);
    return keyedConfiguration({ settings, keys, kept, preset }, mode, material2);
  }
  // Flex's other key colors seed their palettes in another way than Material's brand colors, so they are of no use here.
  const { variant = 'tonalSpot', contrast, keepGray = false, blend, surfaceMode, pure } = settings;
  const fromSeed = { variant, expressiveOnContainer: true, keepGray: keepGray && isGray(seeds.primary) };
  const surfaceTint = roles.surfaceTint === seeds.primary ? seeds.primary : undefined;
  const rest = isHighContrast(scheme) ? { contrast: 1 } : { contrast, blend, surfaceMode, pure, surfaceTint };
  return keyedConfiguration(
    { settings: { ...fromSeed, ...rest }, keys: { primary: seeds.primary }, kept },
    mode,
    material2,
  );
}
