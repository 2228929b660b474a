import { CLEAR, readableOn, tinted, WHITE } from '../ink.ts';
import { choice, color, elevation, flag, fraction, number, part, radius, themed } from '../row.ts';
import { unsettable, width, type Context, type InkSpec, type Row, type Widget } from '../row.ts';
import { contentOn, disabled, follows, neutral, shared } from '../rules.ts';

const fieldStyle = ({ plain }: Context): string => String(plain('style').value);
const isFilled = (context: Context): boolean => fieldStyle(context).startsWith('filled');
const isOutline = (context: Context): boolean => /outline/i.test(fieldStyle(context));

const whenFilled: Pick<Row, 'hint' | 'isIdle'> = {
  hint: 'Only the two filled styles draw it.',
  isIdle: ({ isFilled }) => !isFilled?.value,
};

const look2024 = flag('2024 look', '', false, {
  hint: 'The newer Material 3 drawing, with a gap in the track.',
  material3Only: true,
});
const is2024 = ({ plain }: Context): boolean => plain('look2024').value === true;
const year2023 = unsettable(
  flag('2023 look', 'year2023', true, {
    derive: (context) => (is2024(context) ? [false, 'look2024'] : undefined),
  }),
);

// onSurface at 60% over the surface.
const material2Bubble = ({ ink }: Context): InkSpec => tinted(ink('surface'), ink('onSurface'), 153);

