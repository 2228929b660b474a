import { mapValues } from '../../objects.ts';
import { toneTable, withModifiers } from '../../theme/flex/tones.ts';
import { PALETTES, ROLES, type Mode } from '../../theme/roles.ts';
import type { ModeSettings } from '../../theme/schema/color.ts';
import { call, chain, construct, type Named } from '../dart/syntax.ts';
import { number } from '../dart/values.ts';
import type { Options } from './configuration.ts';

function tableArguments({
  tones,
  palettes,
  tertiaryHueRotation,
}: ReturnType<typeof toneTable>): Record<string, string> {
  return Object.fromEntries([
    ...ROLES.map((role) => [`${role}Tone`, number(tones[role])]),
    ...PALETTES.flatMap((name) => {
      const { chroma, minChroma } = palettes[name];
      return [
        [`${name}Chroma`, chroma === undefined ? 'null' : number(chroma)],
        [`${name}MinChroma`, number(minChroma)],
      ];
    }),
    ['tertiaryHueRotation', number(tertiaryHueRotation)],
  ]) as Record<string, string>;
}

/** How key colors become roles: one of Material's variants, a preset of tones, or a table of the theme's own. */
export function toneOptions(
  { variant, tones: chosen, toneModifiers = [], customTones: custom }: ModeSettings,
  mode: Mode,
): Options {
  if (variant && !chosen)
    return { settings: { variant }, named: { variant: `FlexSchemeVariant.${variant}` } };
  const tones = chosen ?? 'material';
  if (!custom && tones !== 'base') {
    const named: Named = toneModifiers.length
      ? { tones: chain(call(`FlexTones.${tones}`, {}, `Brightness.${mode}`), toneModifiers) }
      : { variant: tones === 'material' ? undefined : `FlexSchemeVariant.${tones}` };
    return { settings: { tones, toneModifiers }, named };
  }
  // Flex takes whole tones only.
  const customTones = { ...custom, tones: mapValues(custom?.tones, Math.round) };
  const defaults = tableArguments(toneTable('base', mode));
  const own = tableArguments(withModifiers(toneTable(tones, mode, customTones), toneModifiers));
  const changed = mapValues(own, (value, name) => (value === defaults[name] ? undefined : value));
  return {
    settings: { tones, toneModifiers, customTones },
    named: { tones: construct(`FlexTones.${mode}`, changed) },
  };
}
