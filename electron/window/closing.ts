import { dialog } from 'electron';
import * as z from 'zod';
import type { AppCalls } from '../../shared/ipc/app.ts';
import type { Handlers, Studio } from '../ipc/handler.ts';

const PATIENCE_MS = 10_000;

/** Holds the window open until the page has stored its last edit, or the user gives that up. */
export function closeAfterSaving(studio: Studio): Handlers<AppCalls> {
  const { window } = studio;
  let waiting: NodeJS.Timeout | undefined;

  async function finish(unsaved?: string): Promise<void> {
    if (!waiting) return;
    clearTimeout(waiting);
    const answer =
      unsaved &&
      (await dialog.showMessageBox(window, {
        type: 'warning',
        message: 'Your last changes are not saved.',
        detail: unsaved,
        buttons: ['Keep Working', 'Quit and Lose Them'],
        defaultId: 0,
        cancelId: 0,
      }));
    waiting = undefined;
    if (!answer || answer.response === 1) window.destroy();
  }

  window.on('close', (event) => {
    // A page that has not started, or has died, holds no edit.
    if (window.webContents.isLoadingMainFrame() || window.webContents.isCrashed()) return;
    event.preventDefault();
    if (waiting) return;
    waiting = setTimeout(() => void finish('The window is not responding.'), PATIENCE_MS);
    studio.send('app.closing', undefined);
  });

  return {
    'app.readyToClose': {
      input: z.strictObject({ unsaved: z.string().optional() }),
      run: ({ unsaved }) => void finish(unsaved),
    },
  };
}