export const INPUTS = {
  textField: {
    label: 'Text field',
    flutter: themed('inputDecorationTheme', 'InputDecorationThemeData'),
    rows: {
      style: choice('Style', '', 'underline', {
        choices: ['underline', 'filled', 'outline', 'filledOutline'],
      }),
      fill: color('Fill', 'fillColor', 'surfaceContainerHighest', {
        m2: neutral(4, 10),
        opacity: 'fillOpacity',
        variants: ['theme'],
        ...whenFilled,
      }),
      fillOpacity: fraction('Fill opacity', '', 1, { m2: [0.04, 0.1], ...whenFilled }),
      border: color(
        'Border',
        'enabledBorder.color',
        (context) => (isOutline(context) ? 'outline' : 'onSurfaceVariant'),
        {
          m2: (context) => (fieldStyle(context) === 'filled' ? 'general.hint' : 'onSurface@38'),
          variants: ['theme'],
        },
      ),
      borderWidth: width('Border width', 'enabledBorder.width', 1),
      focusedBorder: color('Focused border', 'focusedBorder.color', 'primary'),
      focusedBorderWidth: width('Focused width', 'focusedBorder.width', 2),
      radius: radius('Text field', 'border.borderRadius', 4),
      isFilled: unsettable(
        flag('Filled', 'filled', false, {
          derive: (context) => (isFilled(context) ? [true, 'style'] : undefined),
        }),
      ),
      borderType: unsettable(
        choice('Border', 'border.type', 'underline', {
          choices: ['underline', 'outline'],
          derive: (context) => (isOutline(context) ? ['outline', 'style'] : undefined),
        }),
      ),
      text: part('Text', 'text.body', { on: 'general.scaffold' }),
      label: part('Label and hint', 'onSurfaceVariant', { m2: 'general.hint', on: 'general.scaffold' }),
      icon: part('Icons', 'onSurfaceVariant', { m2: neutral(45, 70) }),
      focusedLabel: part('Focused label and cursor', 'primary'),
      underlineBorder: shared('Underline', 'border', 'onSurfaceVariant', {
        m2: 'onSurface@38',
        variants: ['underline'],
      }),
      filledBorder: shared('Line under a fill', 'border', 'onSurfaceVariant', {
        m2: 'general.hint',
        variants: ['filled'],
      }),
      outlineBorder: shared('Outline', 'border', 'outline', { m2: 'onSurface@38', variants: ['outline'] }),
      filledFill: part('Fill', 'textField.fill', { variants: ['filled'], derive: follows('fill') }),
      hoveredBorder: shared('Hovered border', 'border', 'onSurface', { m2: 'textField.border' }),
      error: part('Error', 'error', { on: 'general.scaffold' }),
      disabledText: part('Disabled text', 'onSurface@38', { m2: 'general.disabled' }),
      disabledBorder: part('Disabled border', (context) => `onSurface@${isOutline(context) ? 12 : 38}`, {
        m2: 'general.disabled',
      }),
      disabledFill: shared('Disabled fill', 'fill', 'onSurface@4', { m2: neutral(2, 5) }),
    },
  },
  searchBar: {
    label: 'Search bar',
    flutter: themed('searchBarTheme', 'SearchBarThemeData'),
    rows: {
      background: color('Background', 'backgroundColor', 'surfaceContainerHigh'),
      elevation: elevation(6),
      radius: radius('Search bar', 'shape', 'pill', { allowsPill: true }),
      text: part('Text', 'onSurface', { on: 'background' }),
      hint: part('Hint', 'onSurfaceVariant', { on: 'background' }),
    },
  },
  dropdownButton: {
    label: 'Dropdown button',
    rows: {
      text: part('Text', 'text.body', { on: 'general.scaffold' }),
      list: part('List', 'general.canvas'),
      underline: part('Underline', '#BDBDBD'),
    },
  },
  switch: {
    label: 'Switch',
    flutter: themed('switchTheme', 'SwitchThemeData'),
    rows: {
      track: color('Track, on', 'trackColor[selected]', 'primary', { m2: 'secondary@50' }),
      thumb: color('Thumb, on', 'thumbColor[selected]', 'onPrimary', {
        m2: 'secondary',
        derive: ({ color: read, material2, scheme }) =>
          read('track').source
            ? [material2 ? read('track') : readableOn(read('track'), scheme), 'track']
            : undefined,
      }),
      offTrack: color('Track, off', 'trackColor', 'surfaceContainerHighest', { m2: neutral(32, 30) }),
      offThumb: color('Thumb, off', 'thumbColor', 'outline', { m2: ['#FAFAFA', '#BDBDBD'] }),
      outline: part('Border, off', 'outline', { m2: CLEAR }),
      hoveredThumb: shared('Hovered thumb, on', 'thumb', 'primaryContainer', { m2: 'switch.thumb' }),
      hoveredOffThumb: shared('Hovered thumb, off', 'offThumb', 'onSurfaceVariant', {
        m2: 'switch.offThumb',
      }),
      halo: unsettable(
        color('Halo', 'overlayColor[selected]', 'primary@10', {
          m2: 'secondary@12',
          derive: follows('track', 0.1),
        }),
      ),
      disabledTrack: { ...disabled('Disabled track', 'trackColor[disabled]', 12), m2: neutral(12, 10) },
      disabledThumb: {
        ...disabled('Disabled thumb', 'thumbColor[disabled]', 38),
        m2: ['#BDBDBD', '#424242'],
      },
    },
  },
  checkbox: {
    label: 'Checkbox',
    flutter: themed('checkboxTheme', 'CheckboxThemeData'),
    rows: {
      fill: color('Fill', 'fillColor[selected]', 'primary', { m2: 'secondary' }),
      check: color('Tick', 'checkColor[selected]', 'onPrimary', { m2: WHITE, ...contentOn('fill') }),
      radius: radius('Checkbox', 'shape', 2, { m2: 1, isSmall: true }),
      border: part('Border', 'onSurfaceVariant', { m2: 'general.unselected' }),
      hoveredBorder: part('Hovered border', 'onSurface', { m2: 'general.unselected' }),
      error: part('Error border', 'error', { m2: 'general.unselected' }),
      errorFill: shared('Error fill', 'fill', 'error', { m2: 'checkbox.fill' }),
      errorCheck: shared('Error tick', 'check', 'onError', { m2: WHITE }),
      disabled: part('Disabled', 'onSurface@38', { m2: 'general.disabled' }),
    },
  },
  radio: {
    label: 'Radio button',
    flutter: themed('radioTheme', 'RadioThemeData'),
    rows: {
      fill: color('Selected', 'fillColor[selected]', 'primary', { m2: 'secondary' }),
      ring: color('Unselected', 'fillColor', 'onSurfaceVariant', { m2: 'general.unselected' }),
      hoveredRing: shared('Hovered ring', 'ring', 'onSurface', { m2: 'general.unselected' }),
      disabled: { ...disabled('Disabled', 'fillColor[disabled]', 38), m2: 'general.disabled' },
    },
  },
  slider: {
    label: 'Slider',
    flutter: themed('sliderTheme', 'SliderThemeData'),
    rows: {
      look2024,
      track: color('Active track', 'activeTrackColor', 'primary'),
      inactiveTrack: color(
        'Inactive track',
        'inactiveTrackColor',
        (context) => (is2024(context) ? 'secondaryContainer' : 'surfaceContainerHighest'),
        { m2: 'primary@24', derive: follows('track', 0.24) },
      ),
      thumb: color('Thumb', 'thumbColor', 'primary', { derive: follows('track') }),
      bubble: color(
        'Value bubble',
        'valueIndicatorColor',
        (context) => (is2024(context) ? 'inverseSurface' : 'primary'),
        { m2: material2Bubble, derive: follows('track') },
      ),
      trackHeight: number('Track height', 'trackHeight', (context) => (is2024(context) ? 16 : 4), {
        m2: 4,
        min: 1,
      }),
      bubbleText: unsettable(
        color(
          'Bubble text',
          'valueIndicatorTextStyle.color',
          (context) => (is2024(context) ? 'onInverseSurface' : 'onPrimary'),
          { m2: 'onPrimary', text: ['labelMedium', 'bodyLarge'], ...contentOn('bubble') },
        ),
      ),
      halo: unsettable(
        color('Halo', 'overlayColor', 'primary@10', { m2: 'primary@12', derive: follows('thumb', 0.1) }),
      ),
      disabledTrack: disabled('Disabled track', 'disabledActiveTrackColor disabledThumbColor', 38),
      disabledInactiveTrack: disabled('Disabled inactive track', 'disabledInactiveTrackColor', 12),
      year2023,
    },
  },
  progress: {
    label: 'Progress indicator',
    flutter: themed('progressIndicatorTheme', 'ProgressIndicatorThemeData'),
    rows: {
      look2024,
      color: color('Color', 'color', 'primary'),
      track: color('Track', 'linearTrackColor', 'secondaryContainer', {
        m2: 'surface',
        derive: follows('color', 0.24),
      }),
      height: number('Bar height', 'linearMinHeight', 4, { min: 1 }),
      circularTrack: unsettable(
        color(
          'Circular track',
          'circularTrackColor',
          (context) => (is2024(context) ? 'secondaryContainer' : CLEAR),
          {
            m2: CLEAR,
            derive: (context) => (is2024(context) ? follows('track')(context) : undefined),
          },
        ),
      ),
      year2023,
    },
  },
} satisfies Record<string, Widget>;
