// npm test [-- unit|e2e [ARGS for that runner]]
import { spawn } from 'node:child_process';
import path from 'node:path';
import { exitCodeOf } from './launch.js';
import { packageFolder, ROOT } from './root.js';
import { setUpCommandLine, setUpWindow } from './setup/index.js';
import { withDisplay } from './setup/linux.js';
import { main, SetupError } from './setup/shell.js';

/** @type {Record<string, () => [string, ...string[]]>} */
const SUITES = {
  unit: () => [
    process.execPath,
    path.join(packageFolder('vitest'), 'vitest.mjs'),
    'run',
    '-c',
    'test/vitest.config.ts',
  ],
  e2e: () => playwright('test/playwright.config.ts'),
};

/** @param {string} config */
const playwright = (config) =>
  withDisplay([process.execPath, path.join(packageFolder('playwright'), 'cli.js'), 'test', '-c', config]);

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
    const [command, ...commandArgs] = /** @type {() => [string, ...string[]]} */ (SUITES[name])();
    const code = await exitCodeOf(
      spawn(command, [...commandArgs, ...args], { cwd: ROOT, stdio: 'inherit', env }),
    );
    exitCode ||= code;
  }
  return exitCode;
});
