import { afterAll, it } from 'vitest';
import { makeFolder, removeFolder } from '../support/folders.ts';
import { Studio } from '../support/studio.ts';
import { median, report } from './report.ts';

const EDITS = 9;

const studio = new Studio(makeFolder());

afterAll(async () => {
  await studio.quit();
  removeFolder(studio.folder);
});

/** The longest that the page keeps a timer waiting in the next second. */
const longestPause = () =>
  studio.page.evaluate(async () => {
    let longest = 0;
    for (const end = performance.now() + 1000; performance.now() < end;) {
      const start = performance.now();
      await new Promise((resolve) => setTimeout(resolve));
      longest = Math.max(longest, performance.now() - start);
    }
    return longest;
  });

it('edits a theme with dozens of failing pairs beside the Contrast preview', async () => {
  const widgets = { filledButton: { foreground: '#777777' }, card: { background: '#808080' } };
  studio.addTheme({ name: 'Faint', color: { primary: '#2196F3', keep: ['primary'], contrast: -1 }, widgets });
  const page = await studio.open();
  await studio.tab('Preview', 'Contrast');
  await page.getByRole('button', { name: 'Fix all' }).waitFor();
  const pauses = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.getByRole('slider', { name: 'Contrast' }).press(edit % 2 ? 'ArrowLeft' : 'ArrowRight');
    pauses.push(await longestPause());
  }
  const verdict = (await page.locator('ts-contrast-badge').textContent()).trim();
  report(`Longest pause after an edit, median (${verdict})`, median(pauses), 'ms', { atMost: 50 });
});
