import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: '../test-results',
  reporter: 'list',
  // Windows on one display would take the focus from each other.
  workers: 1,
  // Generous, because speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  projects: [
    { name: 'e2e', testDir: 'e2e' },
    { name: 'screenshots', testDir: 'screenshots' },
  ],
});
