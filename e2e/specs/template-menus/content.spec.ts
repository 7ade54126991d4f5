import type { Locator } from '@playwright/test';
import { change, dismiss } from '../../support/menus';
import { type App, box, expect, test } from '../../support/test';

/** Each item's title, which is also what it logs. */
const ITEMS = [
  'router link',
  'link',
  'button',
  'span',
  'stopper',
  'label',
  'label for',
  'both',
  'model',
  'radio',
  'mat-checkbox',
  'mat-slide-toggle',
  'toggle and action',
];

const clickOn = async (app: App, target: Locator) => {
  const { midX, midY } = await box(target);
  await app.page.mouse.click(midX, midY);
};

const pressOn = (key: string) => async (app: App, item: Locator) => {
  await item.hover({ force: true });
  await app.press(key);
};

const INPUTS: Record<string, (app: App, item: Locator) => Promise<unknown>> = {
  'a click on the content': (app, item) => clickOn(app, item.locator('> *').last()),
  'a click on the control': (app, item) => clickOn(app, item.locator('a, button, input, span').first()),
  'a click beside the content': async (app, item) => {
    const { right, midY } = await box(item);
    await app.page.mouse.click(right - 4, midY);
  },
  'a tap': async (app, item) => {
    const { midX, midY } = await box(item.locator('> *').last());
    await app.page.touchscreen.tap(midX, midY);
  },
  Enter: pressOn('Enter'),
  Space: pressOn('Space'),
};

test.use({ hasTouch: true, viewport: { width: 800, height: 900 } });
test.beforeEach(({ app }) => app.goto('content'));

for (const [name, use] of Object.entries(INPUTS)) {
  test(`${name} acts once, whatever the item holds`, async ({ app, page }) => {
    for (const title of ITEMS) {
      await app.open();
      await use(app, page.getByTitle(title, { exact: true }));
      await app.frames();
      expect.soft(await page.evaluate(() => kit.lines.splice(0))).toEqual([title]);
      if (title.endsWith('link'))
        await expect(page).toHaveURL(title === 'link' ? /#\/help$/ : /#\/orders\/7$/);
      await dismiss(app);
    }
  });

  test(`${name} does nothing in a disabled item`, async ({ app, page }) => {
    await change(app, () => kit.page.enabled.set(false));
    const url = page.url();
    await app.open();
    for (const title of ITEMS) await use(app, page.getByTitle(title, { exact: true }));
    await app.expectOpen();
    await app.expectLog();
    await expect(app.menus.locator(':checked, [aria-checked=true]')).toHaveCount(0);
    expect(page.url()).toBe(url);
  });
}

test('a checkbox in an item that stays open follows each pick', async ({ app, page }) => {
  await app.open();
  const item = page.getByTitle('label', { exact: true });
  await item.getByText('Grid').click();
  await expect(item.locator('input')).toBeChecked();
  await expect(item).toBeFocused();
  await app.press('Enter');
  await expect(item.locator('input')).not.toBeChecked();
});

test('keys pass over controls that cannot take focus', async ({ app, page }) => {
  await app.openByKey('passive');
  await app.press('ArrowDown');
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeFocused();
  await app.press('Tab');
  await expect(app.item('Last')).toBeFocused();
});
