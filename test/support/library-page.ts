import { expect } from './e2e.ts';

export const themeList = (page) => page.getByRole('listbox', { name: 'Themes' });

export const themeRow = (page, name) =>
  themeList(page)
    .getByRole('option')
    .filter({ has: page.getByText(name, { exact: true }) });

export async function openTheme(page, name) {
  await themeRow(page, name).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

/** Chooses from the menu beside the open theme's name. */
export async function themeAction(page, name) {
  await page.getByRole('button', { name: 'Theme actions' }).click();
  await page.getByRole('menuitem', { name }).click();
}

/** Fills the fields of the form that is opening, by label, submits it and waits for it to close. */
export async function submitForm(page, values = {}) {
  const form = page.locator('dialog[open] form');
  for (const [label, value] of Object.entries(values)) await form.getByLabel(label).fill(value);
  await form.locator('.primary').click();
  await expect(form).toHaveCount(0);
}

export async function saveVersion(page, values = {}) {
  await page.getByRole('button', { name: 'Save version' }).click();
  await submitForm(page, values);
}

export const primaryField = (page) => page.getByRole('textbox', { name: 'Primary', exact: true });

export async function setPrimary(page, color) {
  await primaryField(page).fill(color);
  await primaryField(page).press('Enter');
}
