import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { dialog } from 'electron';
import { beforeEach, expect, it, vi } from 'vitest';
import { backUpIfDue } from '../../electron/library/backups.ts';
import { openLibraryForWindow } from '../../electron/open-library.ts';
import { names, open, scratchFile, theme } from './library/support.ts';

vi.mock('electron', () => ({ dialog: { showMessageBox: vi.fn() } }));
beforeEach(() => void vi.spyOn(console, 'error').mockReturnValue());

const answer = (label) =>
  dialog.showMessageBox.mockImplementation(async ({ buttons }) => {
    expect(buttons).toContain(label);
    return { response: buttons.indexOf(label) };
  });

it.each([
  ['Restore Backup', ['Harbor']],
  ['Start a New Library', []],
  ['Quit', undefined],
])('keeps a damaged file when the user chooses %s', async (choice, themes) => {
  const before = open();
  before.addTheme(theme('Harbor'));
  await backUpIfDue(before);
  before.close();
  writeFileSync(before.file, 'rubble');

  answer(choice);
  const library = await openLibraryForWindow(before.file);
  expect(library && names(library)).toEqual(themes);
  library?.close();
  const folder = path.dirname(before.file);
  const kept = readdirSync(folder).find((name) => name.includes('.damaged-')) ?? 'library.sqlite';
  expect(readFileSync(path.join(folder, kept), 'utf8')).toBe('rubble');
});

it('says why a file is refused, and offers only to quit', async () => {
  const file = scratchFile();
  writeFileSync(file, 'Dear diary');
  answer('Quit');
  expect(await openLibraryForWindow(file)).toBeUndefined();
  expect(dialog.showMessageBox).toHaveBeenLastCalledWith(
    expect.objectContaining({
      buttons: ['Quit'],
      detail: expect.stringContaining('not a Theme Studio library'),
    }),
  );
});
