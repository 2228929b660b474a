import { setUpCommandLine } from './setup/index.js';
import { main } from './setup/shell.js';

await main(async () => {
  await setUpCommandLine();
  return 0;
});
