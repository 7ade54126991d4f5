import { defineConfig } from '@playwright/test';
import { ENGINES } from './test';

// Playwright is only the test runner here: the browsers are behind `drivers/`.
export default defineConfig({
  testDir: 'scenarios',
  outputDir: '../../test-results/engines',
  globalSetup: '../support/server.ts',
  forbidOnly: !!process.env['CI'],
  retries: 0,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  workers: Object.keys(ENGINES).length,
  reporter: 'dot',
  // One worker an engine, so that each browser starts once.
  projects: Object.keys(ENGINES).map((name) => ({ name, workers: 1 })),
});
