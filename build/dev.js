import { once } from 'node:events';
import { watch } from 'node:fs';
import { ensureBundles, SOURCE_FOLDERS } from './bundle.js';
import { exitCodeOf, launchElectron, noDisplayMessage } from './launch.js';
import { setUpWindow } from './setup/index.js';
import { hasDisplay } from './setup/linux.js';
import { inRoot } from './setup/paths.js';
import { main, say, SetupError } from './setup/shell.js';

const SETTLE_MS = 150;

await main(async () => {
  if (!hasDisplay()) throw new SetupError(noDisplayMessage('npm run build && node dist/theme-studio.js'));
  const runtime = await setUpWindow();

  const builds = new EventTarget();
  let queue = Promise.resolve();
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  const rebuild = () =>
    ensureBundles().then(
      () => void builds.dispatchEvent(new Event('done')),
      (error) => say(error.message),
    );
  const watchers = SOURCE_FOLDERS.map((folder) =>
    watch(inRoot(folder), { recursive: true }, () => {
      clearTimeout(timer);
      timer = setTimeout(() => (queue = queue.then(rebuild)), SETTLE_MS);
    }),
  );

  // The app reopens where it was, so a restart serves as the reload for both processes.
  for (;;) {
    const app = launchElectron(runtime, process.argv.slice(2), process.env.INIT_CWD);
    const exited = exitCodeOf(app);
    const outcome = await Promise.race([exited, once(builds, 'done')]);
    if (typeof outcome === 'number') {
      for (const watcher of watchers) watcher.close();
      return outcome;
    }
    say('Reloading…');
    app.kill();
    await exited;
    await queue;
  }
});
