import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseTheme, printPath } from '../../../../shared/theme/parse.ts';
import { resolveTokens } from '../../../../shared/theme/tokens/resolve.ts';

// Flutter's own tests give this seed a light primary of 36618E and a dark one of A0CAFD.
const color = { primary: '#2196F3', custom: [{ name: 'Sale 2.0', color: '#2E7D32', keep: true }] };
const parse = (tokens: object, rest = {}) => parseTheme({ format: 1, name: 'T', color, tokens, ...rest });
const resolve = (tokens: object, rest = {}) => resolveTokens(parse(tokens, rest).theme);
const faultsOf = (tokens: object) =>
  resolve(tokens).faults.map(({ path, message }) => `${printPath(path)}: ${message}`);

describe('references', () => {
  it('follows a chain across kinds, in any order', () => {
    const tokens = resolve({
      spacing: [
        { name: 'gutter', value: '{spacing.MD}' },
        { name: 'md', value: 16 },
      ],
      radii: [{ name: 'card', value: '{spacing.gutter}' }],
      insets: [
        { name: 'page', left: '{spacing.md}', top: 4 },
        { name: 'tall', base: '{insets.page}', top: 0 },
      ],
    });
    expect(tokens.spacing[0]).toEqual({ name: 'gutter', value: 16, alias: { kind: 'spacing', name: 'md' } });
    expect(tokens.radii[0]?.value).toBe(16);
    expect(tokens.insets[1]).toEqual({ name: 'tall', left: 16, top: 0, right: 0, bottom: 0 });
  });

  it('gives a color per scheme and keeps what it refers to', () => {
    const { borders, shadows } = resolve({
      borders: [
        { name: 'a', color: '{role.primary}' },
        { name: 'b', color: '{custom.Sale 2.0.color}', opacity: 0.2 },
      ],
      shadows: [{ name: 's', layers: [{ color: 'rgb(0 0 0 / 0.8)', opacity: 0.5, y: 2 }] }],
    });
    expect(borders[0]).toMatchObject({
      width: 1,
      color: { role: 'primary', schemes: { light: '#36618E', dark: '#A0CAFD' } },
    });
    expect(borders[1]?.color).toMatchObject({
      custom: { name: 'Sale 2.0', role: 'color' },
      schemes: { light: '#2E7D3233' },
    });
    expect(shadows[0]?.layers[0]).toMatchObject({ x: 0, y: 2, color: { schemes: { dark: '#00000066' } } });
  });

  it("builds a text style on one of the theme's", () => {
    const { textStyles } = resolve(
      {
        fontWeights: [{ name: 'strong', value: 700 }],
        textStyles: [
          { name: 'price', base: '{type.titleLarge}', weight: '{fontWeights.strong}' },
          { name: 'plain' },
        ],
      },
      { type: { displayFamily: 'Lora' } },
    );
    expect(textStyles).toEqual([
      { name: 'price', family: 'Lora', size: 22, weight: 700, lineHeight: 1.27, letterSpacing: 0 },
      { name: 'plain', size: 14, weight: 400, lineHeight: 1.43, letterSpacing: 0.25 },
    ]);
  });

  it('spreads the stops of a gradient', () => {
    const stops = [{ color: 'red' }, { color: 'red' }, { color: 'red', position: 0.5 }, { color: 'red' }];
    const [gradient] = resolve({ gradients: [{ name: 'g', begin: 'topLeft', stops }] }).gradients;
    expect(gradient?.end).toBe('bottomRight');
    expect(gradient?.stops.map(({ position }) => position)).toEqual([0, 0.25, 0.5, 1]);
  });

  it.each(['__proto__', 'constructor', '日本', 'a "b" $c', 'x.y', '{z}', '1'])(
    'takes %s as a name',
    (name) => {
      const tokens = resolve({
        spacing: [{ name, value: 3 }],
        radii: [{ name, value: `{spacing.${name}}` }],
      });
      expect(tokens.radii).toEqual([{ name, value: 3, alias: { kind: 'spacing', name } }]);
    },
  );

  it('follows the longest chain that a theme can hold', () => {
    const chain = (kind: string, end: unknown) =>
      Array.from({ length: 500 }, (_, at) => ({
        name: `t${at}`,
        value: at < 499 ? `{${kind}.t${at + 1}}` : end,
      }));
    expect(
      resolve({ radii: chain('radii', '{spacing.t0}'), spacing: chain('spacing', 7) }).radii[0]?.value,
    ).toBe(7);
  });
});

