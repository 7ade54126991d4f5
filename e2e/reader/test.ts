import { test as base, expect } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { launch, type LaunchOptions, type Page } from 'puppeteer-core';
import { findProgram } from '../engines/drivers/driver';
import type {} from '../fixture/src/kit';
import { ORIGIN } from '../support/server';
import { Orca } from './orca';

/** Whole browsers with windows, since a headless one has no accessibility bus. Neither can look a name up. */
const BROWSERS: Record<string, () => LaunchOptions> = {
  chromium: () => ({
    executablePath: findProgram('chromium', 'google-chrome'),
    args: [
      '--force-renderer-accessibility',
      '--disable-gpu',
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  }),
  firefox: () => ({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox'),
    extraPrefsFirefox: {
      'accessibility.force_disabled': -1,
      'focusmanager.testmode': false,
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  }),
};

/** A person who listens. Keys and buttons go through the X server, since Orca must see them. */
class Listener {
  constructor(
    readonly page: Page,
    readonly orca: Orca,
  ) {}

  /** Gives the playground's rows a menu, and puts focus on row B. The page `features` has such rows too. */
  async start(setUp: () => unknown, name = 'playground') {
    if (!this.page.url().includes(`page=${name}`)) {
      await this.page.goto(`${ORIGIN}/fixture/?page=${name}`);
      await this.page.waitForSelector('body[data-ready] [data-testid=B]');
    }
    await this.page.evaluate(() => {
      kit.service.closeAllContextMenus();
      kit.options.set({});
    });
    await this.page.evaluate(setUp);
    await this.click('B', 1);
  }

  async click(row: string, button: 1 | 3) {
    const place = await this.page.$eval(`[data-testid=${row}]`, (element) => {
      const top = screenY + outerHeight - innerHeight;
      return [screenX + 300, top + element.getBoundingClientRect().top + 20].map((at) => `${Math.round(at)}`);
    });
    await this.does(() => execFileSync('xdotool', ['mousemove', ...place, 'click', `${button}`]));
  }

  press(key: string, words?: RegExp) {
    return this.does(() => execFileSync('xdotool', ['key', key]), words);
  }

  async does(step: () => unknown, words?: RegExp) {
    await this.orca.forget();
    await step();
    if (words) await this.hears(words);
  }

  hears(words: RegExp) {
    return expect.poll(() => this.orca.speech()).toMatch(words);
  }
}

export const test = base.extend<object, { listener: Listener }>({
  listener: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const windowManager = spawn('openbox', { stdio: 'ignore' });
      const orca = new Orca();
      try {
        await expect.poll(() => orca.speech(), { timeout: 30_000 }).toMatch(/Screen reader on/);
        const browser = await launch({
          ...BROWSERS[project.name](),
          headless: false,
          defaultViewport: null,
          timeout: 60_000,
        });
        const [page] = await browser.pages();
        await page.goto(`${ORIGIN}/fixture/?page=playground`);
        await page.waitForSelector('body[data-ready]');
        await use(new Listener(page, orca));
        await browser.close();
      } finally {
        await orca.stop();
        windowManager.kill();
      }
    },
    { scope: 'worker', timeout: 90_000 },
  ],
});
