import { ensureBundles } from '../bundle.js';
import { ensureDependencies } from './dependencies.js';
import { ensureElectron } from './electron.js';
import { ensureSqlite } from './sqlite.js';

/** Everything the command line needs. Each step skips what is done. */
export async function setUpCommandLine() {
  ensureDependencies();
  await ensureBundles();
  await ensureSqlite();
}

/** Everything the window needs. */
export async function setUpWindow() {
  ensureDependencies();
  await ensureBundles();
  const runtime = await ensureElectron();
  await ensureSqlite(runtime);
  return runtime;
}
