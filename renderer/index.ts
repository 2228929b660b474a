import './styles/index.css';
import { messageOf } from '../shared/errors.ts';
import { App } from './app/app.ts';
import { listenForCommands } from './app/commands.ts';
import { toast } from './controls/toast.ts';
import { acceptHandedOver } from './import/hand-over.ts';
import { currentListing } from './library/listing.ts';
import { flush, startSession } from './library/session.ts';
import { call, listen } from './main-process.ts';
import { editor } from './stores/editor.ts';

/** index.html preloads them. */
const FIRST_FONTS = ['Inter', 'Roboto', 'Roboto Mono'];

// A failure that no view explains in place is still never silent.
addEventListener('unhandledrejection', ({ reason }) => toast(messageOf(reason), { isError: true }));

async function storeLastEdit(): Promise<void> {
  // Leaving a field commits what was typed in it.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  editor.commit();
  await call(
    'app.readyToClose',
    await flush().then(
      () => ({}),
      (error: unknown) => ({ unsaved: messageOf(error) }),
    ),
  );
}

/** The page is laid out once, when it has its theme, its list and its fonts. */
async function start(): Promise<void> {
  const fonts = FIRST_FONTS.map((family) => document.fonts.load(`1em '${family} Variable'`));
  try {
    await Promise.all([startSession().then(currentListing), Promise.allSettled(fonts)]);
  } finally {
    document.body.prepend(new App());
  }
  acceptHandedOver();
}

listen('app.closing', () => void storeLastEdit());
listenForCommands();
void start();
