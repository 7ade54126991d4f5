import type { ContextMenuOptions, ContextMenuPlacement } from 'ngx-context-menu-kit';
import { change, dismiss, expectLevelsAfter, openSubmenu, panels, useOptions } from '../../support/menus';
import { type App, box, expect, near, test } from '../../support/test';

/** Row A, wherever a test wants it. */
function moveRow(app: App, x: number, y: number) {
  const content = `[data-testid=A] { position: fixed; left: ${x}px; top: ${y}px; width: 100px }`;
  return app.page.addStyleTag({ content });
}

/** Opens row A's menu with these options, and measures it. */
async function openWith(app: App, options: ContextMenuOptions) {
  await dismiss(app);
  await useOptions(app, { animation: 'none', ...options });
  await app.open();
  return box(app.menus);
}

test.describe('placing', () => {
  test.beforeEach(async ({ app }) => {
    await app.play(() =>
      kit.source.set([...kit.items('Copy', 'Paste'), { text: 'Share', children: kit.items('Mail') }]),
    );
    await moveRow(app, 400, 300);
  });

  test('anchor is the pointer, the trigger, a point, an element, or a function that gives one', async ({
    app,
    page,
  }) => {
    expect(await openWith(app, { anchor: 'pointer' })).toMatchObject({ x: near(420), y: near(310) });
    expect(await openWith(app, { anchor: 'trigger' })).toMatchObject({ x: near(400), y: near(340) });
    expect(await openWith(app, { anchor: { x: 50, y: 500 } })).toMatchObject({ x: near(50), y: near(500) });

    const button = await box(page.getByRole('button'));
    for (const setUp of [
      () => kit.options.set({ anchor: document.querySelector('button')! }),
      () =>
        kit.options.set({
          anchor: (row) => (row.name === 'A' ? document.querySelector('button')! : 'trigger'),
        }),
    ]) {
      await dismiss(app);
      await change(app, setUp);
      await app.open();
      expect(await box(app.menus)).toMatchObject({ x: near(button.x), y: near(button.bottom) });
    }
  });

  test("anchor: 'pointer' falls back to the trigger for the keyboard", async ({ app }) => {
    await useOptions(app, { anchor: 'pointer' });
    await app.openByKey();
    expect(await box(app.menus)).toMatchObject({ x: near(400), y: near(340) });
  });

  // The row reaches from 400 to 500 across and from 300 to 340 down, and the offset is 10.
  const SIDES = { top: { bottom: 290 }, bottom: { y: 350 }, left: { right: 390 }, right: { x: 510 } };
  const ACROSS = { '-start': { x: 400 }, '': { midX: 450 }, '-end': { right: 500 } };
  const DOWN = { '-start': { y: 300 }, '': { midY: 320 }, '-end': { bottom: 340 } };
  const MIRRORED = {
    sides: { ...SIDES, left: SIDES.right, right: SIDES.left },
    across: { ...ACROSS, '-start': ACROSS['-end'], '-end': ACROSS['-start'] },
  };

  for (const [dir, { sides, across }] of Object.entries({
    ltr: { sides: SIDES, across: ACROSS },
    rtl: MIRRORED,
  })) {
    for (const [side, beside] of Object.entries(sides)) {
      test(`placements on the ${side} keep their offset and alignment (${dir})`, async ({ app }) => {
        await app.row('list').evaluate((list, dir) => list.setAttribute('dir', dir), dir);
        for (const [alignment, along] of Object.entries(/top|bottom/.test(side) ? across : DOWN)) {
          const placement = `${side}${alignment}` as ContextMenuPlacement;
          const edges = Object.entries({ ...beside, ...along }).map(([edge, at]) => [
            edge,
            near(at as number),
          ]);
          const menu = await openWith(app, { anchor: 'trigger', placement, offset: 10 });
          expect(menu, placement).toMatchObject(Object.fromEntries(edges));
        }
      });
    }
  }

  test('the arrow sits between the menu and its anchor, and points at the middle of that', async ({
    app,
    page,
  }) => {
    const arrow = page.locator('.ngx-contextmenu-arrow');
    await openWith(app, { anchor: 'trigger' });
    await expect(arrow).toHaveCount(0);
    for (const [placement, edge, tip] of [
      ['bottom-start', 'y', { midX: near(450), y: near(340) }],
      ['top-end', 'bottom', { midX: near(450), bottom: near(300) }],
      ['right', 'x', { midY: near(320), x: near(500) }],
      ['left-start', 'right', { midY: near(320), right: near(400) }],
    ] as const) {
      const menu = await openWith(app, { anchor: 'trigger', placement, arrow: true });
      const drawn = await box(arrow);
      expect(drawn, placement).toMatchObject(tip);
      expect('midX' in tip ? drawn.midY : drawn.midX, placement).toEqual(near(menu[edge]));
    }
  });

  test('the arrow flips with the menu, and a submenu has none', async ({ app, page }) => {
    await moveRow(app, 880, 640);
    await openWith(app, { anchor: 'trigger', placement: 'bottom', arrow: true });
    await openSubmenu(app, 'Share');
    expect(await box(page.locator('.ngx-contextmenu-arrow'))).toMatchObject({
      midX: near(930),
      bottom: near(640),
    });
  });

  test('fit flips, shifts or does nothing, on both axes or on each', async ({ app }) => {
    await moveRow(app, 880, 650);
    const [flipped, shifted, left] = [
      [{ right: near(900) }, { bottom: near(660) }],
      [{ right: near(992) }, { bottom: near(692) }],
      [{ x: near(900) }, { y: near(660) }],
    ];
    for (const [fit, x, y] of [
      [undefined, flipped[0], flipped[1]],
      ['shift', shifted[0], shifted[1]],
      ['none', left[0], left[1]],
      [{ x: 'shift', y: 'flip' }, shifted[0], flipped[1]],
      [{ y: 'none' }, flipped[0], left[1]],
    ] as const) {
      expect(await openWith(app, { fit }), JSON.stringify(fit)).toMatchObject({ ...x, ...y });
    }
  });

  test("'flip' shifts when neither side has room", async ({ app }) => {
    await change(app, () => kit.source.set(kit.numbered(16)));
    const menu = await openWith(app, {});
    expect(menu.height).toBeGreaterThan(400);
    expect(menu).toMatchObject({ x: near(420), bottom: near(692) });
  });

  test('margin is the gap to every edge, and limits the height', async ({ app }) => {
    const anchor = { x: 0, y: 0 };
    expect(await openWith(app, { anchor })).toMatchObject({ x: near(8), y: near(8) });
    expect(await openWith(app, { anchor, margin: 0 })).toMatchObject({ x: near(0), y: near(0) });
    await change(app, () => kit.source.set(kit.numbered(40)));
    const menu = await openWith(app, { anchor: { x: 1000, y: 0 }, margin: 50 });
    expect(menu).toMatchObject({ right: near(950), y: near(50), bottom: near(650) });
  });

  test('a submenu inherits fit and margin, and may have its own', async ({ app }) => {
    await change(app, () => {
      const children = kit.items('Mail');
      kit.source.set([
        { text: 'Same', children },
        { text: 'Own', children, childOptions: { margin: 0 } },
      ]);
    });
    await openWith(app, { anchor: { x: 700, y: 100 }, fit: 'shift', margin: 40 });
    await app.press('ArrowDown', 'ArrowRight');
    expect((await box(app.menus.last())).right).toEqual(near(960));
    await app.press('ArrowLeft', 'ArrowDown', 'ArrowRight');
    expect((await box(app.menus.last())).right).toEqual(near(1000));
  });

  test('container holds every level, which its own clipping and transform do not disturb', async ({
    app,
    page,
  }) => {
    await app.stage(
      '<section style="height: 20px; overflow: hidden; transform: translate(30px, 30px)"></section>',
    );
    await change(app, () => kit.options.set({ container: document.querySelector('section')! }));
    await app.open();
    expect(await box(app.menus)).toMatchObject({ x: near(420), y: near(310) });
    await openSubmenu(app, 'Share');
    await expect(page.locator('section').getByRole('menu')).toHaveCount(2);
    await app.item('Mail').click();
    await app.expectLog('Mail A');
    await expect(page.locator('section > *')).toHaveCount(0);
  });

  test('placement, offset and backdrop concern the root level alone', async ({ app, page }) => {
    const root = await openWith(app, { placement: 'top-end', offset: 30, backdrop: true });
    await openSubmenu(app, 'Share');
    expect((await box(app.menus.last())).x).toEqual(near(root.right));
    expect((await box(app.item('Mail'))).y).toEqual(near((await box(app.item('Share'))).y));
    await expect(page.locator('.ngx-contextmenu-backdrop')).toHaveCount(1);
    await app.item('Mail').click();
    await app.expectLog('Mail A');
  });
});

