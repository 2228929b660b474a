import { describe, expect, it } from 'vitest';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveType } from '../../../../shared/theme/type/resolve.ts';
import { material2TextColor, TEXT_STYLES } from '../../../../shared/theme/type/styles.ts';
import scales from '../../../fixtures/flutter-type-scales.json' with { type: 'json' };

const typeOf = (rest: object) =>
  resolveType(parseTheme({ format: 1, name: 'T', color: { primary: '#0B5FA5' }, ...rest }).theme);

// Flutter's `Colors` constants.
const INKS: Record<string, string> = {
  black: '#000000',
  black87: '#000000DD',
  black54: '#0000008A',
  white: '#FFFFFF',
  white70: '#FFFFFFB3',
};

describe('resolveType', () => {
  it.each(TEXT_STYLES)("gives %s Flutter's defaults", (style) => {
    expect(typeOf({}).styles[style]).toEqual({ ...scales[style].material3, set: [] });
    expect(typeOf({ shape: { material: 2 } }).styles[style]).toEqual({ ...scales[style].material2, set: [] });
    expect([material2TextColor(style, 'light'), material2TextColor(style, 'dark')]).toEqual(
      scales[style].material2Colors.map((name) => INKS[name]),
    );
  });

  it('scales the default sizes and keeps a given one exact', () => {
    const { styles } = typeOf({
      type: { scale: 1.1, styles: { bodyLarge: { size: 17, letterSpacing: 0 } } },
    });
    expect(styles.displayLarge).toMatchObject({ size: 62.7, set: ['size'] });
    expect(styles.bodyLarge).toMatchObject({ size: 17, letterSpacing: 0, set: ['size', 'letterSpacing'] });
  });

  it('sets titles and above in the display family, and the rest in the body family', () => {
    const { styles } = typeOf({ type: { displayFamily: 'Lora', bodyFamily: 'Inter' } });
    expect(Object.values(styles).map(({ family }) => family)).toEqual([
      ...Array(9).fill('Lora'),
      ...Array(6).fill('Inter'),
    ]);
  });

  it('refuses a wrong value with its key', () => {
    expect(() => typeOf({ type: { styles: { bodyLarge: { weight: 450 } } } })).toThrow(
      /^type\.styles\.bodyLarge\.weight must be one of 100, .* not 450/,
    );
  });
});
