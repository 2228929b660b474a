import type { Hex } from '../../../color/rgb.ts';
import type { Role } from '../../roles.ts';
import { BLACK, faded, tinted, WHITE } from '../ink.ts';
import { color, flag, part, unsettable } from '../row.ts';
import type { ColorRow, Context, Default, InkSpec, Widget } from '../row.ts';
import { neutral } from '../rules.ts';

/** A background that the color settings may have blended apart from its usual role. */
export const blended = ({ scheme }: Context, value: Hex, usual: Role): InkSpec =>
  value === scheme.roles[usual] ? usual : { value, mixes: [usual] };

/** Material 2 would leave these gray or blue whatever the scheme, so we set them as `ThemeData.from` does. */
const fromScheme = (label: string, sets: string, light: Role, dark = light): ColorRow =>
  unsettable(
    color(label, sets, [light, dark], {
      derive: ({ material2, mode }) =>
        material2 ? [mode === 'light' ? light : dark, 'shape.material'] : undefined,
    }),
  );

/** FlexColorScheme's tints: black or white, with `amount` 255ths of a role, at `alpha` 255ths. */
const tintable = (
  label: string,
  sets: string,
  usual: Default<InkSpec>,
  [option, role, amount, alpha]: [string, Role, number, number],
): ColorRow =>
  unsettable(
    color(label, sets, usual, {
      derive: ({ plain, ink, mode }) =>
        plain(option).value
          ? [faded(tinted(ink(mode === 'light' ? BLACK : WHITE), ink(role), amount), alpha / 255), option]
          : undefined,
    }),
  );

const INK_SPLASH = ['#C8C8C866', '#CCCCCC40'] as const;

export const GENERAL = {
  general: {
    label: 'Page and states',
    flutter: { class: 'ThemeData' },
    rows: {
      scaffold: color('Page', 'scaffoldBackgroundColor', 'surface', {
        derive: (context) => {
          const page = blended(context, context.scheme.scaffold, 'surface');
          if (page !== 'surface') return [page, 'color'];
          return context.material2 ? [page, 'shape.material'] : undefined;
        },
      }),
      tintedInteractions: flag('Tinted interactions', '', false, {
        hint: 'Colors the hover, focus and press of list tiles and other plain ink.',
      }),
      tintedDisabled: flag('Tinted disabled', '', false, {
        hint: 'Mixes primary into disabled controls.',
      }),
      canvas: fromScheme('Canvas', 'canvasColor', 'surface'),
      card: fromScheme('Card', 'cardColor', 'surface'),
      primary: fromScheme('Primary surface', 'primaryColor', 'primary', 'surface'),
      elevationOverlay: unsettable(
        flag('Elevation overlay', 'applyElevationOverlayColor', false, {
          derive: ({ material2, mode }) =>
            material2 && mode === 'dark' ? [true, 'shape.material'] : undefined,
        }),
      ),
      divider: unsettable(
        color('Divider', 'dividerColor', 'outline', {
          derive: ({ material2, isFlex, mode }) =>
            material2
              ? [isFlex ? neutral(12)[mode === 'light' ? 0 : 1] : 'onSurface@12', 'shape.material']
              : undefined,
        }),
      ),
      hover: tintable('Hover', 'hoverColor', neutral(4), ['tintedInteractions', 'surfaceTint', 178, 0x11]),
      focus: tintable('Focus', 'focusColor', neutral(12), ['tintedInteractions', 'surfaceTint', 178, 0x1c]),
      highlight: tintable(
        'Press',
        'highlightColor',
        ['#BCBCBC66', INK_SPLASH[1]],
        ['tintedInteractions', 'surfaceTint', 165, 0x0f],
      ),
      splash: tintable('Splash', 'splashColor', INK_SPLASH, ['tintedInteractions', 'surfaceTint', 165, 0x10]),
      disabled: tintable('Disabled', 'disabledColor', neutral(38), ['tintedDisabled', 'primary', 102, 0x61]),
      shadow: part('Shadows', 'shadow', { m2: BLACK }),
      hint: part('Hint', neutral(60)),
      unselected: part('Unselected', neutral(54, 70)),
      icon: part('Icon', neutral(87, 100)),
    },
  },
  text: {
    label: 'Text',
    rows: {
      body: part('Text', 'onSurface', { m2: neutral(87, 100), on: 'general.scaffold' }),
      caption: part('Display and small text', 'onSurface', { m2: neutral(54, 70), on: 'general.scaffold' }),
    },
  },
  divider: {
    label: 'Divider',
    flutter: { parameter: 'dividerTheme', class: 'DividerThemeData' },
    rows: { color: color('Color', 'color', 'outlineVariant', { m2: 'general.divider' }) },
  },
} satisfies Record<string, Widget>;
