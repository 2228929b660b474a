// FlexColorScheme's app bar and tab bar styles.
import { looksDark } from '../../color/contrast.ts';
import { fromHex } from '../../color/rgb.ts';
import type { Role } from '../roles.ts';
import { BLACK, CLEAR, faded, partnerOf, roleInk, tinted, WHITE } from './ink.ts';
import type { Context, Derive, Ink, InkSpec } from './row.ts';

export const APP_BAR_STYLES = [
  'surface',
  'primary',
  'material',
  'background',
  'scaffoldBackground',
  'custom',
] as const;

export const TAB_BAR_STYLES = ['flutterDefault', 'forAppBar', 'forBackground', 'universal'] as const;

const isDark = ({ value }: Ink): boolean => looksDark(fromHex(value));
const solid = ({ value }: Ink): string => value.slice(0, 7);

/** FlexColorScheme's app bar reads a role before blends and kept colors have changed it. */
export function earlyRoleInk(scheme: Context['scheme'], role: Role): Ink {
  const early = scheme.appBarRoles?.[role];
  return early && early !== scheme.roles[role] ? { value: early, mixes: [role] } : roleInk(scheme, role);
}

export const appBarBackground: Derive<InkSpec> = ({ plain, scheme, mode, isFlex, material2 }) => {
  const style = plain('style');
  if (!style.source && !(isFlex && material2 && mode === 'dark')) return undefined;
  const backgrounds: Record<string, InkSpec> = {
    surface: 'surface',
    primary: 'primary',
    material: mode === 'light' ? WHITE : '#121212',
    background: 'surfaceContainerLow',
    scaffoldBackground: 'general.scaffold',
    custom: scheme.appBar ?? 'primary',
  };
  return [backgrounds[String(style.value)] ?? 'surface', 'style'];
};

export const appBarForeground: Derive<InkSpec> = ({ color, scheme, mode }) => {
  const bar = color('background');
  if (!bar.source) return undefined;
  const chosenRole = bar.source === 'set' ? (bar.role ?? bar.mixes?.[0]) : undefined;
  if (chosenRole) return [earlyRoleInk(scheme, partnerOf(chosenRole)), 'background'];
  if (bar.source === 'set' && bar.value === CLEAR) return ['onSurface', 'background'];
  if (bar.source === 'set' && [BLACK, WHITE].includes(solid(bar)))
    return [isDark(bar) ? WHITE : BLACK, 'background'];
  if (solid(bar) === scheme.roles.primary) return ['onPrimary', 'background'];
  return [isDark(bar) === (mode === 'dark') ? 'onSurface' : 'surface', 'background'];
};

/** The selected and unselected label of a tab bar style; nothing where Flutter's own defaults hold. */
function tabLabels({ plain, color, ink, scheme, mode, isFlex, material2 }: Context): [Ink, Ink] | undefined {
  const primary = ink('primary');
  const withDimmed = (label: Ink): [Ink, Ink] => [label, faded(label, 0xb2 / 255)];
  switch (plain('style').value) {
    case 'forBackground':
      return [primary, faded(tinted(ink('onSurface'), primary, 102), 0xa5 / 255)];
    case 'forAppBar': {
      const bar = color('appBar.background');
      if (isDark(bar.value === CLEAR ? color('general.scaffold') : bar)) return withDimmed(ink(WHITE));
      const isPlain = [WHITE, scheme.roles.surface, scheme.roles.surfaceContainerLow].includes(solid(bar));
      return isPlain ? [ink('#000000DD'), ink('onSurface@60')] : withDimmed(ink('#000000DD'));
    }
    case 'universal':
      return mode === 'light'
        ? [tinted(primary, ink(WHITE), 178), faded(tinted(primary, ink(WHITE), 127), 0x7f / 255)]
        : withDimmed(tinted(primary, ink(WHITE), 230));
    default:
      if (!isFlex) return undefined;
      return material2
        ? withDimmed(ink(mode === 'light' ? 'onPrimary' : WHITE))
        : [primary, ink('onSurface')];
  }
}

export const tabLabel: Derive<InkSpec> = (context) => {
  const labels = tabLabels(context);
  return labels && [labels[0], 'style'];
};

export const tabIndicator: Derive<InkSpec> = (context) =>
  context.color('label').source ? [context.color('label'), 'label'] : undefined;

export const tabUnselectedLabel: Derive<InkSpec> = (context) => {
  if (context.color('label').source === 'set')
    return [context.material2 ? 'tabBar.label@70' : 'onSurfaceVariant', 'label'];
  const labels = tabLabels(context);
  return labels && [labels[1], 'style'];
};

/** Flutter's Material 2 label: the color of `primaryTextTheme`. */
export const material2TabLabel = ({ color }: Context): InkSpec =>
  isDark(color('general.primary')) ? WHITE : '#000000DD';

export const material2TabIndicator = ({ color, scheme }: Context): InkSpec =>
  color('general.primary').value === scheme.roles.secondary ? WHITE : 'secondary';
