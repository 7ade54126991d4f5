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

/**
 * The real app's tests come in pairs, and zoneless is the stricter one: nothing there draws a change by chance.
 * Here only the tests about change detection itself run with zone.js as well.
 */
const TWIN_WITH_ZONE = /real-app.(?!change-detection)[\w-]+\.spec\.ts .*with zone\.js/;

/** The browser suite on production builds, and with the timing of the mouse that the first run lacks. */
export default defineConfig(config, {
  testDir: '../specs',
  testIgnore: SAME_AS_FIRST_RUN,
  outputDir: '../../test-results',
  globalSetup: '../support/server.ts',
  projects: [
    {
      name: 'windows',
      grepInvert: [/@development|@opens-on-press/, TWIN_WITH_ZONE],
      use: { launchOptions: windowsTiming },
    },
    { name: 'press', grep: /@opens-on-press/ },
  ],
});
