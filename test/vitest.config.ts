import path from 'node:path';
import { defineConfig } from 'vitest/config';

const BENCHMARKS = {
  include: ['test/bench/*.bench.ts'],
  fileParallelism: false,
  disableConsoleIntercept: true,
  testTimeout: 1_800_000,
  hookTimeout: 1_800_000,
};

export default defineConfig(({ mode }) => ({
  root: path.resolve(import.meta.dirname, '..'),
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, because speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Its imports have no extensions, so Node cannot load it directly.
    server: { deps: { inline: ['@material/material-color-utilities'] } },
    ...(mode === 'bench' && BENCHMARKS),
  },
}));
