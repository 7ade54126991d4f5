import { defineConfig } from '@playwright/test';

// Playwright is only the test runner here. There is one screen and one Orca, so there is one worker.
export default defineConfig({
  outputDir: '../../test-results/reader',
  globalSetup: '../support/server.ts',
  forbidOnly: !!process.env['CI'],
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 8_000 },
  workers: 1,
  reporter: 'list',
  projects: [{ name: 'chromium' }, { name: 'firefox' }],
});
