import { change } from '../../support/menus';
import {
  box,
  button,
  BY_TOUCH,
  expect,
  expectStillOpen,
  holdUntilOpen,
  openLayer,
  pointIn,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

withAndWithoutZone(() => {
  test.describe('on a cdkDrag row held until the menu opens', () => {
    test('a drag closes the menu and moves the row', BY_TOUCH, async ({ app, page, visit }) => {
      await visit('board');
      const cards = page.getByRole('main').getByRole('listitem');
      const [x, y] = await pointIn(cards.first());
      const finger = await holdUntilOpen(app, cards.first());
      for (const down of [20, 60, 120, 190, 200]) await finger.move(x - 4, y + down);
      await expect(page.locator('.cdk-drag-preview')).toBeVisible();
      await app.expectClosed();
      await finger.up();
      await expect(cards).toHaveText(['Budget', 'Contract', 'Agenda']);
      await app.expectLog();
    });

    test('a tremble leaves the menu open', BY_TOUCH, async ({ app, page, visit }) => {
      await visit('board');
      const [x, y] = await pointIn(page.getByText('Budget'));
      const finger = await holdUntilOpen(app, page.getByText('Budget'));
      await finger.move(x + 2, y + 1);
      await finger.up();
      await expectStillOpen(app);
      await app.item('Open').tap();
      await app.expectLog('Open Budget');
    });
  });

  test.describe('on a map', () => {
    test.beforeEach(async ({ app, visit }) => {
      await visit('map');
      await app.logEvents('closed');
    });

    test('a wheel zoom closes the menu', async ({ app, page }) => {
      await app.openAt(500, 300);
      await page.mouse.move(300, 400);
      await page.mouse.wheel(0, -200);
      await expect.poll(() => page.evaluate(() => kit.page.map.getZoom())).toBeGreaterThan(5);
      await app.expectLog('closed scroll');
    });

    test("a wheel zoom beside a marker closes the marker's menu", async ({ app, page }) => {
      await app.openAt(...(await pointIn(button(app, 'Budget'))));
      await page.mouse.move(600, 400);
      await page.mouse.wheel(0, -200);
      await expect.poll(() => page.evaluate(() => kit.page.map.getZoom())).toBeGreaterThan(5);
      await app.expectLog('closed scroll');
    });

    test('the wheel over the menu, or beside the map, leaves it open', async ({ app, page }) => {
      await app.openAt(500, 300);
      await app.item('Add a marker').hover();
      await page.mouse.wheel(0, -200);
      await page.mouse.move(900, 600);
      await page.mouse.wheel(0, -200);
      await expectStillOpen(app);
    });

    test('a pan with the finger that opened the menu closes it', BY_TOUCH, async ({ app, page }) => {
      const before = await box(button(app, 'Budget'));
      const [x, y] = await pointIn(button(app, 'Budget'));
      const finger = await holdUntilOpen(app, button(app, 'Budget'));
      for (const left of [20, 50, 80]) await finger.move(x - left, y);
      await expect.poll(async () => (await box(page.getByText('Budget'))).x).toBeLessThan(before.x);
      await app.expectClosed();
      await finger.up();
    });
  });

  for (const [layer, hide] of [
    ['native dialog', () => document.querySelector('dialog')!.close()],
    ['native popover', () => document.getElementById('popover')!.hidePopover()],
    ['Material dialog', () => kit.page.dialogs.closeAll()],
  ] as const) {
    test(`when code closes a ${layer}, its menu closes and Enter runs nothing`, async ({ app, visit }) => {
      await visit('overlays');
      await openLayer(app, layer);
      await app.logEvents('closed');
      await app.openByKey('Budget');
      await change(app, hide);
      await app.expectLog('closed destroyed');
      await app.press('Enter');
      await app.frames();
      await app.expectLog('closed destroyed');
    });
  }

  test('a menu whose container is hidden closes', async ({ app, visit }) => {
    await visit('list');
    await app.logEvents('closed');
    await change(app, () => kit.options.set({ container: document.querySelector('main')! }));
    await app.openByKey('Line 2');
    await change(app, () => (document.querySelector('main')!.hidden = true));
    await app.expectLog('closed destroyed');
  });
});
