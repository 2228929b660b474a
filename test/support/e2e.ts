import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { makeFolder, removeFolder } from './folders.ts';
import { Studio } from './studio.ts';

export { expect };

/** `studio` is not open yet, so that a test can fill its library first. Any error on its page fails the test. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  async studio({}, use) {
    const studio = new Studio(makeFolder());
    await use(studio);
    await studio.stop();
    removeFolder(studio.folder);
    expect(studio.errors).toEqual([]);
  },
});

/** No serious or critical axe finding. What is marked `data-themed` is the user's theme, not the studio. */
export async function expectAccessible(page) {
  // Electron cannot open the second page that axe's default mode wants.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().exclude('[data-themed]').analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
}
