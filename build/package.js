// npm run package [-- --installers] [--test-build] [--out DIR]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { onFallback, RELEASE, TEST_BUILD } from './builder-config.js';
import { ROOT } from './root.js';
import { setUpWindow } from './setup/index.js';
import { main, say, SetupError } from './setup/shell.js';

await main(async () => {
  const { values } = parseArgs({
    options: { installers: { type: 'boolean' }, 'test-build': { type: 'boolean' }, out: { type: 'string' } },
  });
  const runtime = await setUpWindow();
  if (runtime.isFallback && !values['test-build']) {
    throw new SetupError(
      'A release is never made from the fallback Electron. For a package named as a test build, run:\n' +
        '  npm run package -- --test-build',
    );
  }
  const output = path.resolve(values.out ?? path.join(ROOT, 'release'));
  const official = values['test-build'] ? TEST_BUILD : RELEASE;
  const config = runtime.isFallback ? onFallback(runtime.executable) : official;
  say('Packaging…');
  const { build } = await import('electron-builder');
  await build({
    projectDir: ROOT,
    dir: !values.installers,
    publish: 'never',
    config: { ...config, directories: { output } },
  });
  say(`The app is in ${output}.`);
  return 0;
});
