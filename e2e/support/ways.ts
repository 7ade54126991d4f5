import { type App, box } from './test';

/** One way of running the item "Target", under the parent "Parent", for row A. */
export interface Way {
  name: string;
  /** Gets as far as the last input, and gives that. */
  approach(app: App): Promise<() => Promise<unknown>>;
  /** It has no trigger, or shows no menu. */
  isFromCode?: boolean;
}

async function openParent(app: App): Promise<void> {
  await app.open();
  await app.item('Parent').click();
  await app.item('Target').waitFor();
  await app.animations();
}

async function enterParent(app: App): Promise<void> {
  await app.openByKey();
  await app.item('Parent').and(app.page.locator(':not([aria-disabled])')).waitFor();
  await app.press('ArrowRight');
  await app.item('Target').waitFor();
}

const byKey = (name: string, key: string, open: (app: App) => Promise<unknown>): Way => ({
  name,
  approach: async (app) => {
    await open(app);
    return () => app.press(key);
  },
});

const byPointer = (name: string, pick: (app: App, x: number, y: number) => Promise<void>): Way => ({
  name,
  async approach(app) {
    await openParent(app);
    const { midX, midY } = await box(app.item('Target'));
    return () => pick(app, midX, midY);
  },
});

export const WAYS: Way[] = [
  byPointer('a click', ({ page }, x, y) => page.mouse.click(x, y)),
  byPointer('a tap', ({ page }, x, y) => page.touchscreen.tap(x, y)),
  byKey('Enter', 'Enter', enterParent),
  byKey('an access key', 't', enterParent),
  byKey('a search match', 'Enter', async (app) => {
    await app.page.evaluate(() => kit.options.set({ search: true }));
    await app.open();
    await app.page.keyboard.type('targ');
    await app.item('Target').waitFor();
    await app.frames();
    if (!(await app.highlighted.count())) await app.press('ArrowDown');
  }),
  byKey('a shortcut in the submenu', 'F2', enterParent),
  byKey('a shortcut in the root level', 'F2', (app) => app.open()),
  byKey('a shortcut on the trigger', 'F2', (app) => app.row('A').focus()),
  {
    name: "an action's run()",
    isFromCode: true,
    async approach({ page }) {
      await page.evaluate(() => (kit.held.actions = kit.page.actions()));
      const target = await page.waitForFunction(() => {
        const action = kit.held.actions()[0]?.children()[0];
        return action?.text() && action;
      });
      return () =>
        target.evaluate((action) => {
          kit.held.beforeInput?.();
          return action.run();
        });
    },
  },
  {
    name: 'builder.click()',
    isFromCode: true,
    approach:
      async ({ page }) =>
      () =>
        page.evaluate(() => {
          kit.held.beforeInput?.();
          kit.held.menu.click('target', kit.rows()[0]);
        }),
  },
];
