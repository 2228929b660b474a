import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffThemes, isSame } from '../../../../shared/theme/diff/index.ts';
import { takeSetting, withSetting } from '../../../../shared/theme/diff/paths.ts';
import { diffSettings, summarizeSettings } from '../../../../shared/theme/diff/settings.ts';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';
import type { Theme } from '../../../../shared/theme/theme.ts';

const theme = (color = {}, rest = {}) =>
  parseTheme({ format: 1, name: 'T', color: { primary: '#0B5FA5', ...color }, ...rest }).theme;
const words = (...themes: Theme[]) =>
  diffSettings(...themes).map(
    ({ label, values }) => `${label}: ${values.map(({ text }) => text).join(' → ')}`,
  );
const diff = (...themes: Theme[]) => diffThemes(themes.map(resolveTheme));
const light = (roles: object) => theme({ overrides: { light: roles } });
const spacing = (...tokens: [string, unknown][]) =>
  theme({}, { tokens: { spacing: tokens.map(([name, value]) => ({ name, value })) } });

describe('settings', () => {
  it('says each difference in words', () => {
    const changed = theme(
      {
        primary: '#1F7A8C',
        tertiary: '#E07A1F',
        variant: 'fruitSalad',
        keep: ['primary'],
        dark: { blend: 8 },
        custom: [{ name: 'Success', color: '#2E7D32' }],
        overrides: { darkHighContrast: { onPrimary: '#000000' } },
      },
      {
        type: { bodyFamily: 'myFont', styles: { bodyLarge: { size: 18 } } },
        shape: { material: 2 },
        tokens: {
          radii: [{ name: 'card', value: '{spacing.md}' }],
          durations: [{ name: 'quick', value: 150 }],
        },
      },
    );
    expect(words(theme(), changed).sort()).toEqual([
      'Blend, dark: default → 8',
      'Body family: default → myFont',
      'Custom color “Success”: none → #2E7D32',
      'Duration “quick”: none → 150 ms',
      'Kept exactly: none → primary',
      'Material version: 3 → 2',
      'Primary: #0B5FA5 → #1F7A8C',
      'Radius “card”: none → spacing “md”',
      'Scheme style: Tonal spot → Fruit salad',
      'Tertiary: derived → #E07A1F',
      'bodyLarge size: default → 18 px',
      'onPrimary override, dark high contrast: derived → #000000',
    ]);
  });

  it('has words for a key that it has never met', () => {
    const later = { ...theme(), motion: { pageTransition: { curve: 'easeOut' } } };
    expect(words(theme(), later)).toEqual(['Page transition curve: default → Ease out']);
  });

  it('sees no difference in a name, a default written out or an empty list', () => {
    const spelled = theme(
      { variant: 'tonalSpot', contrast: 0, custom: [], keep: [] },
      { name: 'Other', type: {}, tokens: { radii: [] } },
    );
    expect(isSame(diff(theme(), spelled))).toBe(true);
  });

  it('matches tokens by name, and reports a new order once', () => {
    expect(words(spacing(['a', 1], ['b', 2]), spacing(['__proto__', 0], ['a', 1], ['b', 3]))).toEqual([
      'Spacing “b”: 2 px → 3 px',
      'Spacing “__proto__”: none → 0 px',
    ]);
    expect(words(spacing(['a', 1], ['b', 2]), spacing(['b', 2], ['a', 1]))).toEqual([
      'Spacing order: a, b → b, a',
    ]);
  });

  it('compares more than two', () => {
    expect(words(theme(), theme(), theme({ contrast: 0.5 }))).toEqual(['Contrast: 0 → 0 → 0.5']);
  });

  it('sums up', () => {
    const summary = (color: object) => summarizeSettings(diffSettings(theme(), theme(color)));
    expect(summary({ contrast: 1 })).toBe('Contrast 0 → 1');
    expect(summary({ primary: 'red', secondary: 'red', tertiary: 'red', error: 'red' })).toBe(
      'Primary, Secondary, Tertiary and 1 more',
    );
  });
});

