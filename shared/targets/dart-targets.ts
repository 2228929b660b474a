import type { Target } from './target.ts';

export const DART_TARGETS: Target[] = [
  {
    id: 'flutter',
    label: 'Flutter',
    description: 'ThemeData with every color written out, and no dependency beyond Material.',
    folder: 'lib/theme',
    options: ['materialImport', 'controller', 'googleFonts'],
    load: () => import('./flutter/generate.ts'),
  },
];
