import { box, expect, near, test } from '../../support/test';

test.beforeEach(({ app }) =>
  app.play(() => {
    const { item, items } = kit;
    const deeper = item('Deeper', { children: [item('Deepest', { children: items('End') })] });
    kit.source.set([
      item('Share', { children: [deeper, ...kit.numbered(8)] }),
      item('Sort', { children: items('Name') }),
      ...items('Copy', 'Paste'),
    ]);
  }),
);

test.describe('rule 14: opening a submenu', () => {
  test('hover opens a submenu, a click leaves it open, and its parent never runs', async ({ app }) => {
    await app.open();
    await app.item('Share').hover();
    await expect(app.page.getByRole('menu', { name: 'Share', exact: true })).toBeVisible();
    await app.item('Share').click();
    await app.expectOpen(2);
    await expect(app.item('Share')).toHaveAttribute('aria-expanded', 'true');
    await app.item('Item 2').click();
    await app.expectLog('Item 2 A');
  });

  test('Enter and the forward arrow go in, and the back arrow comes out', async ({ app }) => {
    await app.openByKey();
    await app.press('Enter', 'ArrowRight', 'Space');
    await expect(app.item('End')).toBeFocused();
    await app.press('ArrowLeft', 'ArrowLeft');
    await expect(app.item('Deeper')).toBeFocused();
    await app.press('ArrowLeft', 'ArrowLeft');
    await app.expectOpen();
    await expect(app.item('Share')).toHaveAttribute('aria-expanded', 'false');
  });

  for (const [side, x] of [
    ['right', 300],
    ['left', 980],
  ] as const) {
    test(`heading diagonally for a submenu on the ${side} keeps it`, async ({ app, page }) => {
      await app.openAt(x, 20);
      await app.item('Share').click();
      await app.settled();
      const [from, to] = [await box(app.item('Share')), await box(app.item('Item 7'))];
      await app.freezeTime();
      for (let step = 1; step <= 20; step++) {
        await page.mouse.move(
          from.midX + ((to.midX - from.midX) * step) / 20,
          from.midY + ((to.midY - from.midY) * step) / 20,
        );
        await page.clock.runFor(60);
      }
      await expect(app.highlighted).toHaveText(['Share', 'Item 7']);
    });
  }

  test('resting on a sibling switches, even after heading for the submenu', async ({ app, page }) => {
    await app.open();
    await app.item('Share').click();
    const sort = await box(app.item('Sort'));
    await page.mouse.move(sort.midX + 50, sort.midY, { steps: 4 });
    await expect(app.menus.last()).toHaveText('Name');
    await app.item('Paste').hover();
    await expect(app.menus).toHaveCount(1);
  });

  test('the delays are options', async ({ app, page }) => {
    await page.evaluate(() => kit.options.set({ submenuOpenDelay: 700, submenuCloseDelay: 900 }));
    await app.open();
    const [share, paste] = [await box(app.item('Share')), await box(app.item('Paste'))];
    await app.freezeTime();
    for (const [row, delay, before, after] of [
      [share, 700, 1, 2],
      [paste, 900, 2, 1],
    ] as const) {
      await page.mouse.move(row.midX, row.midY);
      await page.clock.runFor(delay - 1);
      expect(await app.menus.count()).toBe(before);
      await page.clock.runFor(1);
      expect(await app.menus.count()).toBe(after);
    }
  });

  test('a submenu closes when its item becomes disabled', async ({ app, page }) => {
    await page.evaluate(() => {
      kit.held.on = kit.signal(true);
      kit.source.set([{ text: 'Share', enabled: kit.held.on, children: kit.items('Mail') }]);
    });
    await app.openByKey();
    await app.press('ArrowRight');
    await page.evaluate(() => kit.held.on.set(false));
    await expect(app.item('Share')).toBeFocused();
    await app.expectOpen();
  });
});

test.describe('rule 15: levels stay inside the viewport', () => {
  test('from 20 px off the right edge, each level keeps to the left of its parent', async ({ app }) => {
    await app.openAt(980, 20);
    await app.press('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    await app.settled();
    const levels = await Promise.all((await app.menus.all()).map(box));
    expect(levels).toHaveLength(4);
    expect(levels[0].right).toEqual(near(980));
    for (const [index, level] of levels.slice(1).entries())
      expect(level.right).toEqual(near(levels[index].x));
  });

  test('in 100 items, the submenu of the 80th is whole and beside its row', async ({ app, page }) => {
    await page.evaluate(() =>
      kit.source.set(
        kit
          .numbered(100)
          .map((item, index) => (index === 79 ? { ...item, children: kit.items('One', 'Two') } : item)),
      ),
    );
    await app.open();
    await app.item('Item 80').click();
    await expect(app.menus.last()).toHaveText('OneTwo');
    await app.settled();
    await expect(app.menus.last()).toBeInViewport({ ratio: 1 });
    expect((await box(app.menus.last())).x).toEqual(near((await box(app.menus.first())).right));
    expect((await box(app.item('One'))).y).toEqual(near((await box(app.item('Item 80'))).y));
    await page.mouse.wheel(0, -2000);
    await expect(app.menus).toHaveCount(1);
  });

  test('a tall level scrolls, keeps the active item in view, and leaves the page still', async ({
    app,
    page,
  }) => {
    await page.addStyleTag({ content: 'body { height: 3000px }' });
    await page.evaluate(() => kit.source.set(kit.numbered(100)));
    await app.open();
    await expect(app.menus).toBeInViewport({ ratio: 1 });
    await app.press('End');
    await expect(app.item('Item 100')).toBeInViewport({ ratio: 1 });
    await app.item('Item 95').hover();
    await page.mouse.wheel(0, 500);
    await page.waitForTimeout(300);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await app.expectOpen();
  });

  test('long text wraps inside a screen 320 px wide', async ({ app, page }) => {
    await page.setViewportSize({ width: 320, height: 500 });
    await page.evaluate(() => kit.source.set([kit.item('long'.repeat(40), { shortcut: 'Ctrl+L' })]));
    await app.frames();
    await app.openAt(200, 20);
    expect(await box(app.menus)).toMatchObject({ x: near(8), right: near(312) });
    expect(await app.menus.evaluate((list) => list.scrollWidth <= list.clientWidth)).toBe(true);
  });

  test('under pinch zoom it stays inside what is on screen', async ({ app, page }) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
    await page.evaluate(() => kit.service.open(kit.source(), { anchor: { x: 480, y: 330 } }));
    const edges = await app.menus.evaluate((list) => [
      list.getBoundingClientRect().right,
      list.getBoundingClientRect().bottom,
    ]);
    expect(edges).toEqual([near(480), near(330)]);
  });
});

test('rule 16: in a right-to-left region, placement, arrows and keys mirror', async ({ app }) => {
  await app.row('list').evaluate((list) => list.setAttribute('dir', 'rtl'));
  await app.openAt(600, 20);
  const root = await box(app.menus);
  expect(root.right).toEqual(near(600));
  expect(
    await app.item('Share').evaluate((item) => parseFloat(getComputedStyle(item, '::after').left)),
  ).toBeLessThan(20);
  await app.press('ArrowDown', 'ArrowLeft');
  await expect(app.item('Deeper')).toBeFocused();
  expect((await box(app.menus.last())).right).toEqual(near(root.x));
  await app.press('ArrowRight');
  await app.expectOpen();
});
