import { change, dismiss, openSubmenu, panels } from '../../support/menus';
import { box, expect, near, test } from '../../support/test';

test.describe('on a page of rows', () => {
  test.beforeEach(({ app }) =>
    app.play(() => {
      const children = [kit.item('Mail', { id: 'mail' })];
      kit.source.set([
        kit.item('Copy'),
        null,
        kit.item('Paste', { id: 'paste' }),
        kit.item('Share', { children }),
      ]);
    }),
  );

  test('show.next opens any source at the event, and close tells how it ended', async ({ app, page }) => {
    await page.evaluate(() => {
      document.querySelector('button')!.addEventListener('contextmenu', (event) => {
        kit.service.show.next({ contextMenu: kit.source, event, item: 'button' });
        kit.log(`browser's menu ${event.defaultPrevented ? 'kept away' : 'shown'}`);
      });
      kit.service.close.subscribe((end) => {
        const what = end.eventType === 'execute' ? ` ${end.menuItem.text} ${end.item}` : '';
        kit.log(`${end.eventType}${what} by ${end.event?.type}`);
      });
    });
    const { x, y } = await box(page.getByRole('button'));
    await app.openAt(x + 9, y + 9);
    expect(await box(app.menus)).toMatchObject({ x: near(x + 9), y: near(y + 9) });
    await app.item('Paste').click();
    await app.openAt(x + 9, y + 9);
    await app.press('Escape');
    await app.expectLog(
      ...["browser's menu kept away", 'Paste button', 'execute Paste button by click'],
      ...["browser's menu kept away", 'cancel by keydown'],
    );
  });

  test('sending to close closes nothing', async ({ app, page }) => {
    await app.open();
    await page.evaluate(() => kit.service.close.next({ eventType: 'cancel' }));
    await app.expectOpen();
  });

  test('open() takes a subject and options, and its closed promise tells what ran', async ({ app, page }) => {
    const ended = page.evaluate(async () => {
      const menu = kit.service.open(kit.source, {
        subject: 'pin',
        anchor: { x: 500, y: 400 },
        placement: 'top-end',
      })!;
      const end = await menu.closed;
      return end.eventType === 'execute' && [menu.subject, end.item, end.menuItem.text, end.event!.type];
    });
    await app.settled();
    expect(await box(app.menus)).toMatchObject({ right: near(500), bottom: near(400) });
    await app.press('ArrowDown', 'Enter');
    expect(await ended).toEqual(['pin', 'pin', 'Copy', 'keydown']);
  });

  test('open() gives null when there is nothing to show, or on a veto', async ({ app, page }) => {
    const results = await page.evaluate(() => [
      kit.service.open(null),
      kit.service.open([null, { text: 'Hidden', visible: false }]),
      kit.service.open(kit.source, { onEvent: (event) => event.preventDefault() }),
      kit.service.current(),
    ]);
    expect(results).toEqual([null, null, null, null]);
    await app.expectOpen(0);
  });

  test('current is a signal of the one open menu', async ({ app, page }) => {
    await page.evaluate(() => {
      kit.held.name = kit.computed(() => kit.service.current()?.subject.name ?? null);
    });
    const name = () => page.evaluate(() => kit.held.name());
    expect(await name()).toBe(null);
    await app.open('B');
    expect(await name()).toBe('B');
    const isCurrent = () =>
      kit.service.open(kit.items('Other'), { subject: { name: 'call' } }) === kit.service.current();
    expect(await page.evaluate(isCurrent)).toBe(true);
    expect(await name()).toBe('call');
    await expect(app.items).toHaveText(['Other']);
    await app.press('Escape');
    expect(await name()).toBe(null);
  });

  test('next, previous and highlight move the highlight that Enter then runs', async ({ app, page }) => {
    await app.open();
    for (const [step, highlighted] of [
      [() => kit.service.current()!.next(), 'Copy'],
      [() => kit.service.current()!.next(), 'Paste'],
      [() => kit.service.current()!.previous(), 'Copy'],
      [() => kit.service.current()!.previous(), 'Share'],
    ] as const) {
      await page.evaluate(step);
      await expect(app.highlighted).toHaveText(highlighted);
    }
    await openSubmenu(app, 'Share');
    await page.evaluate(() => kit.service.current()!.highlight('mail'));
    await expect(app.item('Mail')).toBeFocused();
    await page.evaluate(() => kit.service.current()!.highlight('paste'));
    await app.expectOpen(1);
    await app.press('Enter');
    await app.expectLog('Paste A');
  });

  test('reposition() asks for the anchor again', async ({ app, page }) => {
    await page.evaluate(() => {
      kit.held.point = { x: 100, y: 200 };
      kit.service.open(kit.source, { anchor: () => kit.held.point });
    });
    await app.settled();
    await app.item('Copy').hover();
    await page.evaluate(() => {
      kit.held.point = { x: 600, y: 300 };
      kit.service.current()!.reposition();
    });
    expect(await box(app.menus)).toMatchObject({ x: near(600), y: near(300) });
  });

  test('close() returns focus, and an old handle does nothing to the next menu', async ({ app, page }) => {
    await app.logEvents('closed');
    await app.openByKey('B');
    const end = await page.evaluate(() => {
      kit.held.old = kit.service.current()!;
      kit.held.old.close();
      return kit.held.old.closed;
    });
    expect(end).toEqual({ eventType: 'cancel' });
    await expect(app.row('B')).toBeFocused();
    await app.open();
    await page.evaluate(() => {
      for (const method of ['next', 'previous', 'highlight', 'refresh', 'reposition', 'close'])
        kit.held.old[method]('paste');
    });
    await app.expectOpen();
    await expect(app.highlighted).toHaveCount(0);
    await app.expectLog('closed api');
  });

  test('destroyLeafMenu takes one level and closeAllContextMenus all, and neither minds when none is open', async ({
    app,
    page,
  }) => {
    await app.logEvents('submenuClosed', 'closed');
    await page.evaluate(() => {
      kit.service.destroyLeafMenu();
      kit.service.closeAllContextMenus();
    });
    await app.openByKey();
    await app.press('End', 'ArrowRight');
    await page.evaluate(() => kit.service.destroyLeafMenu());
    await expect(app.item('Share')).toBeFocused();
    await page.evaluate(() => kit.service.destroyLeafMenu({ exceptRootMenu: true }));
    await app.press('ArrowRight');
    await app.expectOpen(2);
    await dismiss(app);
    await expect(app.row('A')).toBeFocused();
    await app.expectLog('submenuClosed', 'submenuClosed', 'closed api');
  });

  test.describe('events', () => {
    test.beforeEach(({ page }) =>
      page.evaluate(() => {
        kit.service.events.subscribe(({ type, subject, menuItem, event, reason }) =>
          kit.log([type, subject.name, menuItem?.text, event?.type, reason].filter(Boolean).join(' ')),
        );
      }),
    );

    test('a visit by keyboard tells every step, in order', async ({ app }) => {
      await app.openByKey('B');
      await app.press('End', 'ArrowRight', 'ArrowLeft', 'ArrowUp', 'Enter');
      await app.expectLog(
        'opening B keydown',
        'opened B keydown',
        'highlighted B Copy keydown',
        'highlighted B Share keydown',
        'submenuOpened B Share keydown',
        'highlighted B Mail keydown',
        'submenuClosed B Share keydown',
        'highlighted B Paste keydown',
        'Paste B',
        'executed B Paste keydown',
        'closing B Paste keydown execute',
        'closed B Paste keydown execute',
      );
    });

    test('a visit by pointer tells when the highlight leaves, and that an outside press closed it', async ({
      app,
      page,
    }) => {
      await app.open();
      await app.item('Copy').hover();
      await page.mouse.click(600, 500);
      await app.expectLog(
        'opening A contextmenu',
        'opened A contextmenu',
        'highlighted A Copy pointermove',
        'highlighted A pointerleave',
        'closing A pointerdown outside',
        'closed A pointerdown outside',
      );
    });

    test('a replaced menu has closed before the next is opening', async ({ app, page }) => {
      await page.evaluate(() => {
        for (const name of ['first', 'second']) kit.service.open(kit.source, { subject: { name } });
      });
      await app.press('Tab');
      await app.expectLog(
        ...['opening first', 'opened first', 'closing first replaced', 'closed first replaced'],
        ...['opening second', 'opened second', 'closing second keydown tab', 'closed second keydown tab'],
      );
    });

    test('a keepOpen item is executed with no closing', async ({ app }) => {
      await change(app, () => kit.source.set([kit.item('More', { keepOpen: true })]));
      await app.openByKey();
      await app.press('Enter');
      await app.expectLog(
        ...['opening A keydown', 'opened A keydown', 'highlighted A More keydown'],
        ...['More A', 'executed A More keydown'],
      );
    });
  });

  test('the source is read after opening, and the menu is on screen at opened', async ({ app }) => {
    await change(app, () => {
      const count = () => document.querySelectorAll('[role=menuitem]').length;
      kit.options.set({ onEvent: ({ type }) => kit.log(`${type} with ${count()}`) });
      kit.source.set(() => {
        kit.log('read');
        return kit.items('Copy');
      });
    });
    await app.open();
    await app.expectLog('opening with 0', 'read', 'opened with 1');
  });
});

