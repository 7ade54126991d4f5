import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

// The server reads this.
process.env['BUILDS'] = 'out/lazy';

/** A build whose imports go to `/lazy`: what happens before the engine has come, and that each way in works after. */
export default defineConfig(config, {
  outputDir: '../../test-results',
  globalSetup: '../support/server.ts',
  projects: [
    { name: 'waiting', testDir: '.' },
    {
      name: 'loaded',
      testDir: '../specs',
      testMatch: [
        'builder/builder.spec.ts',
        'service/service.spec.ts',
        'template-menus/template.spec.ts',
        'buttons/*.spec.ts',
        'icons/icons.spec.ts',
        'alternates/alternates.spec.ts',
      ],
    },
  ],
});
