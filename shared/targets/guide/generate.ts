import type { ResolvedTheme } from '../../theme/resolve.ts';
import { headerOf } from '../platform/header.ts';
import { nameThemes } from '../platform/names.ts';
import { fontNotes, omissionNotes } from '../platform/notes.ts';
import type { Generate } from '../target.ts';
import { brandSection, contrastSection, schemesSection } from './colors.ts';
import { markup } from './html.ts';
import { screensSection, shapeSection, textCss, tokensSection, typeSection } from './specimens.ts';
import { PAGE_STYLE } from './style.ts';

const SECTIONS = [
  brandSection,
  screensSection,
  schemesSection,
  contrastSection,
  typeSection,
  shapeSection,
  tokensSection,
];

function pageOf(theme: ResolvedTheme): string {
  return markup`<!doctype html>
<!-- ${{ markup: headerOf([theme]).join(' ') }} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${theme.name} style guide</title>
<style>${{ markup: PAGE_STYLE }}</style>
</head>
<body>
<header>
<h1 style="${textCss(theme.type.styles.displayMedium)}">${theme.name}</h1>
<p>Style guide</p>
</header>
<main>
${SECTIONS.map((section) => section(theme))}</main>
</body>
</html>`.markup.replace(/\n\n+/g, '\n');
}

/** A page for each theme, since each may go to another client. */
export const generate: Generate = (themes) => ({
  files: nameThemes(themes).map(({ theme, id }) => ({
    path: `${id.kebab}-style-guide.html`,
    text: pageOf(theme),
  })),
  notes: [...fontNotes(themes, 'The page shows them where they are installed.'), ...omissionNotes(themes)],
});
