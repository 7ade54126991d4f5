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

/** The demo is a production build in the first run already, and neither change touches what these measure. */
const SAME_AS_FIRST_RUN = /demo-|(looks|row-layout|gap|accessibility)\.spec/;

/** The browser suite on production builds, and with the timing of the mouse that the first run lacks. */
export default defineConfig(config, {
  testDir: '../specs',
  testIgnore: SAME_AS_FIRST_RUN,
  outputDir: '../../test-results',
  globalSetup: '../support/server.ts',
  projects: [
    { name: 'windows', grepInvert: /@development|@opens-on-press/, use: { launchOptions: windowsTiming } },
    { name: 'press', grep: /@opens-on-press/ },
  ],
});
