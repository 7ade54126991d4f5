import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

// The server reads this.
process.env['BUILDS'] = 'out/production';

const { launchOptions } = config.use!;
/** Windows sends `contextmenu` when the button is released, and other systems when it is pressed. */
const windowsTiming = {
  ...launchOptions,
  args: [...launchOptions!.args!, '--blink-settings=showContextMenuOnMouseUp=true'],
};

/** The tests whose outcome can depend on the build, or on that timing. */
const REPEATED = /\b(opening|triggers|aim|gate|change-detection)[\w-]*\.spec/;

/** Some of the browser suite again: on production builds, and with the timing of the mouse that the first run lacks. */
export default defineConfig(config, {
  testDir: '../specs',
  testMatch: REPEATED,
  outputDir: '../../test-results',
  globalSetup: '../support/server.ts',
  projects: [
    {
      name: 'windows',
      grepInvert: /@development|@opens-on-press/,
      use: { launchOptions: windowsTiming },
    },
    { name: 'press', grep: /@opens-on-press/ },
  ],
});
