import { box, expect, near, test } from '../../support/test';

test.beforeEach(({ app }) => app.play(() => kit.source.set(kit.items('Copy', 'Paste', 'Delete'))));

test.describe('rule 1: where the menu opens', () => {
  test("the menu's corner sits at the pointer", async ({ app }) => {
    await app.openAt(300, 60);
    expect(await box(app.menus)).toMatchObject({ x: near(300), y: near(60) });
  });

  test('opened by keyboard, it sits at the element', async ({ app, page }) => {
    await page.addStyleTag({ content: '#list { margin-left: 100px }' });
    await app.openByKey('B');
    expect(await box(app.menus)).toMatchObject({ x: near(100), y: near(80) });
  });

  test('opened from a button that Enter activated, it sits at the button', async ({ app, page }) => {
    const button = page.getByRole('button');
    await button.evaluate((element) =>
      element.addEventListener('click', (event) =>
        kit.service.show.next({ contextMenu: kit.source(), event }),
      ),
    );
    await button.press('Enter');
    await app.settled();
    const { x, bottom } = await box(button);
    expect(await box(app.menus)).toMatchObject({ x: near(x), y: near(bottom) });
    await expect(app.item('Copy')).toBeFocused();
  });

  test("opened from the browser's own keyboard contextmenu event, it sits at the element", async ({
    app,
    page,
  }) => {
    const button = page.getByRole('button');
    await button.evaluate((element) =>
      element.addEventListener('contextmenu', (event) => kit.service.open(kit.source(), { event })),
    );
    await button.press('ContextMenu');
    await app.settled();
    const { x, bottom } = await box(button);
    expect(await box(app.menus)).toMatchObject({ x: near(x), y: near(bottom) });
  });
});

test.describe('rule 2: nested triggers and their listeners', () => {
  test("the innermost trigger wins, after the app's handler there and hidden from those further out", async ({
    app,
    page,
  }) => {
    await app.logEvents('opening');
    await page.evaluate(() => {
      const list = document.querySelector('#list')!;
      kit.service.attach(list, kit.items('Outer'));
      list.addEventListener('contextmenu', () => kit.log('outer handler'));
      list.firstElementChild!.addEventListener('contextmenu', () => kit.log('own handler'));
    });
    await app.open();
    await expect(app.items).toHaveText(['Copy', 'Paste', 'Delete']);
    await app.expectLog('own handler', 'opening');
  });

  test('a child that stops the event keeps the menu shut, and the next right-click opens it once', async ({
    app,
    page,
  }) => {
    await app.logEvents('opening');
    await app.row('A').evaluate((row) => {
      row.insertAdjacentHTML('beforeend', '<b style="margin-left: 200px">child</b>');
      row.lastElementChild!.addEventListener('contextmenu', (event) => event.stopPropagation());
    });
    await page.getByText('child').click({ button: 'right' });
    await app.expectOpen(0);
    await app.open();
    await app.expectLog('opening');
  });

  test("a menu that the app's own handler opens is not replaced by the trigger's", async ({ app }) => {
    await app
      .row('A')
      .evaluate((row) =>
        row.addEventListener('contextmenu', (event) => kit.service.open(kit.items('Mine'), { event })),
      );
    await app.open();
    await expect(app.items).toHaveText(['Mine']);
  });
});

test.describe('rule 3: every gesture reaches the same listeners', () => {
  for (const mode of ['', 'zone', 'zone=coalescing']) {
    test(`a flag set in the row's own handler shows in this opening (${mode || 'zoneless'})`, async ({
      app,
    }) => {
      await app.goto('template', mode);
      await app.open('flagged');
      await expect(app.items).toHaveText(['Only with the flag']);
    });

    test(`a flag set in opening shows, by keyboard too (${mode || 'zoneless'})`, async ({ app }) => {
      await app.goto('template', mode);
      await app.openByKey('announced');
      await expect(app.items).toHaveText(['Only with the flag']);
    });
  }

  test('a source swapped in opening is the one that opens', async ({ app, page }) => {
    await page.evaluate(() =>
      kit.options.set({
        onEvent: ({ type, subject }) =>
          type === 'opening' && kit.source.set(kit.items(`For ${subject.name}`)),
      }),
    );
    await app.open('B');
    await expect(app.items).toHaveText(['For B']);
  });
});

