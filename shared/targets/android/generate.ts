import { srgbNotes } from '../platform/colors.ts';
import { fileText, headerOf, inComment, indent, paragraphs } from '../platform/header.ts';
import { nameThemes, type NamedTheme } from '../platform/names.ts';
import { fontNotes, omissionNotes } from '../platform/notes.ts';
import type { Generate, GeneratedFile } from '../target.ts';
import { colorResources } from './colors.ts';
import { styleName, themeStyles, tokenResources } from './styles.ts';
import { INDENT } from './xml.ts';

export const generate: Generate = (themes) => {
  const named = nameThemes(themes);
  const file = (path: string, linesOf: (theme: NamedTheme) => string[]): GeneratedFile[] => {
    const body = paragraphs(
      named.map((each) => {
        const lines = linesOf(each);
        return named.length > 1 && lines.length > 0
          ? [`<!-- ${inComment(each.theme.name)} -->`, ...lines]
          : lines;
      }),
    );
    const head = ['<?xml version="1.0" encoding="utf-8"?>', '<!--', ...indent(headerOf(themes)), '-->'];
    const text = fileText([...head, '<resources>', ...indent(body, INDENT), '</resources>']);
    return body.length > 0 ? [{ path, text }] : [];
  };
  return {
    files: [
      ...file('values/theme_studio_colors.xml', (each) => colorResources(each, 'light')),
      ...file('values-night/theme_studio_colors.xml', (each) => colorResources(each, 'dark')),
      ...file('values/theme_studio_themes.xml', themeStyles),
      ...file('values/theme_studio_tokens.xml', tokenResources),
    ],
    packages: ['com.google.android.material:material'],
    usage: named[0] && `<application android:theme="@style/${styleName('Theme', named[0])}">\n`,
    notes: [
      ...srgbNotes(themes),
      ...fontNotes(themes, 'Add them to res/font and set fontFamily in a theme that extends this one.'),
      ...omissionNotes(themes, ['borders', 'shadows', 'gradients', 'breakpoints']),
    ],
  };
};
