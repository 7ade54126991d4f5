import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { setTimeout as delay } from 'node:timers/promises';
import { HANDLED_ERROR } from '../fixture/src/handled-error';
import type {} from '../fixture/src/kit';

export { expect };

/** Milliseconds: several frames, and a render that a timer has asked for. */
const SETTLING_TIME = 80;

/** The fixture app, as a person sees and drives it. */
export class App {
  /** The messages of errors that nothing caught. Any that a test leaves here make it fail. */
  readonly uncaught: string[] = [];

  /** They are gathered outside the page, so that loading another does not lose them. */
  private readonly handled: string[] = [];

  constructor(readonly page: Page) {
    page.on('console', (message) => {
      const text = message.text();
      if (text.startsWith(HANDLED_ERROR)) this.handled.push(text.slice(HANDLED_ERROR.length));
    });
    page.on('pageerror', (error) => this.uncaught.push(error.message));
  }

  get menus(): Locator {
    return this.page.getByRole('menu');
  }

  get items(): Locator {
    return this.page.getByRole('menu').locator('[role^=menuitem]');
  }

  /** The highlighted item of each open level. */
  get highlighted(): Locator {
    return this.menus.locator('li.active');
  }

  /** Loads `pages/<name>.ts`. `query` may ask for `zone`, and for `css=<path under vendor/>`. */
  async goto(name = 'playground', query = ''): Promise<void> {
    await this.page.goto(`/fixture/?page=${name}&${query}`);
    await this.page.locator('body[data-ready]').waitFor({ state: 'attached' });
  }

  /** Loads the playground and runs `setUp` in it. */
  async play(setUp: () => unknown, query = ''): Promise<void> {
    await this.goto('playground', query);
    await this.page.evaluate(setUp);
    await this.frames();
  }

  row(name: string): Locator {
    return this.page.getByTestId(name);
  }

  item(name: string): Locator {
    const role = (role: 'menuitem' | 'menuitemcheckbox' | 'menuitemradio'): Locator =>
      this.page.getByRole(role, { name, exact: true });
    return role('menuitem').or(role('menuitemcheckbox')).or(role('menuitemradio'));
  }

  /** Right-clicks a row, and waits for the menu to come to rest. */
  async open(name = 'A'): Promise<void> {
    await this.row(name).click({ button: 'right', position: { x: 20, y: 10 } });
    await this.settled();
  }

  async openAt(x: number, y: number): Promise<void> {
    await this.page.mouse.click(x, y, { button: 'right' });
    await this.settled();
  }

  async openByKey(name = 'A'): Promise<void> {
    await this.row(name).press('Shift+F10');
    await this.settled();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async settled(): Promise<void> {
    await expect(this.menus.first()).toBeVisible();
    await this.animations();
  }

  /** Waits for the animations that end. An editor's caret blinks for ever. */
  async animations(): Promise<void> {
    await this.page.evaluate(() =>
      Promise.allSettled(
        document
          .getAnimations()
          .filter(({ effect }) => effect?.getTiming().iterations !== Infinity)
          .map(({ finished }) => finished),
      ),
    );
  }

  /** Lets what has been set off reach the screen. Needed before asserting that something did not happen. */
  frames(): Promise<unknown> {
    return this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  /** Stops the page's timers, so that a test decides when each one fires. */
  async freezeTime(): Promise<void> {
    await this.page.clock.install({ time: 0 });
    await this.page.clock.pauseAt(60_000);
  }

  /** Logs `type reason` for each event of these types. */
  async logEvents(...types: string[]): Promise<void> {
    await this.page.evaluate((types) => {
      kit.service.events.subscribe(
        ({ type, reason }) => types.includes(type) && kit.log(`${type} ${reason ?? ''}`.trim()),
      );
    }, types);
  }

  /** Puts markup in the playground, and makes each `[data-menu]` in it a trigger of Copy and Paste. */
  async stage(html: string): Promise<void> {
    await this.page.evaluate((html) => {
      document.querySelector('#stage')!.innerHTML = html;
      for (const element of document.querySelectorAll('[data-menu]'))
        kit.service.attach(element, kit.items('Copy', 'Paste'));
    }, html);
  }

  async expectClosed(): Promise<void> {
    await expect(this.page.locator('.ngx-contextmenu')).toHaveCount(0);
  }

  /** The menu is still open once the page has had time to close it. */
  async expectOpen(levels = 1): Promise<void> {
    await this.frames();
    // One that a key has closed lingers for screen readers.
    expect(await this.menus.and(this.page.locator(':not(.ngx-contextmenu-closed *)')).count()).toBe(levels);
  }

  /** The log comes to hold just these lines, and still does once the page has had time to add to it. */
  async expectLog(...lines: string[]): Promise<void> {
    const log = () => this.page.evaluate(() => kit.lines);
    await expect.poll(log).toEqual(lines);
    // By the test's own clock, as the page's may be frozen.
    await delay(SETTLING_TIME);
    expect(await log()).toEqual(lines);
  }

  /** Takes the errors that reached the `ErrorHandler`. Any that a test does not take make it fail. */
  async takeErrors(): Promise<string[]> {
    // What the page has logged arrives before the answer to this.
    await this.page.evaluate(() => undefined);
    return this.handled.splice(0);
  }
}

export async function box(locator: Locator) {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return {
    x,
    y,
    width,
    height,
    right: x + width,
    bottom: y + height,
    midX: x + width / 2,
    midY: y + height / 2,
  };
}

/** To the nearest pixel. */
export const near = (value: number) => expect.closeTo(value, -0.3);

export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const app = new App(page);
    await use(app);
    expect([...app.uncaught, ...(await app.takeErrors())]).toEqual([]);
  },
});
