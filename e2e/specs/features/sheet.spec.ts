import type { Page } from '@playwright/test';
import { type App, box, expect, near, test } from '../../support/test';
import { touchscreen } from '../../support/touch';
import { expectAccessible, openInShadowRoot, play } from '../../support/features-page';

test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

const sheet = (page: Page) => page.locator('.ngx-contextmenu-panel:visible');

const files = () => {
  document.body.style.height = '3000px';
  kit.source.set([
    ...kit.items('Copy', 'Rename'),
    { text: 'Share', children: [...kit.items('Email'), { text: 'More', children: kit.items('Fax') }] },
  ]);
};

async function longPress(app: App) {
  const finger = await touchscreen(app.page);
  await finger.down([100, 20]);
  await app.settled();
  await finger.up();
  return finger;
}

async function swipe({ page }: App, from: number, to: number) {
  const finger = await touchscreen(page);
  await finger.down([200, from]);
  for (let step = 1; step <= 5; step++) await finger.move(200, from + ((to - from) * step) / 5);
  await finger.up();
}

for (const query of ['', 'zone']) {
  test(`a long press opens a sheet that drills down and goes back ${query}`, async ({ app, page }) => {
    await play(app, files, query);
    await longPress(app);
    expect(await box(sheet(page))).toMatchObject({ x: 0, width: 390, bottom: near(700) });
    await app.item('Share').tap();
    await app.item('More').tap();
    await expect(app.items).toHaveText(['Fax']);
    await page.getByRole('button', { name: 'Back, More' }).tap();
    await expect(app.items).toHaveText(['Email', 'More']);
    await expect(app.item('More')).toBeFocused();
    await app.animations();
    expect(await box(sheet(page))).toMatchObject({ x: 0, width: 390, bottom: near(700) });
    await expectAccessible(app);
    await app.item('Email').tap();
    await app.expectLog('Email A');
    await app.expectClosed();
  });
}

test('a mouse, a wide screen and `sheet: false` get the usual menu', async ({ app, page }) => {
  const expectUsual = async () => {
    expect((await box(app.menus)).y).toBeLessThan(100);
    await app.press('Escape');
    await app.expectClosed();
  };
  await play(app, files);
  await app.open();
  await expectUsual();
  await page.setViewportSize({ width: 600, height: 700 });
  await longPress(app);
  await expectUsual();
  await page.setViewportSize({ width: 390, height: 700 });
  await page.evaluate(() => kit.options.set({ sheet: false }));
  await longPress(app);
  await expectUsual();
});

test('the backdrop, a swipe down and Escape close it, and a short drag does not', async ({ app, page }) => {
  await play(app, files);
  await app.logEvents('closed', 'executed');
  await longPress(app);
  await page.touchscreen.tap(200, 60);
  await app.expectClosed();
  await longPress(app);
  await swipe(app, 560, 582);
  await expect.poll(async () => (await box(sheet(page))).bottom).toEqual(near(700));
  await swipe(app, 560, 690);
  await app.expectClosed();
  await longPress(app);
  await app.press('Escape');
  await app.expectLog('closed outside', 'closed outside', 'closed escape');
});

test("the system's close request closes it", async ({ app, page }) => {
  // Android's Back cannot be sent here, so the test asks the browser's own watcher to close.
  await page.addInitScript(
    'CloseWatcher = class extends CloseWatcher { constructor() { super(); kit.held.watcher = this; } }',
  );
  await play(app, files);
  await longPress(app);
  await page.evaluate(() => kit.held.watcher.requestClose());
  await app.expectClosed();
});

test('the page behind does not scroll, and a long sheet does', async ({ app, page }) => {
  await play(app, files);
  await longPress(app);
  await swipe(app, 400, 100);
  await swipe(app, 660, 400);
  await page.mouse.move(200, 200);
  await page.mouse.wheel(0, 300);
  await app.expectOpen();
  await app.press('Escape');
  await app.expectClosed();
  await page.evaluate(() => kit.source.set(kit.numbered(300)));
  await longPress(app);
  expect((await box(sheet(page))).y).toBeGreaterThan(40);
  await swipe(app, 600, 300);
  await expect(app.item('Item 1')).not.toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('its search field waits for a tap, and the sheet stays above the keyboard', async ({ app, page }) => {
  await play(app, files);
  await page.evaluate(() => kit.options.set({ search: true }));
  await longPress(app);
  const field = page.getByRole('searchbox');
  await expect(field).not.toBeFocused();
  await field.tap();
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 400 });
    visualViewport!.dispatchEvent(new Event('resize'));
  });
  await page.keyboard.type('fax');
  expect((await box(sheet(page))).bottom).toEqual(near(400));
  await expect(field).toBeInViewport();
  await app.item('Fax').tap();
  await app.expectLog('Fax A');
});

test('it works by keyboard alone, right to left', async ({ app, page }) => {
  await play(app, files);
  await page.evaluate(() => {
    document.dir = 'rtl';
    kit.options.set({ sheet: true, texts: { back: 'Zurück' } });
  });
  await app.openByKey();
  await app.press('End', 'ArrowLeft');
  await expect(app.item('Email')).toBeFocused();
  await expect(page.getByRole('button', { name: 'Zurück, Share' })).toBeVisible();
  await app.press('ArrowRight');
  await expect(app.item('Share')).toBeFocused();
  await app.press('Enter', 'Enter');
  await app.expectLog('Email A');
  await expect(app.row('A')).toBeFocused();
});

test('it is styled in a shadow root, under a CSP nonce', async ({ app, page }) => {
  await openInShadowRoot(app, { sheet: true });
  // The document does not list the animations of a shadow root, so the sheet may still be rising.
  await expect.poll(() => box(sheet(page))).toMatchObject({ x: 0, width: 390, bottom: near(700) });
});
