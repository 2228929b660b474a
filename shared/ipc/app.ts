import type { CommandId } from '../commands.ts';

export interface AppCalls {
  /** The answer to `app.closing`. `unsaved` says why the draft could not be written. */
  'app.readyToClose': (input: { unsaved?: string }) => void;
}

export interface AppEvents {
  'app.command': CommandId;
  /** The window waits for `app.readyToClose`. */
  'app.closing': undefined;
}