describe('faults', () => {
  it('explains a cycle at each field in it, and keeps the other tokens', () => {
    const spacing = [
      { name: 'into', value: '{spacing.a}' },
      { name: 'a', value: '{spacing.b}' },
      { name: 'b', value: '{spacing.a}' },
      { name: 'fine', value: 4 },
    ];
    expect(faultsOf({ spacing }).sort()).toEqual([
      'tokens.spacing[0].value: "a" has a fault of its own. Fix that first.',
      'tokens.spacing[1].value: These tokens refer to each other in a cycle: "a" → "b" → "a".',
      'tokens.spacing[2].value: These tokens refer to each other in a cycle: "b" → "a" → "b".',
    ]);
    expect(resolve({ spacing }).spacing).toEqual([{ name: 'fine', value: 4 }]);
  });

  it.each([
    [{ radii: [{ name: 'a', value: '{radii.a}' }] }, /radii\[0\].value: .*itself/],
    [{ radii: [{ name: 'a', value: '{spacing.toString}' }] }, /no spacing token named "toString"/],
    [{ radii: [{ name: 'a', value: '{durations.a}' }] }, /only to radii or spacing/],
    [
      {
        radii: [
          { name: 'a', value: 1 },
          { name: 'A', value: 2 },
        ],
      },
      /radii\[1\].name: .*already named "a"/,
    ],
    [{ borders: [{ name: 'a', color: '{role.primry}' }] }, /no color role named "primry"/],
    [{ shadows: [{ name: 'a', layers: [{ color: '{custom.Gone.color}' }] }] }, /layers\[0\].color: .*"Gone"/],
    [{ shadows: [{ name: 'a' }] }, /needs a layer/],
    [{ textStyles: [{ name: 'a', base: '{type.huge}' }] }, /base: "huge" is not one/],
    [
      { spacing: [{ name: 'none', value: 0 }], textStyles: [{ name: 'a', size: '{spacing.none}' }] },
      /is 0, and this takes 1 to 400/,
    ],
    [{ breakpoints: [{ name: 'a', minWidth: 900, maxWidth: 600 }] }, /maxWidth: .*below the minimum/],
    [
      {
        gradients: [
          {
            name: 'a',
            stops: [
              { color: 'red', position: 1 },
              { color: 'red', position: 0 },
            ],
          },
        ],
      },
      /must rise/,
    ],
  ])('reports %j', (tokens, message) => {
    expect(faultsOf(tokens)).toEqual([expect.stringMatching(message)]);
  });

  it('refuses a value of the wrong form with its key', () => {
    expect(() => parse({ spacing: [{ name: 'a', value: '8px' }] })).toThrow(
      /tokens.spacing\[0\].value must be a number/,
    );
    expect(() => parse({ spacing: [{ name: 'a', value: -1 }] })).toThrow(/from 0 to 10000.*not -1/);
  });

  it('either resolves a token or reports it, whatever it refers to', () => {
    const name = fc.constantFrom('a', 'b', 'c', 'A', '__proto__');
    const reference = fc
      .tuple(fc.constantFrom('spacing', 'radii', 'role'), name)
      .map(([kind, to]) => `{${kind}.${to}}`);
    const list = fc.array(fc.record({ name, value: fc.oneof(fc.nat(99), reference) }), { maxLength: 5 });
    fc.assert(
      fc.property(list, list, (spacing, radii) => {
        const tokens = resolve({ spacing, radii });
        const values = [...tokens.spacing, ...tokens.radii].map(({ value }) => value);
        const broken = new Set(tokens.faults.map(({ path }) => path.slice(0, 3).join()));
        expect(values.every(Number.isFinite)).toBe(true);
        expect(values.length + broken.size).toBe(spacing.length + radii.length);
      }),
    );
  });
});
