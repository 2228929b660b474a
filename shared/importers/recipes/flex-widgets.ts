import { own } from '../../objects.ts';
import type { Mode } from '../../theme/roles.ts';
import { nestedIn, type Arguments } from './arguments.ts';
import { setWidgetValue, type WidgetValues } from './widget-values.ts';

/** The widget settings that each option of `FlexThemeData` or `FlexSubThemesData` stands for. A later one wins. */
export const FLEX_WIDGET_OPTIONS: Record<string, string> = {
  visualDensity: 'density',
  defaultRadius: 'radius',
  interactionEffects: 'general.tintedInteractions',
  tintedDisabledControls: 'general.tintedDisabled',
  scaffoldBackground: 'general.scaffold',
  scaffoldBackgroundSchemeColor: 'general.scaffold',
  appBarStyle: 'appBar.style',
  appBarOpacity: 'appBar.opacity',
  appBarElevation: 'appBar.elevation',
  appBarScrolledUnderElevation: 'appBar.scrolledUnderElevation',
  appBarCenterTitle: 'appBar.centerTitle',
  appBarBackgroundSchemeColor: 'appBar.background',
  appBarBackground: 'appBar.background',
  appBarForegroundSchemeColor: 'appBar.foreground',
  bottomAppBarElevation: 'bottomAppBar.elevation',
  bottomAppBarSchemeColor: 'bottomAppBar.background',
  tabBarStyle: 'tabBar.style',
  tabBarItemSchemeColor: 'tabBar.label',
  tabBarUnselectedItemSchemeColor: 'tabBar.unselectedLabel',
  tabBarUnselectedItemOpacity: 'tabBar.unselectedOpacity',
  tabBarIndicatorSchemeColor: 'tabBar.indicator',
  tabBarIndicatorSize: 'tabBar.indicatorSize',
  tabBarDividerColor: 'tabBar.divider',
  navigationBarBackgroundSchemeColor: 'navigationBar.background',
  navigationBarIndicatorSchemeColor: 'navigationBar.indicator',
  navigationBarSelectedIconSchemeColor: 'navigationBar.selectedIcon',
  navigationBarSelectedLabelSchemeColor: 'navigationBar.selectedLabel',
  navigationBarUnselectedLabelSchemeColor: 'navigationBar.unselected',
  navigationBarUnselectedIconSchemeColor: 'navigationBar.unselected',
  navigationBarOpacity: 'navigationBar.opacity',
  navigationBarElevation: 'navigationBar.elevation',
  navigationBarHeight: 'navigationBar.height',
  navigationBarLabelBehavior: 'navigationBar.labels',
  navigationBarIndicatorRadius: 'navigationBar.indicatorRadius',
  navigationRailBackgroundSchemeColor: 'navigationRail.background',
  navigationRailIndicatorSchemeColor: 'navigationRail.indicator',
  navigationRailSelectedIconSchemeColor: 'navigationRail.selectedIcon',
  navigationRailSelectedLabelSchemeColor: 'navigationRail.selectedLabel',
  navigationRailUnselectedLabelSchemeColor: 'navigationRail.unselected',
  navigationRailUnselectedIconSchemeColor: 'navigationRail.unselected',
  navigationRailUseIndicator: 'navigationRail.useIndicator',
  navigationRailLabelType: 'navigationRail.labels',
  navigationRailElevation: 'navigationRail.elevation',
  navigationRailIndicatorRadius: 'navigationRail.indicatorRadius',
  drawerRadius: 'drawer.radius',
  drawerElevation: 'navigationDrawer.elevation',
  drawerBackgroundSchemeColor: 'navigationDrawer.background',
  drawerIndicatorSchemeColor: 'navigationDrawer.indicator',
  drawerIndicatorRadius: 'navigationDrawer.indicatorRadius',
  drawerSelectedItemSchemeColor: 'navigationDrawer.selected',
  drawerUnselectedItemSchemeColor: 'navigationDrawer.unselected',
  filledButtonRadius: 'filledButton.radius',
  filledButtonSchemeColor: 'filledButton.background',
  elevatedButtonRadius: 'elevatedButton.radius',
  elevatedButtonSchemeColor: 'elevatedButton.foreground',
  elevatedButtonSecondarySchemeColor: 'elevatedButton.background',
  outlinedButtonRadius: 'outlinedButton.radius',
  outlinedButtonSchemeColor: 'outlinedButton.foreground',
  outlinedButtonOutlineSchemeColor: 'outlinedButton.border',
  outlinedButtonBorderWidth: 'outlinedButton.borderWidth',
  textButtonRadius: 'textButton.radius',
  textButtonSchemeColor: 'textButton.foreground',
  segmentedButtonRadius: 'segmentedButton.radius',
  segmentedButtonSchemeColor: 'segmentedButton.selectedBackground',
  segmentedButtonSelectedForegroundSchemeColor: 'segmentedButton.selectedForeground',
  segmentedButtonUnselectedSchemeColor: 'segmentedButton.background',
  segmentedButtonUnselectedForegroundSchemeColor: 'segmentedButton.foreground',
  segmentedButtonBorderSchemeColor: 'segmentedButton.border',
  fabRadius: 'fab.radius',
  fabSchemeColor: 'fab.background',
  fabForegroundSchemeColor: 'fab.foreground',
  inputDecoratorRadius: 'textField.radius',
  inputDecoratorSchemeColor: 'textField.fill textField.focusedBorder',
  inputDecoratorFillColor: 'textField.fill',
  inputDecoratorBorderSchemeColor: 'textField.focusedBorder',
  inputDecoratorBorderWidth: 'textField.borderWidth',
  inputDecoratorFocusedBorderWidth: 'textField.focusedBorderWidth',
  searchBarBackgroundSchemeColor: 'searchBar.background',
  searchBarElevation: 'searchBar.elevation',
  searchBarRadius: 'searchBar.radius',
  switchSchemeColor: 'switch.track',
  switchThumbSchemeColor: 'switch.thumb',
  checkboxSchemeColor: 'checkbox.fill',
  radioSchemeColor: 'radio.fill',
  sliderBaseSchemeColor: 'slider.track slider.thumb',
  sliderThumbSchemeColor: 'slider.thumb',
  sliderIndicatorSchemeColor: 'slider.bubble',
  sliderTrackHeight: 'slider.trackHeight',
  progressIndicatorBaseSchemeColor: 'progress.color',
  progressIndicatorLinearTrackSchemeColor: 'progress.track',
  progressIndicatorLinearMinHeight: 'progress.height',
  chipRadius: 'chip.radius',
  chipSchemeColor: 'chip.background',
  chipSelectedSchemeColor: 'chip.selectedBackground',
  cardRadius: 'card.radius',
  cardElevation: 'card.elevation',
  cardBackgroundSchemeColor: 'card.background',
  cardBorderSchemeColor: 'card.border',
  listTileIconSchemeColor: 'listTile.icon',
  listTileSelectedSchemeColor: 'listTile.selected',
  listTileSelectedTileSchemeColor: 'listTile.selectedBackground',
  dialogRadius: 'dialog.radius',
  dialogElevation: 'dialog.elevation',
  dialogBackground: 'dialog.background',
  dialogBackgroundSchemeColor: 'dialog.background',
  datePickerDialogRadius: 'datePicker.radius',
  bottomSheetRadius: 'bottomSheet.radius',
  bottomSheetElevation: 'bottomSheet.elevation',
  bottomSheetBackgroundColor: 'bottomSheet.background',
  snackBarRadius: 'snackBar.radius',
  snackBarElevation: 'snackBar.elevation',
  snackBarBackgroundSchemeColor: 'snackBar.background',
  snackBarActionSchemeColor: 'snackBar.action',
  tooltipRadius: 'tooltip.radius',
  tooltipSchemeColor: 'tooltip.background',
  menuRadius: 'menu.radius',
  menuElevation: 'menu.elevation',
  menuSchemeColor: 'menu.background',
  popupMenuRadius: 'popupMenu.radius',
  popupMenuElevation: 'popupMenu.elevation',
  popupMenuSchemeColor: 'popupMenu.background',
};

