import { box, expect, near, test } from '../../support/test';

test.beforeEach(({ app }) => app.goto('legacy', 'zone'));

test('string flags, unbound and bound methods, and a nested submenu work as they did', async ({
  app,
  page,
}) => {
  await app.open('A');
  await expect(page.locator('.ngx-contextmenu.mine li')).toHaveText([
    'Hi, A',
    '',
    'Friends',
    'Say',
    'Passive',
  ]);
  await expect(app.item('Friends')).toBeEnabled();
  await page.locator('li > span.passive').click();
  await app.expectOpen();
  await app.press('Escape');
  await app.open('B');
  await expect(app.items).toHaveText(['Hi, B', 'Friends', 'Promote', 'Say']);
  await expect(app.item('Friends')).toBeDisabled();
  await app.item('Say').hover();
  await app.item('Hola, B').click();
  await app.expectLog('close cancel', 'say open B', 'Hola B', 'say close execute', 'close execute row -1');
});

test('execute is sent within the DOM event, before close', async ({ app, page }) => {
  await app.open();
  await app.item('Hi, A').click();
  await app.expectLog('Hi A click within', 'close execute row 0');
  await expect(app.row('status')).toHaveText('closed by click');
  expect(
    await page.evaluate(() => [
      kit.page.areEmitters,
      kit.page.options.autoFocus,
      kit.page.trigger.contextMenuSubject.name,
    ]),
  ).toEqual([true, true, 'A']);
});

test("the menu's state reads as plain properties", async ({ app, page }) => {
  await app.open('B');
  await expect(app.row('state')).toHaveText('B/6/mine/false');
  expect(await page.evaluate(() => [kit.page.basic.event.type, kit.page.basic.menuItems.length])).toEqual([
    'contextmenu',
    6,
  ]);
  await app.press('Escape');
  await expect(app.row('state')).toHaveText('/0/mine/false');
});

test('a subclass of the menu gets the subjects null, undefined and 0', async ({ app }) => {
  for (const row of ['odd0', 'odd1', 'odd2']) {
    await app.open(row);
    await app.item('Own').click();
  }
  await app.expectLog('own null', 'own undefined', 'own 0');
});

test('show.next works from a left click that bubbles, right after the items are assigned', async ({
  app,
  page,
}) => {
  await page.getByRole('button', { name: 'Assign' }).click();
  await app.item('Fresh').click();
  await app.expectLog('bubbled', 'Fresh');
});

test('show.next works inside ngOnChanges, from a service that the component provides again', async ({
  app,
  page,
}) => {
  const button = page.getByRole('button', { name: 'On change' });
  await button.click();
  await expect(app.row('status')).toHaveText('open on A');
  expect(await page.evaluate(() => kit.service.current()!.subject.name)).toBe('A');
  await button.evaluate((element: HTMLElement) => {
    kit.page.basic.open.subscribe(() => kit.log('opened'));
    element.dispatchEvent(new MouseEvent('click', { detail: 2, clientX: 500, clientY: 50 }));
    kit.log('after the click');
  });
  await app.expectLog('close cancel', 'opened', 'after the click');
  await expect(app.row('status')).toHaveText('open on A');
});

test('show.next opens at an anchorElement', async ({ app, page }) => {
  const button = page.getByRole('button', { name: 'Anchor' });
  await button.press('a');
  await app.settled();
  const { x, bottom } = await box(button);
  expect(await box(app.menus)).toMatchObject({ x: near(x), y: near(bottom) });
});

test('show.next takes a hand-made, touch, stale or missing event', async ({ app, page }) => {
  await page.evaluate(() => addEventListener('click', (event) => (kit.held.stale = event)));
  await page.mouse.click(500, 100);
  const events = {
    'hand-made': [() => ({ clientX: 300, clientY: 200 }), 300, 200],
    touch: [
      () => ({ type: 'touchend', touches: [], changedTouches: [{ clientX: 400, clientY: 250 }] }),
      400,
      250,
    ],
    stale: [() => kit.held.stale, 500, 100],
    missing: [() => undefined, 500, 350],
  } as const;
  for (const [make, x, y] of Object.values(events)) {
    await page.evaluate(
      `kit.service.show.next({ contextMenu: kit.page.basic, item: kit.page.people[0], event: (${make})() })`,
    );
    expect(await box(app.menus)).toMatchObject({ x: near(x), y: near(y) });
  }
  await app.item('Hi, A').click();
  await app.expectClosed();
});

test("a replaced menu's close is sent before show.next returns", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    kit.page.basic.onMenuEvent({ item: kit.page.people[1] });
    kit.log('returned');
  });
  await app.expectLog('close cancel', 'returned');
  await expect(app.items.first()).toHaveText('Hi, B');
});

test("with no contextMenu, the newest enabled menu that is not another's submenu opens", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    kit.page.actions = [{ text: 'Newest' }];
    kit.service.show.next({ item: 1 });
  });
  await expect(app.items).toHaveText(['Newest']);
});

test('a disabled menu leaves the right-click to the browser', async ({ app, page }) => {
  await page.evaluate(() => {
    kit.page.basic.disabled = true;
    addEventListener('contextmenu', (event) => kit.log(`prevented ${event.defaultPrevented}`));
  });
  await app.row('A').click({ button: 'right' });
  await app.expectLog('prevented false');
});

test('destroyLeafMenu closes the deepest level, and closeAllContextMenus sends the given event', async ({
  app,
  page,
}) => {
  await app.open();
  await app.item('Say').click();
  await page.evaluate(() => [1, 2].forEach(() => kit.service.destroyLeafMenu({ exceptRootMenu: true })));
  await app.expectOpen();
  await page.evaluate(() =>
    kit.service.closeAllContextMenus({ eventType: 'cancel', event: new KeyboardEvent('keyup') }),
  );
  await expect(app.row('status')).toHaveText('closed by keyup');
  await app.open();
  await page.evaluate(() => kit.service.destroyLeafMenu());
  await app.expectClosed();
});
