import { test as base, type CDPSession, type Page } from '@playwright/test';

/** Calls `listener` with the result of each call of these methods. */
function onCall(owner: object, names: string[], listener: (result: unknown, ...given: unknown[]) => void) {
  for (const name of names) {
    const method = Reflect.get(owner, name);
    Reflect.set(owner, name, (...given: unknown[]) => {
      const result = method.apply(owner, given);
      listener(result, ...given);
      return result;
    });
  }
}

/** A tab, and what the running test has done to it that would outlast a navigation. */
class Tab {
  /** It cannot be undone, so the tab is not used again. */
  private isSpoilt = false;
  private readonly held = new Set<unknown>();
  private readonly undos: (() => Promise<unknown>)[] = [];

  constructor(readonly page: Page) {
    const context = page.context();
    const viewport = page.viewportSize()!;
    const spoil = () => (this.isSpoilt = true);
    onCall(page, ['emulateMedia', 'exposeFunction', 'goBack', 'route'], spoil);
    onCall(context, ['addInitScript', 'grantPermissions', 'route', 'setOffline'], spoil);
    onCall(page.clock, ['install', 'setFixedTime', 'setSystemTime'], spoil);
    page.on('popup', spoil);

    const buttonOf = (options: unknown) => (options as { button?: string } | undefined)?.button ?? 'left';
    onCall(page.mouse, ['down'], (_, options) => this.held.add(buttonOf(options)));
    onCall(page.mouse, ['up'], (_, options) => this.held.delete(buttonOf(options)));
    onCall(page.keyboard, ['down'], (_, key) => this.held.add(key));
    onCall(page.keyboard, ['up'], (_, key) => this.held.delete(key));

    onCall(page, ['addInitScript'], (added) =>
      this.undos.push(async () => ((await added) as { dispose(): Promise<void> }).dispose()),
    );
    const setViewportSize = page.setViewportSize.bind(page);
    onCall(page, ['setViewportSize'], () => this.undos.push(() => setViewportSize(viewport)));
    onCall(context, ['newCDPSession'], async (opening) => {
      const session = (await opening) as CDPSession;
      this.undos.push(() => session.detach());
      onCall(session, ['send'], (_, method, params) => {
        if (method !== 'Input.dispatchTouchEvent') spoil();
        else if ((params as { type: string }).type === 'touchEnd') this.held.delete(session);
        else this.held.add(session);
      });
    });
  }

  /** Readies it for another test, and tells whether that could be done. */
  async reset(): Promise<boolean> {
    const { page } = this;
    if (this.isSpoilt || this.held.size || page.isClosed()) return false;
    for (const type of ['pageerror', 'console', 'request', 'dialog']) page.removeAllListeners(type);
    for (const undo of this.undos.splice(0)) await undo();
    await page.mouse.move(-1, -1);
    // The site keeps its reader's theme and direction.
    if (page.url().includes('/demo/')) await page.evaluate(() => localStorage.clear());
    return true;
  }
}

/**
 * Each test loads its own document, but in an earlier test's tab where it can. A new tab is a new process, which
 * compiles Angular again, and that takes longer than most tests do.
 */
export const test = base.extend<object, { tabs: Map<string, Tab> }>({
  tabs: [
    async ({ browser }, use) => {
      await use(new Map());
      for (const context of browser.contexts()) await context.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ browser, tabs, viewport, hasTouch, isMobile, deviceScaleFactor, reducedMotion }, use) => {
    const device = JSON.stringify([viewport, hasTouch, isMobile, deviceScaleFactor, reducedMotion]);
    const tab = tabs.get(device) ?? new Tab(await (await browser.newContext()).newPage());
    tabs.delete(device);
    await use(tab.page);
    if (await tab.reset()) tabs.set(device, tab);
    else await tab.page.context().close();
  },
  context: ({ page }, use) => use(page.context()),
});
