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
  {
    id: 'flex',
    label: 'FlexColorScheme',
    description: 'A short FlexThemeData configuration that gives the previewed colors.',
    folder: 'lib/theme',
    options: ['materialImport', 'controller', 'googleFonts'],
    load: () => import('./flex/generate.ts'),
  },
  {
    id: 'mix',
    label: 'Mix',
    description: 'Typed Mix tokens, and the MixScope that provides them in light and dark.',
    folder: 'lib/theme',
    options: ['materialImport', 'googleFonts'],
    load: () => import('./mix/generate.ts'),
  },
];
