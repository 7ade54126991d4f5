import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

// The server reads this.
process.env['BUILDS'] = 'out/lazy';

/** The browser suite on builds whose imports go to `/lazy`, and what happens there before the engine has come. */
export default defineConfig(config, {
  outputDir: '../../test-results',
  globalSetup: '../support/server.ts',
  projects: [
    { name: 'waiting', testDir: '.' },
    { name: 'loaded', testDir: '../specs', testIgnore: 'demo-*' },
  ],
});
