import type { Locator } from '@playwright/test';
import { change } from './menus';
import { type App, box } from './test';
import { type Way, WAYS } from './ways';
import { button, expect, test as base } from './real-app';

export { button, expect };

/** Each test starts on the page of invoices. `query` is added to its address. */
export const test = base.extend<{ query: string; invoices: undefined }>({
  query: ['', { option: true }],
  invoices: [
    async ({ page, visit, query }, use) => {
      // For `justBeforeInput`, ahead of every listener of the library's.
      await page.addInitScript(() => {
        for (const type of ['click', 'keydown']) addEventListener(type, () => kit.held.beforeInput?.(), true);
      });
      await visit('invoices', query);
      await use(undefined);
    },
    { auto: true },
  ],
});

/** On this page shortcuts wait for answers, so only the builder's `click()` goes without them. */
export const waitsForAnswers = (way: Way): boolean => way.name !== 'builder.click()';

export function forEachWay(defineTests: (way: Way) => void): void {
  for (const way of WAYS) {
    test.describe(way.name, () => {
      test.use({ hasTouch: way.name === 'a tap' });
      test.describe.configure({ timeout: 60_000 });
      defineTests(way);
    });
  }
}

/** Waits until the server has had nothing to answer for three frames on end. It fails on a page that keeps asking. */
export async function serverAtRest({ page }: App): Promise<void> {
  const isAtRest = await page.evaluate(async () => {
    const { server } = kit.page;
    let quietFrames = 0;
    for (let frame = 0; frame < 120 && quietFrames < 3; frame++) {
      const before = server.requests.length;
      await new Promise(requestAnimationFrame);
      const isQuiet = server.unanswered === 0 && server.requests.length === before;
      quietFrames = isQuiet ? quietFrames + 1 : 0;
    }
    return quietFrames === 3;
  });
  expect(isAtRest, 'the requests come to an end').toBe(true);
}

/** Makes a change, and waits for the answers that it calls for. */
export async function settle(app: App, run: () => unknown): Promise<void> {
  await app.page.evaluate(run);
  await serverAtRest(app);
}

export async function startAgain(app: App, setUp: () => unknown): Promise<void> {
  await app.page.evaluate(() => kit.page.reset());
  await change(app, setUp);
}

export async function openAnswered(app: App, row = 'A'): Promise<void> {
  await app.open(row);
  await serverAtRest(app);
}

/** Gets as far as a way's last input, with the answers in, and gives that input. */
export async function approach(app: App, way: Way): Promise<() => Promise<unknown>> {
  const pick = await way.approach(app);
  await serverAtRest(app);
  return pick;
}

export async function runBy(app: App, way: Way): Promise<void> {
  const pick = await approach(app, way);
  await pick();
  await serverAtRest(app);
}

/** Makes a change in the very task of the next click, key or call, so that nothing is drawn in between. */
export async function justBeforeInput(app: App, run: () => unknown): Promise<void> {
  await app.page.evaluate(`kit.held.change = ${run}; undefined`);
  await app.page.evaluate(() => {
    const { held } = kit;
    held.beforeInput = () => {
      const { change } = held;
      held.change = undefined;
      change?.();
    };
  });
}

/** Clicks as a person can, whether or not the target is disabled. */
export async function clickOn(app: App, target: Locator): Promise<void> {
  const { midX, midY } = await box(target);
  await app.page.mouse.click(midX, midY);
}

export const tick = (app: App, name: string): Promise<void> =>
  app.page.getByRole('checkbox', { name, exact: true }).click();

export const toolbarButtons = (app: App): Locator => app.page.getByRole('toolbar').getByRole('button');

export const requests = (app: App): Promise<string[]> => app.page.evaluate(() => kit.page.server.requests);

/** The log holds just these lines, once nothing is left that could add to it. */
export async function expectRan(app: App, ...lines: string[]): Promise<void> {
  await serverAtRest(app);
  expect(await app.page.evaluate(() => kit.lines)).toEqual(lines);
}

export function collectWarnings({ page }: App): string[] {
  const warnings: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'warning') warnings.push(message.text());
  });
  return warnings;
}