test.describe('rule 4: the opening release clicks nothing', () => {
  test('an instant pick runs once and closes', async ({ app, page }) => {
    await app.freezeTime();
    await page.mouse.click(300, 20, { button: 'right' });
    await page.mouse.click(330, 40);
    await app.expectLog('Copy A');
    await app.expectClosed();
  });

  test("Safari's click after Ctrl+click neither runs an item, closes the menu nor taps the row", async ({
    app,
    page,
  }) => {
    await page.evaluate(() => {
      const row = document.querySelector('.row')!;
      row.addEventListener('click', () => kit.log('row clicked'));
      const init = { bubbles: true, cancelable: true, ctrlKey: true, clientX: 300, clientY: 20, detail: 1 };
      for (const type of ['pointerdown', 'mousedown', 'contextmenu', 'pointerup', 'mouseup', 'click'])
        row.dispatchEvent(new MouseEvent(type, init));
      document.querySelector('[role=menuitem]')!.dispatchEvent(new MouseEvent('click', init));
    });
    await app.expectOpen();
    await app.expectLog();
  });

  test('a menu opened by a left press keeps focus through the rest of that click', async ({ app, page }) => {
    await page.evaluate(() => kit.options.set({ openOn: 'pointerdown' }));
    await app.row('A').click();
    await app.expectOpen();
    await expect(app.menus).toBeFocused();
  });
});

test.describe('rule 5: press, drag and release', () => {
  test('press, drag onto an item and release runs it', { tag: '@opens-on-press' }, async ({ app, page }) => {
    await page.mouse.move(300, 20);
    await page.mouse.down({ button: 'right' });
    await app.item('Paste').hover();
    await page.mouse.up({ button: 'right' });
    await app.expectLog('Paste A');
    await app.expectClosed();
  });

  test(
    'a slip of 4 px onto an item in the bottom corner runs nothing',
    { tag: '@opens-on-press' },
    async ({ app, page }) => {
      await page.addStyleTag({ content: '.row:first-child { position: fixed; inset: 0; height: auto }' });
      await page.evaluate(() => kit.options.set({ fit: 'shift' }));
      await app.frames();
      await page.mouse.move(970, 672);
      await page.mouse.down({ button: 'right' });
      await page.mouse.move(966, 672);
      await expect(app.highlighted).toHaveText('Delete');
      await page.mouse.up({ button: 'right' });
      await app.expectOpen();
      await app.expectLog();
    },
  );

  test('a press on one item that is released on another runs that other, once', async ({ app, page }) => {
    await app.open();
    await app.item('Copy').hover();
    await page.mouse.down();
    await app.item('Delete').hover();
    await page.mouse.up();
    await app.expectLog('Delete A');
  });
});

test.describe('rule 6: a right-click while a menu is open', () => {
  test('one right-click on another trigger moves the menu there', async ({ app }) => {
    await app.openAt(300, 20);
    await app.openAt(100, 100);
    await expect(app.page.locator('.dropdown-menu')).toHaveCount(1);
    await app.item('Copy').click();
    await app.expectLog('Copy C');
  });

  test('it moves there even when an outside press does not close it', async ({ app, page }) => {
    await page.evaluate(() => kit.options.set({ closeOn: [] }));
    await app.openAt(300, 20);
    await app.openAt(100, 100);
    await app.item('Copy').click();
    await app.expectLog('Copy C');
  });

  test('a right-click on the menu does nothing and shows no browser menu, except in a text field', async ({
    app,
    page,
  }) => {
    await app.goto('template');
    await app.open('form');
    await page.evaluate(() =>
      addEventListener(
        'contextmenu',
        (event) => setTimeout(() => kit.log(`prevented ${event.defaultPrevented}`)),
        true,
      ),
    );
    await app.item('Last').click({ button: 'right' });
    await page.getByRole('textbox').click({ button: 'right' });
    await app.expectLog('prevented true', 'prevented false');
    await app.expectOpen();
  });
});

