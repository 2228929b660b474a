import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { runCommand } from '../../support/run-command.ts';

const file = (color: object, rest = {}) => ({
  format: 1,
  name: 'Harbor',
  color: { primary: '#2196F3', ...color },
  ...rest,
});

describe('theme-studio diff', () => {
  it('exits 0 when only the name differs', () => {
    const { run } = workspace({ 'a.theme.json': file({}) });
    expect(run('diff', 'a.theme.json', '#2196F3')).toMatchObject({
      status: 0,
      stdout: 'a.theme.json and #2196F3 do not differ.\n',
    });
    expect(run('diff', 'a.theme.json', '#2196F3', '--json').json).toMatchObject([
      { same: true, settings: [], roles: [] },
    ]);
  });

  it('exits 1 and prints settings, roles, contrast, type and tokens', () => {
    const changed = file(
      { overrides: { light: { onPrimary: '#36618E' } } },
      { type: { styles: { bodyLarge: { size: 18 } } }, tokens: { spacing: [{ name: '日本', value: 8 }] } },
    );
    const { run } = workspace({ 'b.theme.json': changed });
    const { status, stdout } = run('diff', '#2196F3', 'b.theme.json');
    expect(status).toBe(1);
    expect(stdout).toMatch(/onPrimary override, light +derived → #36618E/);
    expect(stdout).toMatch(/onPrimary +#FFFFFF +→ +#36618E +ΔE/);
    // Flutter's primary for this seed is 36618E, and a color on itself is 1:1.
    expect(stdout).toMatch(/light +onPrimary on primary +6\.\d +→ +1\.0 +AA lost/);
    expect(stdout).toMatch(/bodyLarge +16 px → 18 px/);
    expect(stdout).toMatch(/Spacing “日本” +none → 8 px/);
    expect(stdout).not.toContain('\x1b');

    expect(run('diff', '#2196F3', 'b.theme.json', '--json')).toMatchObject({
      status: 1,
      json: [
        {
          from: { source: '#2196F3' },
          to: { source: 'b.theme.json', name: 'Harbor' },
          same: false,
          settings: [
            { path: ['color', 'overrides', 'light', 'onPrimary'], from: null, to: '#36618E' },
            { path: ['type', 'styles', 'bodyLarge', 'size'], from: null, to: 18 },
            { path: ['tokens', 'spacing', { name: '日本' }], from: null, to: { value: 8 } },
          ],
          roles: [{ scheme: 'light', role: 'onPrimary', from: '#FFFFFF', to: '#36618E' }],
          contrast: [{ foreground: 'onPrimary', background: 'primary', to: 1, aa: 'lost' }],
        },
      ],
    });
  });

  it('draws chips where colors are shown', () => {
    const { stdout } = runCommand(workspace().folder, ['diff', '#FF8000', 'preset:blue'], {
      FORCE_COLOR: '1',
    });
    expect(stdout).toContain('\x1b[48;2;255;128;0m  \x1b[0m #FF8000');
  });

  it("reports a file's broken reference with its key", () => {
    const { run } = workspace({
      'a.theme.json': file({}, { tokens: { radii: [{ name: 'card', value: '{spacing.md}' }] } }),
    });
    expect(run('diff', 'a.theme.json', 'a.theme.json').stderr).toContain(
      'tokens.radii[0].value: There is no spacing token named "md".',
    );
  });

  it('exits 2 and names each source that cannot be read', () => {
    const { run } = workspace({ 'bad.theme.json': '{ "format": 1,' });
    const { status, stdout, stderr } = run('diff', 'bad.theme.json', 'gone.json');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringContaining('bad.theme.json'),
      expect.stringContaining('gone.json'),
    ]);
    expect(run('diff', '#2196F3').status).toBe(2);
    expect(run('diff', 'red', 'green', 'blue').status).toBe(2);
  });
});
