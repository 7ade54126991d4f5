import { box, expect, near, test } from '../../support/test';

test.beforeEach(async ({ app }) => {
  await app.play(() =>
    kit.source.set([kit.item('Copy'), kit.item('Share', { children: kit.items('Mail') })]),
  );
  await app.logEvents('closed');
});

test('rule 17: Escape closes one level at a time', async ({ app }) => {
  await app.openByKey();
  await app.press('End', 'Enter', 'Escape');
  await expect(app.item('Share')).toBeFocused();
  await app.expectOpen();
  await app.press('Escape');
  await app.expectLog('closed escape');
});

test.describe('rule 18: focus goes back before the action runs', () => {
  test('focus is back on the row before the action runs', async ({ app, page }) => {
    await page.evaluate(() =>
      kit.source.set([{ text: 'Where', click: () => kit.log(document.activeElement!.textContent!.trim()) }]),
    );
    await app.open('B');
    await app.item('Where').click();
    await app.expectLog('Row B', 'closed execute');
  });

  test('an action can focus a field, and typing 500 ms later lands there', async ({ app, page }) => {
    await page.evaluate(() =>
      kit.source.set([{ text: 'Rename', click: () => document.querySelector('input')!.focus() }]),
    );
    await app.openByKey();
    await app.press('Space');
    await page.waitForTimeout(500);
    await page.keyboard.type('new');
    await expect(page.getByRole('textbox')).toHaveValue('new');
  });

  test('an action can open a Material dialog, which returns focus to the row', async ({ app, page }) => {
    await app.goto('material');
    await app.open();
    await app.item('Details').click();
    await expect(page.getByRole('textbox')).toBeFocused();
    await page.waitForTimeout(500);
    await page.keyboard.type('new');
    await expect(page.getByRole('textbox')).toHaveValue('new');
    await app.press('Escape');
    await expect(app.row('A')).toBeFocused();
  });

  test('an outside click keeps the focus that it gave', async ({ app, page }) => {
    await app.openAt(600, 20);
    await page.getByRole('textbox').click();
    await app.expectClosed();
    await expect(page.getByRole('textbox')).toBeFocused();
  });
});

