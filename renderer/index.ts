import './styles/index.css';
import './app/app.ts';
import { messageOf } from '../shared/errors.ts';
import { listenForCommands } from './app/commands.ts';
import { toast } from './controls/toast.ts';
import { acceptHandedOver } from './import/hand-over.ts';
import { flush, startSession } from './library/session.ts';
import { call, listen } from './main-process.ts';
import { editor } from './stores/editor.ts';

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

listen('app.closing', () => void storeLastEdit());
listenForCommands();
void startSession().then(acceptHandedOver);
