import { defineConfig } from '@playwright/test';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions } from '../support/browser';

// Give a folder of your own to keep the apps, and to run one project at a time with --no-deps.
const kept = process.env['PACKAGE_TEST_DIR'];
// Workers read this file again, and must find the same folder.
process.env['PACKAGE_TEST_WORK'] ??= kept ?? join(tmpdir(), `ngx-context-menu-kit-${process.pid}`);

export default defineConfig({
  outputDir: '../../test-results/package',
  reporter: 'list',
  reportSlowTests: null,
  forbidOnly: !!process.env['CI'],
  // One for each workspace, so that none is left to run alone at the end.
  workers: 4,
  fullyParallel: true,
  projects: [
    { name: 'pack', testMatch: 'pack.check.ts', timeout: 600_000, teardown: kept ? undefined : 'clean' },
    { name: 'install', testMatch: 'install.check.ts', timeout: 900_000, dependencies: ['pack'] },
    {
      name: 'browser',
      testMatch: 'browser/*.check.ts',
      workers: 2,
      dependencies: ['install'],
      use: { launchOptions: launchOptions() },
    },
    ...(kept ? [] : [{ name: 'clean', testMatch: 'clean.check.ts', timeout: 300_000 }]),
  ],
});
