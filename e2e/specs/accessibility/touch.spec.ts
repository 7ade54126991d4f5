import { box, expect, test } from '../../support/test';
import { replay, touchscreen } from '../../support/touch';

test.use({ hasTouch: true, viewport: { width: 320, height: 600 } });

test.beforeEach(async ({ app }) => {
  await app.play(() => {
    kit.source.set([kit.item('Delete'), kit.item('Share', { children: kit.items('Mail', 'Message') })]);
    kit.service.events.subscribe(
      ({ type, subject }) => type === 'opening' && kit.log(`opening ${subject.name}`),
    );
    document.querySelector('#list')!.addEventListener('click', () => kit.log('row clicked'));
  });
});

test.describe('rule 7: a long press', () => {
  test('a finger held for 3 s opens one menu, which stays when it lifts', async ({ app, page }) => {
    const finger = await touchscreen(page);
    await finger.down([60, 60]);
    await page.waitForTimeout(3000);
    await finger.up();
    await app.expectOpen();
    await app.expectLog('opening B');
  });

  test('with row A selected, a long press on row B gives B to opening and to the action', async ({
    app,
    page,
  }) => {
    await app.row('A').tap();
    const finger = await touchscreen(page);
    await finger.down([60, 60]);
    await app.settled();
    await finger.up();
    await app.item('Delete').tap();
    await app.expectLog('row clicked', 'opening B', 'Delete B');
  });

  for (const [phone, at] of [
    ['iOS, with no contextmenu', 0],
    ['Android, with contextmenu at 480 ms', 480],
    ['Android, with contextmenu at 520 ms', 520],
  ] as const) {
    for (const lift of ['lift', 'stubborn lift'] as const) {
      test(`${phone} and a ${lift}: one menu, still open, and no click`, async ({ app, page }) => {
        await app.freezeTime();
        await replay(page, 'down', 60, 60);
        await page.clock.runFor(at);
        if (at)
          expect(await replay(page, 'contextmenu', 60, 60), 'the browser may show its own menu').toBe(false);
        await page.clock.runFor(3000 - at);
        await replay(page, lift, 58, 58);
        await page.clock.resume();
        await app.expectOpen();
        await expect(app.menus).toBeFocused();
        await app.expectLog('opening B');
      });
    }
  }

  test('text cannot be selected during the press, and can afterwards', async ({ app, page }) => {
    await replay(page, 'down', 60, 60);
    await expect(app.row('B')).toHaveCSS('user-select', 'none');
    await replay(page, 'lift', 60, 60);
    await expect(app.row('B')).toHaveCSS('user-select', 'auto');
  });

  type Finger = Awaited<ReturnType<typeof touchscreen>>;
  const interruptions: Record<
    string,
    (finger: Finger, page: import('@playwright/test').Page) => Promise<unknown>
  > = {
    'moving more than 10 px': (_, page) =>
      page.dispatchEvent('#list', 'pointermove', { clientX: 72, clientY: 60 }),
    'a swipe': (finger) => finger.move(160, 60),
    'a scroll': (_, page) => page.dispatchEvent('#list', 'scroll'),
    'a drag': (_, page) => page.dispatchEvent('#list', 'dragstart'),
    'a second finger': (finger) => finger.down([60, 60], [200, 100]),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    test(`${name} cancels it`, async ({ app, page }) => {
      // Long enough that only the clock, and not a slow machine, lets the press complete.
      await page.evaluate(() => {
        kit.options.set({ longPressDelay: 60_000 });
        addEventListener('contextmenu', (event) => event.stopPropagation(), true);
      });
      await app.frames();
      await page.clock.install();
      const finger = await touchscreen(page);
      await finger.down([60, 60]);
      await interrupt(finger, page);
      await app.frames();
      await page.clock.fastForward(61_000);
      await app.expectOpen(0);
    });
  }

  test('a tremble does not cancel it, and longPressDelay sets its length', async ({ app, page }) => {
    await page.evaluate(() => kit.options.set({ longPressDelay: 900 }));
    await app.frames();
    await app.freezeTime();
    await replay(page, 'down', 60, 60);
    await page.dispatchEvent('#list', 'pointermove', { clientX: 66, clientY: 66 });
    await page.clock.runFor(899);
    await app.expectLog();
    await page.clock.runFor(1);
    await app.expectLog('opening B');
  });

  test('longPressDelay: false turns it off, on Android too', async ({ app, page }) => {
    await page.evaluate(() => kit.options.set({ longPressDelay: false }));
    await app.frames();
    await app.freezeTime();
    await replay(page, 'down', 60, 60);
    await page.clock.runFor(3000);
    expect(await replay(page, 'contextmenu', 60, 60)).toBe(true);
    await app.expectLog();
  });
});

test.describe('once open', () => {
  test.beforeEach(async ({ app, page }) => {
    const finger = await touchscreen(page);
    await finger.down([60, 60]);
    await app.settled();
    await finger.up();
  });

  test('rules 14, 15: at 320 px a tap opens the submenu inside the screen, clear of its row, and runs no child', async ({
    app,
  }) => {
    await app.item('Share').tap();
    await app.expectOpen(2);
    const submenu = await box(app.menus.last());
    expect(submenu.x).toBeGreaterThanOrEqual(0);
    expect(submenu.right).toBeLessThanOrEqual(320);
    expect(submenu.y).toBeGreaterThanOrEqual((await box(app.item('Share'))).bottom - 1);
    await app.item('Mail').tap();
    await app.expectLog('opening B', 'Mail B');
  });

  test('rule 25: rows are 44 px tall', async ({ app }) => {
    expect((await box(app.item('Delete'))).height).toBeGreaterThanOrEqual(44);
  });

  test('rule 19: a tap outside closes it', async ({ app, page }) => {
    await page.touchscreen.tap(200, 500);
    await app.expectClosed();
  });

  test("rule 13: a phone's keyboard going away does not close it, but turning the phone does", async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await app.expectOpen();
    await page.setViewportSize({ width: 640, height: 320 });
    await app.expectClosed();
  });
});

test('a tap opens a hover trigger', async ({ app, page }) => {
  await page.evaluate(() => kit.options.set({ openOn: 'hover' }));
  await app.row('A').tap();
  await app.item('Delete').tap();
  await app.expectLog('opening A', 'row clicked', 'Delete A');
});
