import { test as base, type Page } from '@playwright/test';

/** What outlasts a navigation. A page on which a test has called one of these is not used again. */
const lastingMethods = (page: Page): [owner: object, names: string[]][] => [
  [page, ['addInitScript', 'emulateMedia', 'exposeFunction', 'goBack', 'route', 'setViewportSize']],
  [page.context(), ['addInitScript', 'grantPermissions', 'newCDPSession', 'route', 'setOffline']],
  [page.clock, ['install', 'setFixedTime', 'setSystemTime']],
  [page.mouse, ['down']],
  [page.keyboard, ['down']],
];

interface Kept {
  page?: Page;
  /** The options that it was made with. */
  device?: string;
  isSpoilt?: boolean;
}

function watch(page: Page, kept: Kept): void {
  for (const [owner, names] of lastingMethods(page)) {
    for (const name of names) {
      const method = Reflect.get(owner, name);
      Reflect.set(owner, name, (...given: unknown[]) => {
        kept.isSpoilt = true;
        return method.apply(owner, given);
      });
    }
  }
  page.on('popup', () => (kept.isSpoilt = true));
}

/**
 * Each test loads its own document, but in the last test's tab where it can. A new tab is a new process, which
 * compiles Angular again, and that takes longer than most tests do.
 */
export const test = base.extend<object, { kept: Kept }>({
  kept: [
    async ({ browser }, use) => {
      await use({});
      for (const context of browser.contexts()) await context.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ browser, kept, viewport, hasTouch, isMobile, deviceScaleFactor, reducedMotion }, use) => {
    const device = JSON.stringify([viewport, hasTouch, isMobile, deviceScaleFactor, reducedMotion]);
    if (!kept.page || kept.isSpoilt || kept.device !== device) {
      await kept.page?.context().close();
      Object.assign(kept, { page: await (await browser.newContext()).newPage(), device, isSpoilt: false });
      watch(kept.page!, kept);
    }
    const page = kept.page!;
    await use(page);
    if (kept.isSpoilt) return;
    for (const type of ['pageerror', 'console', 'request', 'dialog']) page.removeAllListeners(type);
    await page.mouse.move(-1, -1);
    // The site keeps its reader's theme and direction.
    if (page.url().includes('/demo/')) await page.evaluate(() => localStorage.clear());
  },
  context: ({ page }, use) => use(page.context()),
});
