import { expect } from '@playwright/test';

/** Opens the window on a theme with these color settings and the Roles preview, with the steps that its tests share. */
export async function openColors(studio, color) {
  studio.addTheme({ name: 'Harbor', color });
  const page = await studio.open();
  await studio.tab('Preview', 'Roles');
  const named = (role) => (name) => page.getByRole(role, { name, exact: true });
  const [button, field] = [named('button'), named('textbox')];
  const tile = (mode, role) => page.locator(`[data-mode=${mode}] [data-role="${role}"]`);
  return {
    page,
    button,
    field,
    tile,
    named: (role, name) => named(role)(name),
    async type(name, text) {
      await field(name).fill(text);
      await field(name).press('Enter');
    },
    /** Asserts the color that is really painted. */
    expectRole: (mode, role, hex) =>
      expect(tile(mode, role)).toHaveCSS(
        'background-color',
        `rgb(${[...Buffer.from(hex.slice(1), 'hex')].join(', ')})`,
      ),
  };
}
