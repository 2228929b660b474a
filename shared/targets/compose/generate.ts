import { headerOf } from '../platform/header.ts';
import { nameThemes } from '../platform/names.ts';
import { fontNotes, omissionNotes } from '../platform/notes.ts';
import type { Generate, GeneratedFile } from '../target.ts';
import { colorsCode, customColorsCode } from './colors.ts';
import { kotlinFile } from './kotlin.ts';
import { shapesCode, themeCode, typographyCode } from './theme.ts';
import { tokensCode } from './tokens.ts';

export const generate: Generate = (themes, { packageName = 'ui.theme' }) => {
  const named = nameThemes(themes);
  const file = (name: string, header: string[], code: string[]): GeneratedFile[] =>
    code.length > 0 ? [{ path: `${name}.kt`, text: kotlinFile(header, packageName, code) }] : [];
  // Android Studio's template owns Color.kt, Type.kt, Theme.kt and the name `HarborTheme`.
  const parts = {
    Colors: colorsCode,
    Typography: typographyCode,
    Shapes: shapesCode,
    MaterialTheme: themeCode,
    Tokens: tokensCode,
  };
  return {
    files: [
      ...named.flatMap((each) =>
        Object.entries(parts).flatMap(([part, codeOf]) =>
          file(each.id.pascal + part, headerOf([each.theme]), codeOf(each)),
        ),
      ),
      ...file('CustomColors', headerOf(themes), customColorsCode(named)),
    ],
    packages: ['androidx.compose.material3:material3'],
    usage: named[0] && `setContent {\n    ${named[0].id.pascal}MaterialTheme {\n        App()\n    }\n}\n`,
    notes: [
      'The fixed color roles need Compose Material 3 version 1.4 or later.',
      ...fontNotes(themes, "Pass them to the theme's typography function."),
      ...omissionNotes(themes, ['shadows']),
    ],
  };
};
