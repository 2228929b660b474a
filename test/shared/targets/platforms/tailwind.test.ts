import { compile } from '@tailwindcss/node';
import { parse } from 'postcss';
import { expect, test } from 'vitest';
import { ROOT } from '../../../support/folders.ts';
import { exportedFiles, FOREST, HARBOR, HOSTILE } from '../../../support/platform-themes.ts';

async function build(themes, classes) {
  const theme = (await exportedFiles('tailwind', themes))['tailwind-theme.css'];
  const compiler = await compile(`@import 'tailwindcss';\n${theme}`, { base: ROOT, onDependency() {} });
  return compiler.build(classes);
}

test.each([
  ['bg-primary', 'background-color: var(--md-sys-color-primary)'],
  ['text-on-success-container', 'color: var(--md-extended-color-success-on-color-container)'],
  ['bg-on-sale', 'background-color: var(--md-extended-color-on-sale-color)'],
  ['text-title-large', 'font-size: var(--md-sys-typescale-title-large-size)'],
  ['font-display', 'font-family: var(--md-ref-typeface-brand)'],
  ['rounded-corner-medium', 'border-radius: var(--md-sys-shape-corner-medium)'],
  ['rounded-photo', 'border-radius: var(--app-radius-photo)'],
  ['p-md', 'padding: var(--app-spacing-md)'],
  ['gap-md', 'gap: var(--app-spacing-md)'],
  ['max-w-md', 'max-width: var(--container-md)'],
  ['w-gutter', 'width: var(--app-spacing-gutter)'],
  ['p-inset-page', 'padding: var(--app-inset-page)'],
  ['type-price', 'font: var(--app-text-price)'],
  ['font-strong', 'font-weight: var(--app-weight-strong)'],
  ['frame-hairline', 'border: var(--app-border-hairline)'],
  ['shadow-raised', '--tw-shadow: var(--app-shadow-raised)'],
  ['bg-gradient-hero', 'background-image: var(--app-gradient-hero)'],
  ['duration-quick', 'transition-duration: var(--app-duration-quick)'],
  ['screen-tablet:flex', '@media (min-width: 600px) and (max-width: 1023px)'],
])('Tailwind builds %s', async (name, expected) => {
  expect(await build([HARBOR, FOREST], [name])).toContain(expected);
});

test('hostile names build, and every property that the theme points at is declared', async () => {
  const declared = new Set();
  parse(await build(HOSTILE, ['bg-cafe'])).walkDecls(({ prop }) => void declared.add(prop));
  const text = (await exportedFiles('tailwind', HOSTILE))['tailwind-theme.css'];
  const targets = [...text.matchAll(/var\((--[\w-]+)\)/g)].map(([, name]) => name);
  expect(targets.length).toBeGreaterThan(400);
  expect(targets.filter((name) => !declared.has(name))).toEqual([]);
  parse(text).walk((node) => {
    const names = node.nodes?.flatMap(({ prop }) => prop ?? []) ?? [];
    expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
  });
});
