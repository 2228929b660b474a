// npm test [-- unit|e2e [ARGS for that runner]]; npm run bench [-- NAME]; npm run screenshots
import { spawn } from 'node:child_process';
import path from 'node:path';
import { exitCodeOf } from './launch.js';
import { packageFolder, ROOT } from './root.js';
import { setUpCommandLine, setUpWindow } from './setup/index.js';
import { withDisplay } from './setup/linux.js';
import { main, SetupError } from './setup/shell.js';

/** @typedef {[string, ...string[]]} Command */

/** @type {(...args: string[]) => Command} */
const vitest = (...args) => [
  process.execPath,
  path.join(packageFolder('vitest'), 'vitest.mjs'),
  ...['run', '-c', 'test/vitest.config.ts', ...args],
];

/** @type {(project: string) => Command} */
const playwright = (project) => [
  process.execPath,
  path.join(packageFolder('playwright'), 'cli.js'),
  ...['test', '-c', 'test/playwright.config.ts', `--project=${project}`],
];

/** @type {Record<string, () => Command>} */
const SUITES = {
  unit: () => vitest(),
  e2e: () => withDisplay(playwright('e2e')),
  bench: () => withDisplay(vitest('--mode=bench')),
  screenshots: () => withDisplay(playwright('screenshots')),
};

await main(async () => {
  const [suite, ...args] = process.argv.slice(2);
  if (suite && !SUITES[suite])
    throw new SetupError(`No suite "${suite}"; there are ${Object.keys(SUITES).join(', ')}.`);
  await setUpCommandLine();
  const runtime = await setUpWindow();
  const { ELECTRON_RUN_AS_NODE, ...inherited } = process.env;
  const env = {
    ...inherited,
    TEST_ELECTRON: runtime.executable,
    THEME_STUDIO_ELECTRON: runtime.isFallback ? 'fallback' : 'official',
  };

  let exitCode = 0;
  for (const name of suite ? [suite] : ['unit', 'e2e']) {
    const [command, ...commandArgs] = /** @type {() => Command} */ (SUITES[name])();
    const code = await exitCodeOf(
      spawn(command, [...commandArgs, ...args], { cwd: ROOT, stdio: 'inherit', env }),
    );
    exitCode ||= code;
  }
  return exitCode;
});
