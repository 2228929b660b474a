import { fromHsl, toHsl } from '../../../color/hsl.ts';
import { toHex, withAlpha } from '../../../color/rgb.ts';
import { isOneOf } from '../../../objects.ts';
import { uncapitalize } from '../../../text/words.ts';
import { rgbOf } from './colors.ts';
import { colorValue, gapOf, is, unknown, type Call, type Instance, type Value } from './values.ts';

// Flutter's HSLColor, through which apps lighten and darken their colors.

const PARTS = ['alpha', 'hue', 'saturation', 'lightness'] as const;
type Parts = Record<(typeof PARTS)[number], number>;

function hslColor(parts: Record<string, Value | undefined>, { place }: Call): Value {
  for (const name of PARTS) {
    const part = parts[name];
    const most = name === 'hue' ? 360 : 1;
    if (typeof part !== 'number' || !(part >= 0 && part <= most))
      return gapOf(part) ?? unknown(`its ${name} is not a number from 0 to ${most}`, place);
  }
  return { kind: 'instance', type: 'HSLColor', positional: [], named: parts as Parts, place };
}

export function hslCall(path: string, call: Call): Value | undefined {
  const [first, hue, saturation, lightness] = call.positional;
  if (path === 'HSLColor.fromAHSL') return hslColor({ alpha: first, hue, saturation, lightness }, call);
  if (path !== 'HSLColor.fromColor') return undefined;
  if (!is('color', first)) return gapOf(first);
  return hslColor({ ...toHsl(rgbOf(first)), alpha: rgbOf(first).alpha }, call);
}

export function hslMethod({ named }: Instance, name: string, call: Call): Value | undefined {
  const parts = named as Parts;
  if (name === 'toColor') return colorValue(toHex(withAlpha(fromHsl(parts), parts.alpha)));
  const part = name.startsWith('with') && uncapitalize(name.slice('with'.length));
  return isOneOf(PARTS, part) ? hslColor({ ...parts, [part]: call.positional[0] }, call) : undefined;
}
