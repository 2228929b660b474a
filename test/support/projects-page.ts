import { expect } from './e2e.ts';

export const harbor = (primary, color = {}) => ({
  name: 'Harbor',
  color: { primary, keep: ['primary'], ...color },
});

export const pubspec = (name, ...packages) =>
  `name: ${name}\ndependencies:\n  flutter:\n    sdk: flutter\n${packages.map((item) => `  ${item}: any\n`).join('')}`;

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const projectRow = (page, name) =>
  page.getByRole('row').filter({ has: page.getByText(name, { exact: true }) });

export const stateOf = (page, name) => projectRow(page, name).locator('.pill');

/** Opens Export… and picks `folder` in the native dialog. */
export async function startExport(studio, folder) {
  await studio.choose(studio.path(folder));
  await button(studio.page, 'Export…').click();
  const dialog = studio.page.getByRole('dialog', { name: /^Export / });
  await button(dialog, 'Choose a folder…').click();
  await expect(dialog.getByRole('listbox', { name: 'Files' })).toBeVisible();
  return dialog;
}

export async function finishExport(page) {
  await button(page, 'Export').click();
  await button(page, 'Done').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}
