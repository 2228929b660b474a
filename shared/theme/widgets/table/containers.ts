import { BLACK, CLEAR, tinted, WHITE } from '../ink.ts';
import { choice, color, elevation, flag, number, part, radius, themed, unsettable } from '../row.ts';
import type { Widget } from '../row.ts';
import { contentOn, disabled, neutral, sameAs, shadowless, shared } from '../rules.ts';
import { blended } from './general.ts';

const PAPER = [WHITE, '#424242'] as const;
const scrim = part('Scrim', `${BLACK}@54`);
const flatCardElevation = unsettable(number('Elevation', '', 0, { m2: 1, derive: sameAs('card.elevation') }));
const CHIP_TEXT = ['labelLarge', 'bodyLarge'] as const;

export const CONTAINERS = {
  chip: {
    label: 'Chip',
    flutter: themed('chipTheme', 'ChipThemeData'),
    rows: {
      background: color('Fill', 'backgroundColor', 'general.canvas', { m2: neutral(12) }),
      label: color('Label', 'labelStyle.color', 'onSurfaceVariant', {
        m2: neutral(87),
        text: CHIP_TEXT,
        ...contentOn('background'),
      }),
      selectedBackground: color(
        'Selected fill',
        'selectedColor secondarySelectedColor',
        'secondaryContainer',
        {
          m2: neutral(24),
        },
      ),
      selectedLabel: color(
        'Selected label',
        'labelStyle.color[selected] secondaryLabelStyle.color checkmarkColor',
        'onSecondaryContainer',
        { m2: neutral(87), text: CHIP_TEXT, ...contentOn('selectedBackground') },
      ),
      border: color('Border', 'side.color', 'outlineVariant', { m2: CLEAR }),
      elevation: elevation(0),
      radius: radius('Chip', 'shape', 8, { m2: 'pill', allowsPill: true }),
      icon: part('Leading icon', 'primary', { m2: neutral(87) }),
      actionLabel: shared('Action chip label', 'label', 'onSurface', {
        variants: ['action'],
        m2: neutral(87),
      }),
      inputIcon: part('Input chip icon', 'onSurfaceVariant', { variants: ['input'], m2: neutral(87) }),
      inputCheck: shared('Input chip tick', 'selectedLabel', 'primary', {
        variants: ['input'],
        m2: neutral(87),
      }),
      selectedBorder: shared('Selected border', 'border', CLEAR),
      elevatedBackground: shared('Elevated fill', 'background', 'surfaceContainerLow', {
        variants: ['elevated'],
        m2: neutral(12),
      }),
      elevatedElevation: unsettable(number('Elevation', '', 1, { m2: 0, derive: sameAs('elevation') })),
      disabledLabel: { ...disabled('Disabled label', 'labelStyle.color[disabled]', 38), text: CHIP_TEXT },
      disabledBorder: shared('Disabled border', 'border', 'onSurface@12', { m2: CLEAR }),
    },
  },
  card: {
    label: 'Card',
    flutter: themed('cardTheme', 'CardThemeData'),
    note: 'Flutter has one theme for all three cards. A radius takes the outlined card’s border away unless Border is set.',
    rows: {
      background: color('Fill', 'color', 'surfaceContainerLow', { m2: 'general.card' }),
      border: color('Border', 'shape.side', CLEAR),
      elevation: elevation(1),
      radius: radius('Card', 'shape.borderRadius', 12, { m2: 4 }),
    },
  },
  filledCard: {
    label: 'Filled card',
    rows: {
      background: shared('Fill', 'card.background', 'surfaceContainerHighest', { m2: 'general.card' }),
      elevation: flatCardElevation,
    },
  },
  outlinedCard: {
    label: 'Outlined card',
    rows: {
      background: shared('Fill', 'card.background', 'surface', { m2: 'general.card' }),
      border: shared('Border', 'card.border', 'outlineVariant', { m2: CLEAR }),
      elevation: flatCardElevation,
    },
  },
  listTile: {
    label: 'List tile',
    flutter: themed('listTileTheme', 'ListTileThemeData'),
    rows: {
      icon: color('Icons', 'iconColor', 'onSurfaceVariant', { m2: neutral(45, 100) }),
      selected: color('Selected', 'selectedColor', 'primary', { on: 'general.scaffold' }),
      selectedBackground: color('Selected fill', 'selectedTileColor', CLEAR),
      title: part('Title', 'text.body', { on: 'general.scaffold' }),
      subtitle: part('Subtitle', 'onSurfaceVariant', { m2: 'text.caption', on: 'general.scaffold' }),
    },
  },
  dialog: {
    label: 'Dialog',
    flutter: themed('dialogTheme', 'DialogThemeData'),
    rows: {
      background: color('Background', 'backgroundColor', 'surfaceContainerHigh', {
        m2: PAPER,
        derive: (context) => {
          const { scheme, isFlex, material2 } = context;
          const fill = blended(
            context,
            scheme.dialog,
            isFlex && material2 ? 'surface' : 'surfaceContainerHigh',
          );
          return fill === 'surfaceContainerHigh' ? undefined : [fill, 'color'];
        },
      }),
      icon: color('Icon', 'iconColor', 'secondary', { m2: 'general.icon' }),
      ...shadowless(6, 24),
      radius: radius('Dialog', 'shape', 28, { m2: 4 }),
      text: part('Text', 'text.body', { on: 'background' }),
      scrim,
    },
  },
  datePicker: {
    label: 'Date picker',
    flutter: themed('datePickerTheme', 'DatePickerThemeData'),
    rows: {
      background: unsettable(
        color('Background', 'backgroundColor', 'surfaceContainerHigh', {
          m2: PAPER,
          derive: ({ color: read }) =>
            read('dialog.background').source ? ['dialog.background', 'dialog.background'] : undefined,
        }),
      ),
      radius: radius('Date picker', 'shape', 28, { m2: 4 }),
      elevation: unsettable(elevation(6, 24)),
      shadow: part('Shadow', CLEAR, { m2: BLACK }),
      header: part('Header', CLEAR, { m2: ['primary', 'surface'] }),
      headerText: part('Header text', 'onSurfaceVariant', { m2: ['onPrimary', 'onSurface'] }),
      day: part('Days', 'onSurface', { on: 'background' }),
      month: part('Month', 'onSurface@60'),
      selected: part('Selected day and today', 'primary'),
      selectedText: part('Selected day’s text', 'onPrimary', { on: 'selected' }),
      range: part('Range', 'secondaryContainer', { m2: 'primary@12' }),
    },
  },
  bottomSheet: {
    label: 'Bottom sheet',
    flutter: themed('bottomSheetTheme', 'BottomSheetThemeData'),
    rows: {
      background: color('Background', 'backgroundColor modalBackgroundColor', 'surfaceContainerLow', {
        m2: 'general.canvas',
      }),
      showHandle: flag('Drag handle', 'showDragHandle', false),
      handle: color('Handle', 'dragHandleColor', 'onSurfaceVariant', {
        hint: 'Drawn while Drag handle is on.',
        isIdle: ({ showHandle }) => !showHandle?.value,
      }),
      ...shadowless(1, 0, 'elevation modalElevation'),
      radius: radius('Bottom sheet', 'shape', 28, { m2: 0, corners: 'top' }),
      scrim,
    },
  },
  snackBar: {
    label: 'Snack bar',
    flutter: themed('snackBarTheme', 'SnackBarThemeData'),
    rows: {
      behavior: choice('Style', 'behavior', 'fixed', { choices: ['fixed', 'floating'] }),
      background: color('Background', 'backgroundColor', 'inverseSurface', {
        m2: ({ ink, mode }) =>
          mode === 'light' ? tinted(ink('surface'), ink('onSurface'), 204) : 'onSurface',
      }),
      text: color('Text', 'contentTextStyle.color', 'onInverseSurface', {
        m2: [WHITE, `${BLACK}@87`],
        text: ['bodyMedium', 'titleMedium'],
        ...contentOn('background'),
      }),
      action: color('Action', 'actionTextColor', 'inversePrimary', {
        m2: 'secondary',
        ...contentOn('background'),
      }),
      elevation: elevation(6),
      radius: radius('Snack bar', 'shape', ({ plain }) => (plain('behavior').value === 'floating' ? 4 : 0), {
        isSmall: true,
      }),
    },
  },
  tooltip: {
    label: 'Tooltip',
    flutter: themed('tooltipTheme', 'TooltipThemeData'),
    rows: {
      background: color('Background', 'decoration.color', ['#616161@90', `${WHITE}@90`]),
      text: color('Text', 'textStyle.color', [WHITE, BLACK], {
        text: ['bodyMedium', 'bodyMedium'],
        ...contentOn('background'),
      }),
      radius: radius('Tooltip', 'decoration.borderRadius', 4, { isSmall: true }),
    },
  },
  badge: {
    label: 'Badge',
    flutter: themed('badgeTheme', 'BadgeThemeData'),
    rows: {
      background: color('Fill', 'backgroundColor', 'error'),
      text: color('Label', 'textColor', 'onError', contentOn('background')),
    },
  },
  menu: {
    label: 'Menu',
    flutter: themed('menuTheme', 'MenuThemeData', 'MenuStyle'),
    rows: {
      background: color('Background', 'backgroundColor', 'surfaceContainer'),
      elevation: elevation(3),
      radius: radius('Menu', 'shape', 4, { isSmall: true }),
      text: part('Text', 'onSurface', { on: 'background' }),
      icon: part('Icons', 'onSurfaceVariant'),
    },
  },
  popupMenu: {
    label: 'Popup menu',
    flutter: themed('popupMenuTheme', 'PopupMenuThemeData'),
    rows: {
      background: color('Background', 'color', 'surfaceContainer', { m2: 'general.card' }),
      elevation: elevation(3, 8),
      radius: radius('Popup menu', 'shape', 4, { m2: 2, isSmall: true }),
      text: part('Text', 'text.body', { on: 'background' }),
    },
  },
} satisfies Record<string, Widget>;
