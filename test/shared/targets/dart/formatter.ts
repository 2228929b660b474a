import { execFileSync } from 'node:child_process';
import path from 'node:path';

// The formatter needs WebAssembly GC, which Node 20 lacks and Electron's Node has.
const SCRIPT = `
  const { format } = await import('@wasm-fmt/dart_fmt');
  const { text } = await import('node:stream/consumers');
  const { sources, config } = JSON.parse(await text(process.stdin));
  const results = sources.map((source) => {
    try {
      return format(source, 'theme.dart', config);
    } catch (error) {
      return 'The formatter refused this: ' + error;
    }
  });
  process.stdout.write(JSON.stringify(results));
`;

/** What the real `dart format` makes of each source. */
export function dartFormat(sources, config = { line_width: 80, language_version: '3.10.0' }): string[] {
  const electron = process.env.TEST_ELECTRON;
  if (!electron) throw new Error('Run this through `npm test`, which sets TEST_ELECTRON.');
  const output = execFileSync(electron, ['--input-type=module', '--eval', SCRIPT], {
    cwd: path.resolve(import.meta.dirname, '../../../..'),
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    input: JSON.stringify({ sources, config }),
    maxBuffer: 2 ** 30,
  });
  return JSON.parse(output.toString());
}
