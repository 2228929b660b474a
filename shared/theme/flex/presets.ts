import { colorDifference } from '../../color/difference.ts';
import { tryParseColor } from '../../color/parse.ts';
import type { Hex } from '../../color/rgb.ts';
import { InputError } from '../../errors.ts';
import { nameKey, quote } from '../../text/words.ts';
import type { BrandColor } from '../color-options.ts';
import type { ColorSettings } from '../schema/color.ts';
import schemeData from './schemes.data.json';

type PresetColors = { primary: Hex } & Partial<Record<BrandColor, Hex>>;

/** One of FlexColorScheme's built-in schemes; `id` is its `FlexScheme` name. */
export interface Preset {
  id: string;
  name: string;
  /** The modes in which `swapLegacyOnMaterial3` trades its secondary and tertiary. */
  legacySwap: string[];
  light: PresetColors;
  dark: PresetColors;
}

export const PRESETS: readonly Preset[] = schemeData;

export function findPreset(id: string): Preset {
  const wanted = id.trim().toLowerCase();
  const found = PRESETS.find((preset) => preset.id.toLowerCase() === wanted);
  if (found) return found;
  throw new InputError(
    `There is no preset ${quote(id)}. The presets are ${PRESETS.map((preset) => preset.id).join(', ')}.`,
  );
}

export const presetColor = ({ light, dark }: Preset): ColorSettings => ({
  method: 'flex',
  ...light,
  dark: { fromLight: false, ...dark },
});

/** In CIEDE2000: about as far as colors that go by the same name. */
const NEAR = 20;

/** The presets with each word of `query` in their name and then, if it is a color, those with a primary near it. */
export function searchPresets(query: string): Preset[] {
  const words = nameKey(query).split(' ');
  const named = PRESETS.filter(({ id, name }) =>
    words.every((word) => nameKey(`${name} ${id}`).includes(word)),
  );
  const color = tryParseColor(query)?.color;
  if (!color) return named;
  const distance = (preset: Preset): number => colorDifference(color, preset.light.primary);
  const near = PRESETS.toSorted((a, b) => distance(a) - distance(b)).filter(
    (preset, rank) => rank < 3 || distance(preset) < NEAR,
  );
  return [...new Set([...named, ...near])];
}
