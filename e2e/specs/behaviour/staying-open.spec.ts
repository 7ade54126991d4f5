import { change, useOptions } from '../../support/menus';
import type { App } from '../../support/test';
import { touchscreen } from '../../support/touch';
import {
  box,
  BY_TOUCH,
  expect,
  expectMenuNear,
  expectStillOpen,
  rightClick,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

const scrollTop = (app: App) => app.page.locator('.scroller').evaluate((list) => list.scrollTop);
const line = (app: App, text: string) => app.page.getByText(text, { exact: true });

withAndWithoutZone(() => {
  test.describe('in a scrolling list', () => {
    test.beforeEach(async ({ app, visit }) => {
      await visit('list');
      await app.logEvents('closed');
    });

    test('a row added above the view leaves the menu where it is', async ({ app }) => {
      await change(app, () => document.querySelector('.scroller')!.scrollTo(0, 400));
      await app.open('Line 13');
      const before = await box(app.menus);
      await change(app, () => kit.page.addAtTop());
      await expect.poll(() => scrollTop(app)).toBe(440);
      await expectStillOpen(app);
      expect(await box(app.menus)).toEqual(before);
      await app.item('Open').click();
      await app.expectLog('Open Line 13', 'closed execute');
    });

    for (const behavior of ['instant', 'smooth']) {
      test(`it stays when its opening handler scrolls a half-hidden row into view (${behavior})`, async ({
        app,
        page,
      }) => {
        await page.evaluate((behavior) => (kit.page.revealing = behavior), behavior);
        await page.mouse.click(100, 290, { button: 'right' });
        await expect.poll(() => scrollTop(app)).toBe(20);
        await expectStillOpen(app);
        await app.item('Open').click();
        await app.expectLog('Open Line 8', 'closed execute');
      });
    }

    test('it stays for that smooth scroll on a device that draws slowly', async ({ app, page }) => {
      await page.evaluate(() => {
        kit.page.revealing = 'smooth';
        let frames = 6;
        const drawSlowly = () => {
          for (const end = performance.now() + 60; performance.now() < end;);
          if (--frames) requestAnimationFrame(drawSlowly);
        };
        addEventListener('contextmenu', () => requestAnimationFrame(drawSlowly), true);
      });
      await page.mouse.click(100, 290, { button: 'right' });
      await expect.poll(() => scrollTop(app)).toBe(20);
      await expectStillOpen(app);
      await app.item('Open').click();
      await app.expectLog('Open Line 8', 'closed execute');
    });

    test('Shift+F10 during a smooth scroll opens a menu that ends up at its row', async ({ app, page }) => {
      await app.row('Line 90').evaluate((row: HTMLElement) => {
        row.focus({ preventScroll: true });
        row.scrollIntoView({ behavior: 'smooth' });
        return new Promise((started) => row.parentElement!.addEventListener('scroll', started));
      });
      await page.keyboard.press('Shift+F10');
      await expect.poll(() => scrollTop(app)).toBe(89 * 40);
      await expectStillOpen(app);
      await expectMenuNear(app, 0, 40);
    });

    test('the wheel closes it after the scroll of its opening', async ({ app, page }) => {
      await page.evaluate(() => (kit.page.revealing = 'instant'));
      await page.mouse.click(100, 290, { button: 'right' });
      await expect.poll(() => scrollTop(app)).toBe(20);
      await expectStillOpen(app);
      await page.mouse.move(50, 50);
      await page.mouse.wheel(0, 100);
      await app.expectLog('closed scroll');
    });

    test('a later scroll by script closes it', async ({ app }) => {
      await app.open('Line 3');
      await change(app, () => document.querySelector('.scroller')!.scrollTo(0, 30));
      await app.expectLog('closed scroll');
    });

    test('a row that is made anew closes it', async ({ app }) => {
      await app.open('Line 3');
      await change(app, () => kit.page.recreate());
      await app.expectLog('closed destroyed');
    });

    test("a chart's resize event leaves it open, and a real change of size closes it", async ({
      app,
      page,
    }) => {
      await app.open('Line 3');
      await change(app, () => dispatchEvent(new Event('resize')));
      await expectStillOpen(app);
      await page.setViewportSize({ width: 900, height: 700 });
      await app.expectLog('closed resize');
    });

    test("with 'userScroll', a drag of the finger closes it", BY_TOUCH, async ({ app, page }) => {
      await useOptions(app, { closeOn: ['userScroll'] });
      await app.open('Line 1');
      const finger = await touchscreen(page);
      await finger.down([350, 280]);
      for (const y of [250, 200, 150]) await finger.move(350, y);
      await finger.up();
      await app.expectLog('closed scroll');
    });
  });

  test.describe("in a live log with 'userScroll'", () => {
    test.beforeEach(async ({ app, visit }) => {
      await visit('log');
      await app.logEvents('closed');
      await rightClick(app, line(app, 'Line 28'));
    });

    test('new lines scroll by, and the menu keeps its place and its line', async ({ app }) => {
      const [menu, top] = [await box(app.menus), await scrollTop(app)];
      await change(app, () => kit.page.poll());
      await expect.poll(() => scrollTop(app)).toBeGreaterThan(top);
      await expectStillOpen(app);
      expect(await box(app.menus)).toEqual(menu);
      await app.item('Open').click();
      await app.expectLog('Open Line 28', 'closed execute');
    });

    test('the wheel closes it', async ({ app, page }) => {
      await page.mouse.move(350, 30);
      await page.mouse.wheel(0, -100);
      await app.expectLog('closed scroll');
    });
  });

  test.describe('with the selection in the query', () => {
    test.beforeEach(async ({ app, page, visit }) => {
      await visit('mail');
      await app.logEvents('closed');
      await line(app, 'Budget').click({ button: 'right' });
      await expect(page).toHaveURL(/selected=2/);
      await expectStillOpen(app);
    });

    test('the menu stays, and its item goes to the right page', async ({ app, page }) => {
      await app.item('Read').click();
      await expect(page.getByRole('heading')).toHaveText('Message 2');
      await app.expectLog('closed execute');
    });

    test('a new fragment leaves it open', async ({ app, page }) => {
      await page.evaluate(() => kit.page.router.navigate([], { fragment: 'top' }));
      await expectStillOpen(app);
    });

    test('Back closes it, though the path is the same', async ({ app, page }) => {
      await page.goBack();
      await app.expectLog('closed navigation');
    });

    test('a new path closes it, though the row is still there', async ({ app, page }) => {
      await page.evaluate(() => kit.page.location.go('/elsewhere'));
      await app.expectLog('closed navigation');
    });
  });
});
