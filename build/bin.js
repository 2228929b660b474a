#!/usr/bin/env node
// The package's `bin`: the command line, with the set-up steps that only an npm install needs.
import { runCommandLine } from '../electron/cli/run.ts';
import { windowArguments } from '../electron/cli/window-arguments.ts';
import { exitCodeOf, launchElectron, noDisplayMessage } from './launch.js';
import { ensureElectron } from './setup/electron.js';
import { hasDisplay } from './setup/linux.js';
import { main, SetupError } from './setup/shell.js';
import { ensureSqlite } from './setup/sqlite.js';

await main(async () => {
  const args = process.argv.slice(2);
  if (!windowArguments(args, process.cwd())) return runCommandLine(args, { prepareSqlite: ensureSqlite });
  if (!hasDisplay()) throw new SetupError(noDisplayMessage('theme-studio'));
  const runtime = await ensureElectron();
  await ensureSqlite(runtime);
  return exitCodeOf(launchElectron(runtime, args));
});
