import { confirm } from '../controls/dialog.ts';
import { toast } from '../controls/toast.ts';
import { call } from '../main-process.ts';
import { changeLibrary, flush } from './session.ts';

export async function backUp(): Promise<void> {
  // A library that cannot be written is all the more worth copying.
  const isWhole = await flush().then(
    () => true,
    () => false,
  );
  const file = await call('library.backUp');
  if (file)
    toast(`Backed up the library to ${file}${isWhole ? '' : ', without the edits that are not saved'}`);
}

export async function restore(): Promise<void> {
  const isSure = await confirm({
    title: 'Restore the library',
    text: 'A backup replaces all themes, versions and linked projects. The library as it is now is first copied to the backups folder, so you can go back.',
    action: 'Choose a backup…',
  });
  if (!isSure) return;
  const file = await changeLibrary(() => call('library.restore'), { despiteUnsaved: true });
  if (file) toast(`Restored the library from ${file}`);
}