test.describe('closing', () => {
  test.beforeEach(async ({ app }) => {
    await app.play(() => kit.source.set([kit.item('Copy'), { text: 'Share', children: kit.items('Mail') }]));
    await app.logEvents('closed');
  });

  test('with closeOn: [] only a pick or a key closes it', async ({ app, page }) => {
    await app.stage(
      '<iframe title="Frame" style="margin-left: 500px" srcdoc="frame"></iframe><p style="height: 200vh">',
    );
    await openWith(app, { closeOn: [] });
    await page.mouse.click(900, 600);
    await page.locator('iframe').click();
    await page.evaluate(() => scrollBy(0, 5));
    await page.setViewportSize({ width: 900, height: 700 });
    await app.expectOpen();
    await app.item('Copy').click();
    await app.open();
    await app.press('Escape');
    await app.expectLog('Copy A', 'closed execute', 'closed escape');
  });

  test("without 'resize' it follows its anchor, and its submenu follows it", async ({ app, page }) => {
    await page.addStyleTag({ content: '#list { margin-left: 50vw }' });
    expect((await openWith(app, { anchor: 'trigger', closeOn: ['outside'] })).x).toEqual(near(500));
    await app.press('End', 'ArrowRight');
    await page.setViewportSize({ width: 800, height: 700 });
    await expect.poll(async () => (await box(app.menus.first())).x).toEqual(near(400));
    expect((await box(app.menus.last())).x).toEqual(near((await box(app.menus.first())).right));
    await page.mouse.click(100, 600);
    await app.expectLog('closed outside');
  });

  for (const leaveDelay of [undefined, 1000]) {
    test(`'leave' closes it ${leaveDelay ?? 300} ms after the pointer has gone, unless it comes back`, async ({
      app,
      page,
    }) => {
      const menu = await openWith(app, { closeOn: ['leave'], leaveDelay });
      await app.freezeTime();
      await page.mouse.move(600, 500);
      await page.clock.runFor(250);
      await page.mouse.move(menu.midX, menu.y + 15);
      await page.clock.runFor(5000);
      await page.mouse.move(600, 500);
      await expectLevelsAfter(app, leaveDelay ?? 300, 1, 0);
      await app.expectLog('closed leave');
    });
  }

  test("a hover trigger's menu closes on leaving, unless closeOn says otherwise", async ({ app, page }) => {
    await useOptions(app, { openOn: 'hover' });
    await app.row('C').hover();
    await app.item('Share').hover();
    await app.item('Mail').hover();
    await page.mouse.move(100, 600);
    await app.expectLog('closed leave');

    await useOptions(app, { openOn: 'hover', closeOn: ['outside'] });
    await app.row('C').hover();
    await app.settled();
    await app.freezeTime();
    await page.mouse.move(100, 600);
    await page.clock.runFor(5000);
    expect(await app.menus.count()).toBe(1);
  });

  test("an event of the app's own closes it, whether or not it bubbles", async ({ app, page }) => {
    await openWith(app, { closeOn: ['map-moved'] });
    await page.getByRole('button').evaluate((button) => button.dispatchEvent(new Event('map-moved')));
    await app.expectLog('closed event');
  });

  test('a backdrop is clear by default, and keeps hover and right-clicks from the page', async ({
    app,
    page,
  }) => {
    await openWith(app, { backdrop: true });
    const backdrop = page.locator('.ngx-contextmenu-backdrop');
    expect(await box(backdrop)).toMatchObject({ x: 0, y: 0, width: 1000, height: 700 });
    await expect(backdrop).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
    await page.mouse.move(600, 100);
    await expect(page.locator('.row:hover')).toHaveCount(0);
    await page.mouse.click(600, 100, { button: 'right' });
    await app.expectLog('closed outside');
    await app.expectClosed();
    await expect(backdrop).toHaveCount(0);
  });

  test('by default a submenu opens after 100 ms and closes after 300, and a far pointer changes nothing', async ({
    app,
    page,
  }) => {
    await openWith(app, {});
    const [share, copy] = [await box(app.item('Share')), await box(app.item('Copy'))];
    await app.freezeTime();
    await page.mouse.move(share.midX, share.midY);
    await expectLevelsAfter(app, 100, 1, 2);
    await page.mouse.move(copy.midX, copy.midY);
    await expectLevelsAfter(app, 300, 2, 1);
    await page.mouse.move(600, 500);
    await page.clock.runFor(5000);
    expect(await app.menus.count()).toBe(1);
  });
});