test("the same objects reach the trigger's outputs, onEvent and events", async ({ app, page }) => {
  await app.goto('wiring');
  await change(app, () => {
    Object.assign(kit.held, { heard: [], streamed: [] });
    kit.source.set('edit');
    kit.options.set({ onEvent: (event) => kit.held.heard.push(event) });
    kit.service.events.subscribe((event) => kit.held.streamed.push(event));
  });
  await app.openByKey();
  await app.press('Enter');
  const seen = await page.evaluate(() => {
    const { heard, streamed } = kit.held;
    const places = (events: unknown[]) => events.map((event) => streamed.indexOf(event));
    const { type, menuItem } = streamed[3];
    return {
      heard: places(heard),
      outputs: places(kit.page.outputs),
      fourth: [type, menuItem.id, menuItem.data],
    };
  });
  expect(seen).toEqual({ heard: [0, 1, 2, 3, 4, 5], outputs: [0, 1, 5], fourth: ['executed', 'cut', 7] });
});

test.describe('provideContextMenu', () => {
  test("it sets the options of every trigger and every call, the trigger's own included", async ({
    app,
    page,
  }) => {
    await app.goto(
      'wiring',
      `provide=${JSON.stringify({ openOn: 'dblclick', texts: { loading: 'Lädt…' } })}`,
    );
    await app.row('B').click({ button: 'right' });
    await app.expectOpen(0);
    await app.row('B').dblclick();
    await expect(app.items).toHaveText(['Empty folder']);
    await page.evaluate(() => {
      kit.service.open(new Promise<never>(() => undefined));
    });
    await expect(app.items).toHaveText(['Lädt…']);
  });

  test("a component's options go over the app's, for its own triggers alone", async ({ app }) => {
    await app.goto('material');
    await change(app, () => kit.source.set(kit.items('Copy')));
    await app.open('provided');
    await expect(app.menus).toHaveAccessibleName('Inner');
    await expect(app.menus).toHaveCSS('color-scheme', 'dark');
    await expect(panels(app)).toContainClass('app inner');
    await dismiss(app);
    await app.open('record-1');
    await expect(app.menus).toHaveAccessibleName('App');
    await expect(panels(app)).not.toContainClass('inner');
  });
});
