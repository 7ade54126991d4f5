import { test as base, expect } from '@playwright/test';
import type { Driver } from './drivers/driver';
import { startChromium, startFirefox } from './drivers/puppeteer';
import { startWebKit } from './drivers/webkit';
import { Scene } from './scene';
import { User } from './user';

export { expect };

export const ENGINES: Record<string, () => Promise<Driver>> = {
  firefox: startFirefox,
  webkit: startWebKit,
  chromium: startChromium,
};

export const test = base.extend<{ scene: Scene; user: User }, { driver: Driver }>({
  driver: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const driver = await ENGINES[project.name]();
      await use(driver);
      await driver.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  scene: async ({ driver }, use) => {
    const scene = new Scene(driver);
    await use(scene);
    expect(await scene.run(() => kit.errors), 'errors in the page').toEqual([]);
  },
  user: ({ driver, scene }, use) => use(new User(driver, scene)),
});
