import * as styles from '../bar-styles.ts';
import { overlayOpacity } from '../elevation.ts';
import { CLEAR, tinted, WHITE } from '../ink.ts';
import { choice, color, elevation, flag, fraction, number, part, radius, themed } from '../row.ts';
import { unsettable, type Context, type InkSpec, type Widget } from '../row.ts';
import { contentOn, follows, shadowless, shared } from '../rules.ts';

const raisedSurface = ({ ink }: Context): InkSpec =>
  tinted(ink('surface'), ink('onSurface'), overlayOpacity(3) * 255);

export const BARS = {
  appBar: {
    label: 'App bar',
    flutter: themed('appBarTheme', 'AppBarThemeData'),
    rows: {
      style: choice('Style', '', 'surface', {
        choices: styles.APP_BAR_STYLES,
        m2: ({ mode, isFlex }) => (mode === 'light' ? 'primary' : isFlex ? 'material' : 'surface'),
        hint: 'Chooses the background only while Background is not set.',
        isIdle: ({ background }) => background?.source === 'set',
      }),
      background: color('Background', 'backgroundColor', 'surface', {
        m2: ['primary', 'surface'],
        derive: styles.appBarBackground,
        opacity: 'opacity',
        readsEarlyRoles: true,
      }),
      foreground: color('Title and icons', 'foregroundColor', 'onSurface', {
        m2: ['onPrimary', 'onSurface'],
        derive: styles.appBarForeground,
        on: 'background',
        readsEarlyRoles: true,
      }),
      opacity: fraction('Opacity', '', 1),
      ...shadowless(0, 4),
      scrolledUnderElevation: number('Scrolled under', 'scrolledUnderElevation', 3, {
        m2: ({ plain }) => Number(plain('elevation').value),
        hint: 'The elevation while content is scrolled under the bar.',
      }),
      centerTitle: flag('Center title', 'centerTitle', false),
      actions: shared('Actions', 'foreground', 'onSurfaceVariant', {
        m2: 'appBar.foreground',
        on: 'background',
      }),
      scrolledBackground: shared('Scrolled under', 'background', 'surfaceContainer', {
        variants: ['scrolled'],
        m2: 'appBar.background',
      }),
      tint: part('Elevation tint', 'surfaceTint', { m2: CLEAR }),
    },
  },
  tabBar: {
    label: 'Tab bar',
    flutter: themed('tabBarTheme', 'TabBarThemeData'),
    rows: {
      style: choice('Style', '', 'flutterDefault', {
        choices: styles.TAB_BAR_STYLES,
        m2: ({ isFlex }) => (isFlex ? 'forAppBar' : 'flutterDefault'),
        hint: 'Chooses colors that suit what the tabs stand on.',
      }),
      label: color('Selected', 'labelColor', 'primary', {
        m2: styles.material2TabLabel,
        derive: styles.tabLabel,
        on: 'appBar.background',
      }),
      unselectedLabel: color('Unselected', 'unselectedLabelColor', 'onSurfaceVariant', {
        m2: 'tabBar.label@70',
        derive: styles.tabUnselectedLabel,
        opacity: 'unselectedOpacity',
        on: 'appBar.background',
      }),
      unselectedOpacity: fraction('Unselected opacity', '', 1, { m2: 0.7 }),
      indicator: color('Indicator', 'indicatorColor', 'primary', {
        m2: styles.material2TabIndicator,
        derive: styles.tabIndicator,
      }),
      indicatorSize: choice('Indicator width', 'indicatorSize', 'label', {
        choices: ['label', 'tab'],
        m2: 'tab',
      }),
      divider: color('Divider', 'dividerColor', 'outlineVariant', { m2: CLEAR, material3Only: true }),
      secondaryLabel: shared('Selected, secondary tabs', 'label', 'onSurface', {
        variants: ['secondary'],
        m2: 'tabBar.label',
      }),
    },
  },
  navigationBar: {
    label: 'Navigation bar',
    flutter: themed('navigationBarTheme', 'NavigationBarThemeData'),
    rows: {
      background: color('Background', 'backgroundColor', 'surfaceContainer', {
        m2: raisedSurface,
        opacity: 'opacity',
      }),
      indicator: color('Indicator', 'indicatorColor', 'secondaryContainer', { m2: 'secondary@24' }),
      selectedIcon: color('Selected icon', 'iconTheme.color[selected]', 'onSecondaryContainer', {
        m2: 'onSurface',
        ...contentOn('indicator'),
      }),
      selectedLabel: color('Selected label', 'labelTextStyle.color[selected]', 'onSurface', {
        text: ['labelMedium', 'labelSmall'],
        ...contentOn('background'),
      }),
      unselected: color('Unselected', 'iconTheme.color labelTextStyle.color', 'onSurfaceVariant', {
        m2: 'onSurface',
        text: ['labelMedium', 'labelSmall'],
        ...contentOn('background'),
      }),
      opacity: fraction('Opacity', '', 1),
      ...shadowless(3, 0),
      height: number('Height', 'height', 80, { min: 48, max: 120 }),
      labels: choice('Labels', 'labelBehavior', 'alwaysShow', {
        choices: ['alwaysShow', 'onlyShowSelected', 'alwaysHide'],
      }),
      indicatorRadius: radius('Nav bar indicator', 'indicatorShape', 'pill', {
        m2: 16,
        allowsPill: true,
      }),
    },
  },
  navigationRail: {
    label: 'Navigation rail',
    flutter: themed('navigationRailTheme', 'NavigationRailThemeData'),
    rows: {
      background: color('Background', 'backgroundColor', 'surface'),
      indicator: color('Indicator', 'indicatorColor', 'secondaryContainer', {
        m2: 'secondary@24',
        hint: 'Drawn while Show indicator is on.',
        isIdle: ({ useIndicator }) => !useIndicator?.value,
      }),
      selectedIcon: color('Selected icon', 'selectedIconTheme.color', 'onSecondaryContainer', {
        m2: 'primary',
        ...contentOn('indicator'),
      }),
      selectedLabel: color('Selected label', 'selectedLabelTextStyle.color', 'onSurface', {
        m2: 'primary',
        text: ['labelMedium', 'bodyLarge'],
        ...contentOn('background'),
      }),
      unselected: color('Unselected', 'unselectedIconTheme.color', 'onSurfaceVariant', {
        m2: 'onSurface@64',
        ...contentOn('background'),
      }),
      unselectedLabel: unsettable(
        color('Unselected label', 'unselectedLabelTextStyle.color', 'onSurface', {
          m2: 'onSurface@64',
          text: ['labelMedium', 'bodyLarge'],
          derive: follows('unselected'),
          on: 'background',
        }),
      ),
      useIndicator: flag('Show indicator', 'useIndicator', true, { m2: false }),
      labels: choice('Labels', 'labelType', 'none', { choices: ['none', 'selected', 'all'] }),
      elevation: elevation(0),
      indicatorRadius: radius('Rail indicator', 'indicatorShape', 'pill', { allowsPill: true }),
    },
  },
  navigationDrawer: {
    label: 'Navigation drawer',
    flutter: themed('navigationDrawerTheme', 'NavigationDrawerThemeData'),
    rows: {
      background: color('Background', 'backgroundColor', 'surfaceContainerLow', { m2: 'general.canvas' }),
      indicator: color('Indicator', 'indicatorColor', 'secondaryContainer'),
      selected: color(
        'Selected',
        'iconTheme.color[selected] labelTextStyle.color[selected]',
        'onSecondaryContainer',
        { text: ['labelLarge', 'labelLarge'], ...contentOn('indicator') },
      ),
      unselected: color('Unselected', 'iconTheme.color labelTextStyle.color', 'onSurfaceVariant', {
        text: ['labelLarge', 'labelLarge'],
        ...contentOn('background'),
      }),
      ...shadowless(1, 16),
      indicatorRadius: radius('Drawer indicator', 'indicatorShape', 'pill', { allowsPill: true }),
    },
  },
  drawer: {
    label: 'Drawer',
    flutter: themed('drawerTheme', 'DrawerThemeData'),
    rows: { radius: radius('Drawer', 'shape', 16, { m2: 0, corners: 'end' }) },
  },
  bottomAppBar: {
    label: 'Bottom app bar',
    flutter: themed('bottomAppBarTheme', 'BottomAppBarThemeData'),
    rows: {
      background: color('Background', 'color', 'surfaceContainer', { m2: [WHITE, '#424242'] }),
      ...shadowless(3, 8),
    },
  },
} satisfies Record<string, Widget>;
