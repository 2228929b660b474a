// Makes one automatic backup. Copying and checking a large library takes seconds, which the window must not feel.
import { messageOf } from '../shared/errors.ts';
import { backUpBeside } from './library/backups.ts';
import { isDamage } from './library/errors.ts';
import { openLibrary } from './library/index.ts';

export type BackupOutcome = { failure?: string; damage?: string };

async function backUp(file: string): Promise<BackupOutcome> {
  let library;
  try {
    library = openLibrary(file);
    await backUpBeside(library, 'automatic');
    return {};
  } catch (error) {
    return isDamage(error) ? { damage: error.reason } : { failure: messageOf(error) };
  } finally {
    library?.close();
  }
}

process.parentPort.once('message', async ({ data }) => process.parentPort.postMessage(await backUp(data)));
