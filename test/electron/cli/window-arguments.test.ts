import { expect, it } from 'vitest';
import { windowArguments } from '../../../electron/cli/window-arguments.ts';
import { workspace } from '../../support/cli.ts';

it('gives the window its library and files, and leaves Chromium its switches', () => {
  const { folder, path } = workspace({ 'a.theme.json': '' });
  expect(windowArguments([], folder)).toEqual({ files: [] });
  expect(windowArguments(['--disable-gpu', '--library', 'x.db', 'a.theme.json'], folder)).toEqual({
    library: path('x.db'),
    files: [path('a.theme.json')],
  });
  expect(windowArguments(['--library=x.db'], folder).library).toBe(path('x.db'));
});

it.each(['list', '--library x.db list', 'resolve a.theme.json', '--help', '-V', '--library', 'gone.json'])(
  'takes "%s" for a command, even beside a file named list',
  (line) => {
    const { folder } = workspace({ list: '', 'a.theme.json': '' });
    expect(windowArguments(line.split(' '), folder)).toBeUndefined();
  },
);