test.describe('rule 8: opening by keyboard, click, hover and focus', () => {
  for (const key of ['ContextMenu', 'Shift+F10']) {
    test(`${key} opens it with the first item active, from the key itself as macOS needs`, async ({
      app,
      page,
    }) => {
      await page.evaluate(() =>
        kit.service.events.subscribe(({ type, event }) => type === 'opening' && kit.log(event!.type)),
      );
      await app.row('B').press(key);
      await expect(app.item('Copy')).toBeFocused();
      await app.press('Enter');
      await app.expectLog('keydown', 'Copy B');
    });
  }

  for (const tag of ['button', 'span']) {
    test(`a ${tag} that opens on click is a menu button`, async ({ app, page }) => {
      await app.stage(`<${tag} role="button" tabindex="0" data-testid="more">More</${tag}>`);
      const more = app.row('more');
      await more.evaluate((element) => {
        kit.service.attach(element, kit.source(), { openOn: 'click' });
      });
      await expect(more).toHaveAttribute('aria-haspopup', 'menu');
      for (const key of ['Enter', 'Space', 'ArrowDown']) {
        await expect(more).toHaveAttribute('aria-expanded', 'false');
        await more.press(key);
        await expect(app.item('Copy')).toBeFocused();
        await expect(more).toHaveAttribute('aria-expanded', 'true');
        await expect(more).toHaveAttribute('aria-controls', (await app.menus.getAttribute('id'))!);
        await app.press(key === 'ArrowDown' ? 'Escape' : key);
        await app.expectClosed();
        await expect(more).toBeFocused();
      }
      const { x, y } = await box(more);
      await page.mouse.click(x + 10, y + 10);
      await app.expectOpen();
      await page.mouse.click(x + 5, y + 5);
      await app.expectClosed();
      await expect(more).not.toHaveAttribute('aria-controls');
      await app.expectLog('Copy', 'Copy');
    });
  }

  test('a focus trigger leaves focus in the field until Down, and returning focus does not open it again', async ({
    app,
    page,
  }) => {
    const field = page.getByRole('textbox');
    await field.evaluate((element) => {
      kit.service.attach(element, kit.source(), { openOn: 'focus' });
    });
    await field.click();
    await app.expectOpen();
    await page.keyboard.type('de l');
    await expect(field).toHaveValue('de l');
    await app.press('ArrowDown');
    await expect(app.item('Copy')).toBeFocused();
    await app.press('Enter');
    await expect(field).toBeFocused();
    await app.expectOpen(0);
  });

  test('Tab leaves a focus trigger as usual and closes its menu', async ({ app, page }) => {
    const field = page.getByRole('textbox');
    await field.evaluate((element) => {
      kit.service.attach(element, kit.source(), { openOn: 'focus' });
    });
    await field.focus();
    await app.expectOpen();
    await app.press('Tab');
    await expect(page.getByRole('button')).toBeFocused();
    await app.expectClosed();
  });

  test('a hover trigger does not steal focus, even with the pointer on an item', async ({ app, page }) => {
    await page.evaluate(() => kit.options.set({ openOn: 'hover' }));
    await app.frames();
    await page.getByRole('textbox').focus();
    await app.row('B').hover();
    await app.item('Paste').hover();
    await expect(app.highlighted).toHaveText('Paste');
    await expect(page.getByRole('textbox')).toBeFocused();
    await app.press('ArrowDown');
    await expect(app.item('Paste')).toBeFocused();
  });
});