describe('taking a value over', () => {
  it('takes the whole custom color into a draft that lacks it', () => {
    const custom = (color: string) => theme({ custom: [{ name: 'Sale', color, keep: true }] });
    const [{ path }] = diffSettings(custom('#FF0000'), custom('#00FF00')) as [
      ReturnType<typeof diffSettings>[0],
    ];
    expect(takeSetting(theme(), custom('#FF0000'), path)).toEqual(custom('#FF0000'));
    expect(withSetting(theme(), path, '#FF0000')).toEqual(theme());
  });

  it('replaces one value for both modes by a value for each', () => {
    const card = (elevation: unknown) => theme({}, { widgets: { card: { elevation } } });
    const source = card({ light: 1, dark: 4 });
    expect(words(card({ light: 1, dark: 2 }), source)).toEqual(['Card elevation, dark: 2 → 4']);
    expect(takeSetting(card(8), source, ['widgets', 'card', 'elevation', 'dark'])).toEqual(source);
  });

  it('keeps the draft valid at each step, and ends with no difference', () => {
    const name = fc.constantFrom('a', 'b', 'A', '日本', '__proto__');
    const hex = fc.constantFrom('#FF0000', '#00FF00');
    const some = <T extends Record<string, fc.Arbitrary<unknown>>>(shape: T, ...requiredKeys: (keyof T)[]) =>
      fc.record(shape, { requiredKeys, noNullPrototype: true });
    const themes = fc
      .tuple(
        some({
          secondary: hex,
          keep: fc.subarray(['primary', 'secondary']),
          custom: fc.uniqueArray(some({ name, color: hex, dark: hex }, 'name', 'color'), {
            selector: (color) => color.name?.toLowerCase(),
          }),
        }),
        some({
          type: some({ scale: fc.constantFrom(1, 1.2) }),
          tokens: some({ insets: fc.array(some({ name, top: fc.nat(2) }, 'name'), { maxLength: 4 }) }),
        }),
      )
      .map(([color, rest]) => theme(color, rest));
    fc.assert(
      fc.property(themes, themes, (start, source) => {
        let draft = start;
        for (let step = 0, [next] = diffSettings(draft, source); next && step < 40; step++) {
          draft = parseTheme(takeSetting(draft, source, next.path)).theme;
          [next] = diffSettings(draft, source);
        }
        expect(diffSettings(draft, source)).toEqual([]);
      }),
    );
  });
});

describe('resolved values', () => {
  it('lists roles largest first', () => {
    const { roles } = diff(
      light({ outline: '#777777', scrim: '#000000' }),
      light({ outline: '#787878', scrim: '#FFFFFF' }),
    );
    expect(roles.map(({ role }) => role)).toEqual(['scrim', 'outline']);
    // Black and white are 100 apart by the definition of CIEDE2000.
    expect(roles[0]).toMatchObject({ scheme: 'light', values: ['#000000', '#FFFFFF'], deltaE: 100 });
  });

  it('measures a change of alpha alone', () => {
    expect(diff(light({ scrim: '#000000' }), light({ scrim: '#00000080' })).roles[0]?.deltaE).toBeGreaterThan(
      20,
    );
  });

  it('reads stored values, not the settings', () => {
    const stored = JSON.parse(JSON.stringify(resolveTheme(theme())));
    stored.schemes.dark.roles.shadow = '#123456';
    expect(diffThemes([stored, resolveTheme(theme())])).toMatchObject({
      settings: [],
      roles: [{ role: 'shadow' }],
    });
  });

  it('puts a lost AA first', () => {
    // On white, #767676 is the lightest gray that reaches 4.5.
    const [passing, failing] = ['#767676', '#777777'].map((gray) =>
      light({ secondary: '#FFFFFF', onSecondary: gray }),
    ) as [Theme, Theme];
    expect(diff(passing, failing).contrast).toMatchObject([{ foreground: 'onSecondary', aa: 'lost' }]);
    expect(diff(failing, passing).contrast).toMatchObject([{ foreground: 'onSecondary', aa: 'gained' }]);
  });

  it('shows what a scale or a referenced token changes', () => {
    expect(diff(theme(), theme({}, { type: { scale: 2 } })).type[0]).toEqual({
      label: 'displayLarge',
      values: ['57 px', '114 px'],
    });
    const { tokens } = diff(spacing(['a', 1], ['b', '{spacing.a}']), spacing(['a', 2], ['b', '{spacing.a}']));
    expect(tokens[1]).toEqual({ label: 'Spacing “b”', values: ['1 px', '2 px'] });
  });
});

describe('taking a token', () => {
  const source = spacing(['xs', 4], ['sm', '{spacing.xs}'], ['gap', '{spacing.SM}'], ['unused', 1]);
  const gap = ['tokens', 'spacing', { name: 'gap' }];

  it('brings the whole chain that it refers to', () => {
    expect(takeSetting(theme(), source, gap)).toEqual(
      spacing(['gap', '{spacing.SM}'], ['sm', '{spacing.xs}'], ['xs', 4]),
    );
  });

  it('leaves the tokens that the draft has, and follows a single value too', () => {
    expect(takeSetting(spacing(['sm', 9]), source, gap)).toEqual(spacing(['sm', 9], ['gap', '{spacing.SM}']));
    expect(takeSetting(spacing(['gap', 2], ['xs', 3]), source, [...gap, 'value'])).toEqual(
      spacing(['gap', '{spacing.SM}'], ['xs', 3], ['sm', '{spacing.xs}']),
    );
  });

  it('brings a custom color, and ends at a cycle or a missing token', () => {
    const glow = {
      name: 'glow',
      layers: [{ color: '{custom.Sea.color}', blur: '{spacing.a}', x: '{spacing.gone}' }],
    };
    const cycle = [
      { name: 'a', value: '{spacing.b}' },
      { name: 'b', value: '{spacing.a}' },
    ];
    const custom = [{ name: 'Sea', color: '#006688' }];
    const from = { ...theme({ custom }), tokens: { shadows: [glow], spacing: cycle } } as Theme;
    expect(takeSetting(theme(), from, ['tokens', 'shadows', { name: 'glow' }])).toEqual(from);
  });
});
