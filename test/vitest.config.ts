import path from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: path.resolve(import.meta.dirname, '..'),
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, because speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Its imports have no extensions, so Node cannot load it directly.
    server: { deps: { inline: ['@material/material-color-utilities'] } },
  },
});
