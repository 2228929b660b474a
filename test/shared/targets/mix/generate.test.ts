import { expect, test } from 'vitest';
import { exported, unwrapped } from '../dart/example.ts';
import { resolved } from '../dart/random-themes.ts';

test('has a map of colors for each mode, and one for what the modes share', async () => {
  const theme = resolved({ color: { primary: '#2196F3' }, tokens: { spacing: [{ name: 'md', value: 16 }] } });
  const { texts } = await exported('mix', [theme]);
  const code = unwrapped(texts['mix_theme.dart']);
  expect(texts['mix_tokens.dart']).toContain("static const md = SpaceToken('space.md');");
  // From Flutter's tests of ColorScheme.fromSeed.
  expect(code).toContain('lightColors => {ColorTokens.primary: const Color(0xFF36618E)');
  expect(code).toContain('darkColors => {ColorTokens.primary: const Color(0xFFA0CAFD)');
  expect(code).toContain('get spaces => {SpaceTokens.md: 16};');
});

test("a user's name does not take the place of one of Material's", async () => {
  const theme = resolved({
    color: { primary: '#2196F3', custom: [{ name: 'Primary', color: '#2E7D32' }] },
    tokens: { textStyles: [{ name: 'Body large', size: 20 }] },
  });
  const tokens = (await exported('mix', [theme])).texts['mix_tokens.dart'];
  expect(tokens).toContain('static const primaryColor =');
  expect(tokens).toContain('static const bodyLargeStyle =');
});

test('says what it leaves out', async () => {
  const tokens = {
    insets: [{ name: 'page', left: 8 }],
    spacing: [
      { name: 'a', value: '{spacing.b}' },
      { name: 'c', value: 1 },
    ],
  };
  const { notes } = await exported('mix', [resolved({ tokens }), resolved({ name: 'Other' })]);
  expect(notes).toEqual([
    expect.stringContaining('no tokens for insets'),
    expect.stringContaining('not in every theme'),
    expect.stringContaining('no spacing token named "b"'),
  ]);
});
