import { fileText, paragraphs } from '../platform/header.ts';
import { nameThemes } from '../platform/names.ts';
import { fontNotes, omissionNotes } from '../platform/notes.ts';
import type { Generate } from '../target.ts';
import { allRules, choosing, cssHeader } from './rules.ts';

export const generate: Generate = (themes) => {
  const named = nameThemes(themes);
  return {
    files: [
      {
        path: 'theme.css',
        text: fileText(paragraphs([cssHeader(themes), [choosing(named)], allRules(named)])),
      },
    ],
    usage: fileText([
      "@import './theme.css';",
      '',
      'body {',
      '  background: var(--md-sys-color-background);',
      '  color: var(--md-sys-color-on-surface);',
      '  font-family: var(--md-ref-typeface-plain);',
      '}',
    ]),
    notes: [...fontNotes(themes, 'Load them with @font-face.'), ...omissionNotes(themes)],
  };
};