test.describe('which option wins', () => {
  test.beforeEach(async ({ app }) => {
    const provided = { ariaLabel: 'App', menuClass: 'app', offset: 10, theme: 'dark' };
    await app.goto('wiring', `provide=${JSON.stringify(provided)}`);
    await change(app, () => kit.source.set('edit'));
  });

  test("the trigger's beats the menu's own, which beats the provider's", async ({ app }) => {
    expect((await openWith(app, {})).y).toEqual(near(20));
    await expect(app.menus).toHaveAccessibleName('App');
    await change(app, () => kit.page.ownOptions.set({ ariaLabel: 'Own', offset: 20 }));
    expect((await openWith(app, { offset: undefined })).y).toEqual(near(30));
    await expect(app.menus).toHaveAccessibleName('Own');
    expect((await openWith(app, { offset: 0 })).y).toEqual(near(10));
    await expect(app.menus).toHaveAccessibleName('Own');
    await expect(app.menus).toHaveCSS('color-scheme', 'dark');
  });

  test("a call's beats the menu's own", async ({ app }) => {
    await change(app, () => kit.page.ownOptions.set({ ariaLabel: 'Own', theme: 'light' }));
    await change(app, () => {
      kit.service.open('edit', { ariaLabel: 'Call' });
    });
    await expect(app.menus).toHaveAccessibleName('Call');
    await expect(app.menus).toHaveCSS('color-scheme', 'light');
  });

  test('menuClass and onEvent add up', async ({ app }) => {
    await change(app, () => {
      const listener = (name: string) => (event: { type: string }) =>
        event.type === 'executed' && kit.log(name);
      kit.held.onProvidedEvent = listener('app');
      kit.page.ownOptions.set({ menuClass: 'own', onEvent: listener('own') });
      kit.options.set({ menuClass: 'trigger wide', onEvent: listener('trigger') });
    });
    await app.open();
    await openSubmenu(app, 'More');
    const all = 'app declared own trigger wide';
    await expect(panels(app)).toContainClass([all, all]);
    await app.item('Print file').click();
    await app.expectLog(
      ...['edit open file', 'more open file'],
      ...['app', 'own', 'trigger'],
      ...['more close execute', 'edit close execute'],
    );
  });

  test('childOptions overrides what a submenu inherits, there alone', async ({ app }) => {
    await app.open();
    await openSubmenu(app, 'More');
    await expect(app.menus.last()).toHaveCSS('color-scheme', 'dark');
    await expect(app.menus.last()).toHaveAccessibleName('More');
    await change(app, () =>
      kit.page.childOptions.set({ theme: 'light', menuClass: 'child', ariaLabel: 'Rest' }),
    );
    await openWith(app, {});
    await openSubmenu(app, 'More');
    await expect(app.menus.last()).toHaveCSS('color-scheme', 'light');
    await expect(app.menus.last()).toHaveAccessibleName('Rest');
    await expect(app.menus.first()).toHaveCSS('color-scheme', 'dark');
    await expect(panels(app).last()).toContainClass('app child');
    await expect(panels(app).first()).not.toContainClass('child');
  });

  test(
    "a menu's own options cannot hold the trigger's, and the error says where they go",
    { tag: '@development' },
    async ({ app }) => {
      await change(app, () => kit.page.ownOptions.set({ openOn: 'click' }));
      expect(await app.takeErrors()).toEqual([expect.stringMatching(/"openOn".*\[contextMenuOptions\]/)]);
      await app.row('A').click();
      await app.expectOpen(0);
    },
  );
});
