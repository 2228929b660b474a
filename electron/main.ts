import { app } from 'electron';
import { windowArguments } from './cli/window-arguments.ts';
import { startWindow } from './window/start.ts';

/** The arguments that are ours: not the app's folder of `electron .`, nor what Chromium needs to run as root. */
function ownArguments(): string[] {
  const args = process.argv.slice(1).filter((arg) => arg !== '--no-sandbox');
  return process.defaultApp ? args.slice(args.findIndex((arg) => !arg.startsWith('-')) + 1) : args;
}

const drained = (stream: NodeJS.WriteStream): Promise<unknown> =>
  new Promise((resolve) => stream.write('', resolve));

const args = ownArguments();
const forWindow = windowArguments(args, process.cwd());
if (forWindow) {
  startWindow(import.meta.dirname, forWindow);
} else {
  // Electron looks for a display only after this module has run, so commands need none.
  const { runCommandLine } = await import('./cli/run.ts');
  const exitCode = await runCommandLine(args, {});
  await Promise.all([drained(process.stdout), drained(process.stderr)]);
  app.exit(exitCode);
}
