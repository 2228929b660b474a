import { CLEAR } from '../ink.ts';
import { color, elevation, part, radius, themed, unsettable, width } from '../row.ts';
import type { RadiusRow, Widget } from '../row.ts';
import { contentOn, disabled, follows, shared } from '../rules.ts';

const buttonTheme = (parameter: string, button: string): Widget['flutter'] =>
  themed(parameter, `${button}ThemeData`, `${button}.styleFrom`);

const pill = (label: string, m2: RadiusRow['m2'] = 'pill'): RadiusRow =>
  radius(label, 'shape', 'pill', { m2, allowsPill: true });

const disabledForeground = disabled('Disabled label', 'disabledForegroundColor', 38);
const disabledBackground = disabled('Disabled fill', 'disabledBackgroundColor', 12);

export const BUTTONS = {
  filledButton: {
    label: 'Filled button',
    flutter: buttonTheme('filledButtonTheme', 'FilledButton'),
    note: 'Flutter has one theme for filled and tonal buttons, so a color set here changes both.',
    rows: {
      background: color('Fill', 'backgroundColor', 'primary'),
      foreground: color('Label', 'foregroundColor', 'onPrimary', contentOn('background')),
      elevation: elevation(0),
      radius: pill('Filled button'),
      disabledForeground,
      disabledBackground,
    },
  },
  tonalButton: {
    label: 'Tonal button',
    rows: {
      background: shared('Fill', 'filledButton.background', 'secondaryContainer'),
      foreground: shared('Label', 'filledButton.foreground', 'onSecondaryContainer', { on: 'background' }),
    },
  },
  elevatedButton: {
    label: 'Elevated button',
    flutter: buttonTheme('elevatedButtonTheme', 'ElevatedButton'),
    rows: {
      background: color('Fill', 'backgroundColor', 'surfaceContainerLow', { m2: 'primary' }),
      foreground: color('Label', 'foregroundColor', 'primary', {
        m2: 'onPrimary',
        ...contentOn('background'),
      }),
      elevation: elevation(1, 2),
      radius: pill('Elevated button', 4),
      disabledForeground,
      disabledBackground,
    },
  },
  outlinedButton: {
    label: 'Outlined button',
    flutter: buttonTheme('outlinedButtonTheme', 'OutlinedButton'),
    rows: {
      foreground: color('Label', 'foregroundColor', 'primary', { on: 'general.scaffold' }),
      border: color('Border', 'side.color', 'outline', { m2: 'onSurface@12' }),
      borderWidth: width('Border width', 'side.width', 1),
      radius: pill('Outlined button', 4),
      focusedBorder: shared('Focused border', 'border', 'primary', { m2: 'onSurface@12' }),
      disabledBorder: shared('Disabled border', 'border', 'onSurface@12'),
      disabledForeground,
    },
  },
  textButton: {
    label: 'Text button',
    flutter: buttonTheme('textButtonTheme', 'TextButton'),
    rows: {
      foreground: color('Label', 'foregroundColor', 'primary', { on: 'general.scaffold' }),
      radius: pill('Text button', 4),
      disabledForeground,
    },
  },
  iconButton: {
    label: 'Icon button',
    flutter: buttonTheme('iconButtonTheme', 'IconButton'),
    note: 'Flutter has one theme for all four icon buttons, so this color also lands on the filled ones.',
    rows: {
      foreground: color('Icon', 'foregroundColor', 'onSurfaceVariant', {
        m2: 'general.icon',
        on: 'general.scaffold',
        material3Only: true,
      }),
      radius: { ...pill('Icon button'), material3Only: true },
      selected: shared('Selected icon', 'foreground', 'primary', { m2: 'general.icon' }),
      disabledForeground: { ...disabledForeground, m2: 'general.disabled' },
      disabledBackground: part('Disabled fill', 'onSurface@12', { m2: CLEAR }),
    },
  },
  filledIconButton: {
    label: 'Filled icon button',
    rows: {
      background: part('Fill', 'primary', { m2: CLEAR }),
      foreground: shared('Icon', 'iconButton.foreground', 'onPrimary', {
        m2: 'general.icon',
        on: 'background',
      }),
      offBackground: part('Fill, off', 'surfaceContainerHighest', { m2: CLEAR }),
      offForeground: shared('Icon, off', 'iconButton.foreground', 'primary', {
        m2: 'general.icon',
        on: 'offBackground',
      }),
    },
  },
  tonalIconButton: {
    label: 'Tonal icon button',
    rows: {
      background: part('Fill', 'secondaryContainer', { m2: CLEAR }),
      foreground: shared('Icon', 'iconButton.foreground', 'onSecondaryContainer', {
        m2: 'general.icon',
        on: 'background',
      }),
      offBackground: part('Fill, off', 'surfaceContainerHighest', { m2: CLEAR }),
      offForeground: shared('Icon, off', 'iconButton.foreground', 'onSurfaceVariant', {
        m2: 'general.icon',
        on: 'offBackground',
      }),
    },
  },
  outlinedIconButton: {
    label: 'Outlined icon button',
    rows: {
      background: part('Fill, selected', 'inverseSurface', { m2: CLEAR }),
      foreground: shared('Icon, selected', 'iconButton.foreground', 'onInverseSurface', {
        m2: 'general.icon',
        on: 'background',
      }),
      offForeground: shared('Icon', 'iconButton.foreground', 'onSurfaceVariant', {
        m2: 'general.icon',
        on: 'general.scaffold',
      }),
      border: part('Border', 'outline', { m2: CLEAR }),
    },
  },
  segmentedButton: {
    label: 'Segmented button',
    flutter: buttonTheme('segmentedButtonTheme', 'SegmentedButton'),
    rows: {
      selectedBackground: color('Selected fill', 'selectedBackgroundColor', 'secondaryContainer'),
      selectedForeground: color(
        'Selected label',
        'selectedForegroundColor',
        'onSecondaryContainer',
        contentOn('selectedBackground'),
      ),
      background: color('Fill', 'backgroundColor', CLEAR),
      foreground: color('Label', 'foregroundColor', 'onSurface', contentOn('background')),
      border: color('Border', 'side.color', 'outline'),
      radius: pill('Segmented button'),
      disabledBorder: shared('Disabled border', 'border', 'onSurface@12'),
      disabledForeground,
    },
  },
  fab: {
    label: 'Floating action button',
    flutter: themed('floatingActionButtonTheme', 'FloatingActionButtonThemeData'),
    rows: {
      background: color('Fill', 'backgroundColor', 'primaryContainer', { m2: 'secondary' }),
      foreground: color('Icon', 'foregroundColor', 'onPrimaryContainer', {
        m2: 'onSecondary',
        ...contentOn('background'),
      }),
      elevation: elevation(6, 6, 'elevation focusElevation hoverElevation highlightElevation'),
      radius: radius('Floating action button', 'shape', 16, { m2: 'pill', allowsPill: true }),
      hover: unsettable(
        color('Hover', 'hoverColor', 'onPrimaryContainer@8', {
          m2: 'general.hover',
          derive: follows('foreground', 0.08),
        }),
      ),
      focus: unsettable(
        color('Focus and press', 'focusColor splashColor', 'onPrimaryContainer@10', {
          m2: 'general.focus',
          derive: follows('foreground', 0.1),
        }),
      ),
    },
  },
} satisfies Record<string, Widget>;
