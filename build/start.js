import { exitCodeOf, launchElectron, noDisplayMessage } from './launch.js';
import { setUpCommandLine, setUpWindow } from './setup/index.js';
import { hasDisplay } from './setup/linux.js';
import { main, SetupError } from './setup/shell.js';

await main(async () => {
  if (!hasDisplay()) {
    await setUpCommandLine();
    throw new SetupError(noDisplayMessage('node dist/theme-studio.js'));
  }
  // npm runs scripts in the package's folder; paths in the arguments mean the caller's.
  return exitCodeOf(launchElectron(await setUpWindow(), process.argv.slice(2), process.env.INIT_CWD));
});
