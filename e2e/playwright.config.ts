import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/browser';
import { ORIGIN } from './support/server';

export default defineConfig({
  testDir: 'specs',
  outputDir: '../test-results',
  globalSetup: './support/server.ts',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  retries: 0,
  timeout: 20_000,
  // A test spends a part of its time waiting for frames.
  workers: 4,
  reporter: 'dot',
  use: { baseURL: ORIGIN, viewport: { width: 1000, height: 700 }, launchOptions: launchOptions() },
});
