import { expect, it } from 'vitest';
import { seedTheme, type Theme } from '../../../../shared/theme/theme.ts';
import { followCustomRename, renameToken } from '../../../../shared/theme/tokens/rename.ts';

const theme: Theme = {
  ...seedTheme('T', '#0B5FA5'),
  tokens: {
    spacing: [
      { name: 'sm', value: 8 },
      { name: 'md', value: 16 },
    ],
    shadows: [
      {
        name: '{spacing.sm}',
        layers: [{ color: '{custom.Sale.color}', blur: '{spacing.SM}', y: '{spacing.md}' }],
      },
    ],
  },
};

it('takes the references along, and leaves names alone', () => {
  expect(renameToken(theme, 'spacing', 0, '$& "小"').tokens?.shadows).toEqual([
    {
      name: '{spacing.sm}',
      layers: [{ color: '{custom.Sale.color}', blur: '{spacing.$& "小"}', y: '{spacing.md}' }],
    },
  ]);
});

it('does not merge the references of two tokens in a clash', () => {
  const clashing = renameToken(theme, 'spacing', 0, 'md');
  expect(renameToken(clashing, 'spacing', 0, 'sm')).toEqual(theme);
});

it('follows a custom color', () => {
  expect(followCustomRename(theme, 'sale', 'Offer').tokens?.shadows?.[0]?.layers?.[0]?.color).toBe(
    '{custom.Offer.color}',
  );
});
