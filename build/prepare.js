// npm runs this before it packs the package or installs it from git.
import { ensureBundles } from './bundle.js';
import { ensureDependencies } from './setup/dependencies.js';
import { main } from './setup/shell.js';

await main(async () => {
  ensureDependencies();
  await ensureBundles();
  return 0;
});