test.describe('rule 19: what closes the menu', () => {
  const PANES = `
    <div id="own" style="height: 100px; overflow: auto"><p data-menu data-testid="inner" class="row" style="height: 400px">Inner</p></div>
    <div id="other" style="height: 100px; overflow: auto"><p style="height: 400px">Other</p></div>`;

  test('an outside press closes it, even where the page stops the event', async ({ app, page }) => {
    await page.evaluate(() =>
      ['pointerdown', 'mousedown'].forEach((type) =>
        document.addEventListener(type, (event) => event.stopPropagation(), true),
      ),
    );
    await app.open();
    await page.mouse.move(800, 500);
    await page.mouse.down();
    await app.expectLog('closed outside');
  });

  test('a click in an iframe closes it, and the iframe keeps focus', async ({ app, page }) => {
    await app.stage('<iframe title="Frame" srcdoc="<input>" style="margin-left: 400px"></iframe>');
    await app.open();
    await page.frameLocator('iframe').locator('input').click();
    await app.expectLog('closed blur');
    await page.keyboard.type('in');
    await expect(page.frameLocator('iframe').locator('input')).toHaveValue('in');
  });

  test('navigation closes it', async ({ app, page }) => {
    await app.open();
    await page.evaluate(() => (location.hash = 'elsewhere'));
    await app.expectLog('closed navigation');
  });

  test('scrolling the page closes it, and so does resizing', async ({ app, page }) => {
    await page.addStyleTag({ content: 'body { height: 3000px }' });
    await app.open();
    await page.setViewportSize({ width: 900, height: 700 });
    await app.expectClosed();
    await app.open();
    await page.mouse.move(800, 500);
    await page.mouse.wheel(0, 100);
    await app.expectLog('closed resize', 'closed scroll');
  });

  test('a plain scroll container around the trigger closes it, and an unrelated one does not', async ({
    app,
    page,
  }) => {
    await app.stage(PANES);
    await app.open('inner');
    await page.evaluate(() => document.querySelector('#other')!.scrollBy(0, 50));
    await app.expectOpen();
    await page.evaluate(() => document.querySelector('#own')!.scrollBy(0, 50));
    await app.expectLog('closed scroll');
  });

  test('a scroll from just before the opening does not close it', async ({ app, page }) => {
    await app.stage(PANES);
    await page.evaluate(() => {
      document.querySelector('#own')!.scrollBy(0, 50);
      kit.service.open(kit.source(), { anchor: document.querySelector('[data-menu]')! });
    });
    await app.expectOpen();
  });

  test("without 'scroll' in closeOn it follows its anchor", async ({ app, page }) => {
    await page.addStyleTag({ content: 'body { height: 3000px }' });
    await page.evaluate(() => kit.options.set({ closeOn: ['outside'] }));
    await app.frames();
    await app.openAt(300, 100);
    await page.evaluate(() => scrollBy(0, 40));
    await expect.poll(() => box(app.menus)).toMatchObject({ x: near(300), y: near(60) });
  });

  test('closeOn takes any DOM event, and leaves out what it does not name', async ({ app, page }) => {
    await page.evaluate(() => kit.options.set({ closeOn: ['wheel'] }));
    await app.open();
    await page.mouse.click(800, 500);
    await app.expectOpen();
    await page.mouse.wheel(0, 10);
    await app.expectLog('closed event');
  });

  test('a backdrop takes the outside click, and can be tinted', async ({ app, page }) => {
    await page.addStyleTag({ content: 'div.tint { background: rgb(1, 2, 3) }' });
    await page.evaluate(() => {
      kit.options.set({ backdrop: 'tint' });
      document.querySelector('button')!.addEventListener('click', () => kit.log('button clicked'));
    });
    await app.frames();
    await app.openAt(600, 20);
    await expect(page.locator('.tint')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
    await page.getByRole('button').click({ force: true });
    await app.expectLog('closed outside');
    await expect(app.row('A')).toBeFocused();
  });

  test('closing can be vetoed, unless the menu is replaced', async ({ app, page }) => {
    await page.evaluate(() =>
      kit.options.set({ onEvent: (event) => event.type === 'closing' && event.preventDefault() }),
    );
    await app.frames();
    await app.openAt(300, 20);
    await app.press('Escape');
    await app.item('Copy').click();
    await expect(app.item('Copy')).toBeFocused();
    await app.openAt(100, 100);
    await app.expectLog('Copy A', 'closed replaced');
  });
});

test.describe('rule 20: a trigger that goes or is reused', () => {
  for (const part of ['hasRow', 'hasMenu']) {
    test(`it closes when ${part === 'hasRow' ? 'its trigger' : 'its <context-menu>'} is destroyed`, async ({
      app,
      page,
    }) => {
      await app.goto('template');
      await app.open('doomed');
      await page.evaluate((part) => kit.page[part].set(false), part);
      await app.expectLog('opening', 'opened', 'closed destroyed');
      await app.expectClosed();
    });
  }

  test('it closes when its trigger is taken out of the page', async ({ app }) => {
    await app.open();
    await app.row('list').evaluate((list) => list.remove());
    await app.expectLog('closed destroyed');
  });

  test('when a virtual list reuses the row, the action gets the record that it opened on', async ({
    app,
    page,
  }) => {
    await app.goto('material');
    await app.open('record-2');
    await page.evaluate(() => document.querySelector('cdk-virtual-scroll-viewport')!.scrollBy(0, 4000));
    await expect(app.row('record-102')).toBeVisible();
    await expect(app.row('record-2')).toHaveCount(0);
    await app.item('Pick').click();
    await app.expectLog('Pick record-2');
  });

  test('when a row is bound to another record in place, the action gets the first', async ({ app, page }) => {
    await app.goto('template');
    await app.open('doomed');
    await page.evaluate(() => {
      kit.service.close.subscribe((event) => event.eventType === 'execute' && kit.log(event.item));
      kit.page.trigger().contextMenuSubject = 'another';
    });
    await app.item('Self-destruct').click();
    await app.expectLog('opening', 'opened', 'doomed', 'closed execute');
  });
});

test.describe('rule 21: closing leaves nothing behind', () => {
  test('a menu that is animating out takes no input, and is reported closed once', async ({ app, page }) => {
    await app.open();
    await page.addStyleTag({
      content: '.ngx-contextmenu-leaving { --context-menu-animation-duration: 60s }',
    });
    const { midX, midY } = await box(app.item('Copy'));
    await app.press('Escape');
    await expect(page.locator('.dropdown-menu')).toBeVisible();
    await page.mouse.click(midX, midY);
    await app.press('ArrowDown', 'Enter', 'Escape');
    await app.expectLog('closed escape');
    await expect(app.row('B').or(app.row('A')).and(page.locator(':focus'))).toHaveCount(1);
    await app.open('C');
    await expect(page.locator('.dropdown-menu')).toHaveCount(1);
  });

  test('after 50 triggers have opened, closed and gone, no node, listener or subject is left', async ({
    app,
    page,
  }) => {
    test.setTimeout(60_000);
    const session = await page.context().newCDPSession(page);
    const cycle = async (count: number) => {
      await page.evaluate((count) => {
        const rows = Array.from({ length: count }, (_, index) => ({ name: `${index}` }));
        kit.held.subjects = rows.map((row) => new WeakRef(row));
        kit.rows.set(rows);
      }, count);
      await app.frames();
      for (let index = 0; index < count; index++) {
        await page.mouse.click(300, 5 + index * 10, { button: 'right' });
        await app.press('End', 'Enter', index % 2 ? 'Enter' : 'Tab');
      }
      await page.evaluate(() => kit.rows.set([]));
      // The browser itself holds on to the last nodes that were under the pointer or had focus.
      await page.mouse.click(900, 650);
      await page.waitForFunction(() => !document.querySelector('.ngx-contextmenu'));
      await app.frames();
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      return { nodes, jsEventListeners };
    };
    await page.addStyleTag({ content: '.row { height: 10px; padding: 0; overflow: hidden }' });
    await page.evaluate(() => {
      const never = new Promise<string>(() => undefined);
      kit.source.set([
        { text: never },
        { text: new kit.Subject<string>() },
        kit.item('Share', { children: kit.items('Mail') }),
      ]);
    });
    const before = await cycle(2);
    expect(await cycle(50)).toEqual(before);
    expect(await page.evaluate(() => kit.lines.filter((line) => line.startsWith('closed')).length)).toBe(52);
    expect(
      await page.evaluate(() => kit.held.subjects.filter((ref: WeakRef<object>) => ref.deref()).length),
    ).toBe(0);
  });
});
