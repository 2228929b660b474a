import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { workspace } from '../support/cli.ts';
import { writeFiles } from '../support/folders.ts';
import { brandFiles } from './brands.ts';
import { median, report, timed } from './report.ts';

const RUNS = 5;

const asTokens = (roles) =>
  Object.fromEntries(Object.entries(roles).map(([role, color]) => [role, { $type: 'color', $value: color }]));

it('exports to flutter, css, android and compose', async () => {
  const files = brandFiles(1000);
  const { folder, run } = workspace(files);
  const all = Object.keys(files);
  const hundred = all.slice(0, 100);
  const tokens = run('resolve', ...hundred, '--json').json.map(({ light, dark }, index) => [
    `tokens/${index}.json`,
    { color: { light: asTokens(light), dark: asTokens(dark) } },
  ]);
  writeFiles(folder, Object.fromEntries(tokens));

  const exportTo = (to, sources) =>
    expect(run('export', ...sources, '--to', to, '--target', 'flutter,css,android,compose').status).toBe(0);
  const baseline = [path.join(import.meta.dirname, 'style-dictionary.js')];
  const times = { baseline: [], hundred: [], thousand: [] };
  for (let round = 0; round < RUNS; round++) {
    const args = [...baseline, `baseline-${round}`, ...tokens.map(([name]) => name)];
    times.baseline.push(await timed(() => execFileSync(process.execPath, args, { cwd: folder })));
    times.hundred.push(await timed(() => exportTo(`hundred-${round}`, hundred)));
    if (round < 3) times.thousand.push(await timed(() => exportTo(`thousand-${round}`, all)));
  }

  const written = (name) =>
    readdirSync(path.join(folder, name), { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    ).length;
  report(
    `Style Dictionary: 100 brands of 92 colors, ${written('baseline-0')} files`,
    median(times.baseline),
    'ms',
  );
  report(`Theme Studio: 100 themes, ${written('hundred-0')} files`, median(times.hundred), 'ms');
  report('Theme Studio: 1,000 themes', median(times.thousand), 'ms');
  report('As fast as Style Dictionary', median(times.baseline) / median(times.hundred), 'times', {
    atLeast: 3,
  });
  report('1,000 themes against 100', median(times.thousand) / median(times.hundred), 'times', { atMost: 11 });
});