/** Options of `FlexSubThemesData` that are read, but not one to one. */
export const OTHER_SUB_THEME_OPTIONS = [
  'blendOnLevel',
  'blendOnColors',
  'scaffoldBackgroundBaseColor',
  'useM2StyleDividerInM3',
  'inputDecoratorBorderType',
  'inputDecoratorIsFilled',
  'inputDecoratorBackgroundAlpha',
  'fabUseShape',
  'fabAlwaysCircular',
  'searchUseGlobalShape',
  'sliderYear2023',
  'progressIndicatorYear2023',
];

const SCHEME_COLORS = { black: '#000000', white: '#FFFFFF', transparent: '#00000000' };

/** Our one radius reaches further than `defaultRadius`, so these keep Flutter's own. */
const BEYOND_DEFAULT_RADIUS = {
  'navigationBar.indicatorRadius': 'pill',
  'navigationRail.indicatorRadius': 'pill',
  'iconButton.radius': 'pill',
};

function combinedSettings(sub: Arguments, mode: Mode): Arguments {
  const hasRadius = typeof sub.defaultRadius === 'number';
  const [isOutlined, isFilled] = [
    sub.inputDecoratorBorderType === 'outline',
    sub.inputDecoratorIsFilled === true,
  ];
  const alpha = sub.inputDecoratorBackgroundAlpha;
  return {
    ...(hasRadius && BEYOND_DEFAULT_RADIUS),
    ...(hasRadius && !sub.searchUseGlobalShape && { 'searchBar.radius': 'pill' }),
    ...(hasRadius && !sub.fabUseShape && { 'fab.radius': 16 }),
    ...(sub.fabUseShape === true && sub.fabAlwaysCircular === true && { 'fab.radius': 'pill' }),
    ...(sub.useM2StyleDividerInM3 === true && {
      'divider.color': mode === 'light' ? '#0000001F' : '#FFFFFF1F',
    }),
    ...(isFilled && { 'textField.style': 'filled' }),
    ...(isOutlined && { 'textField.style': isFilled ? 'filledOutline' : 'outline' }),
    ...(typeof alpha === 'number' && { 'textField.fillOpacity': alpha / 255 }),
    ...(sub.sliderYear2023 === false && { 'slider.look2024': true }),
    ...(sub.progressIndicatorYear2023 === false && { 'progress.look2024': true }),
  };
}

/** The widget settings of one mode, and the options whose values no setting can hold. */
export function flexWidgets(args: Arguments, mode: Mode): { values: WidgetValues; refused: string[] } {
  const sub = nestedIn(args, 'subThemesData') ?? {};
  const options = { ...args, ...sub };
  if (args.useMaterial3 === false) {
    // In Material 2 the button's main color is its background.
    const { elevatedButtonSchemeColor: main, elevatedButtonSecondarySchemeColor: second } = sub;
    Object.assign(options, { elevatedButtonSchemeColor: second, elevatedButtonSecondarySchemeColor: main });
  }
  const values: WidgetValues = new Map();
  const refused = Object.entries(FLEX_WIDGET_OPTIONS).flatMap(([option, ids]) => {
    const value = own(SCHEME_COLORS, String(options[option])) ?? options[option];
    if (value === undefined || (value === false && option !== 'appBarCenterTitle')) return [];
    return ids.split(' ').every((id) => setWidgetValue(values, id, value)) ? [] : [option];
  });
  for (const [id, value] of Object.entries(combinedSettings(sub, mode)))
    if (!values.has(id) || (id === 'fab.radius' && sub.fabAlwaysCircular)) setWidgetValue(values, id, value);
  return { values, refused };
}
