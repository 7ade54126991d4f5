import { change, dismiss, expectLevelsAfter, menuOnRightClick, pick, useOptions } from '../../support/menus';
import { box, expect, near, test } from '../../support/test';

test.describe('openOn', () => {
  test.beforeEach(({ app }) => app.play(() => kit.source.set(kit.items('Copy', 'Paste'))));

  test('by default only a right-click opens it', async ({ app }) => {
    await app.row('A').dblclick();
    await app.press('Enter', 'ArrowDown');
    await app.expectOpen(0);
    expect(await menuOnRightClick(app, app.row('A'))).toBe('ours');
  });

  test("'click' opens at the pointer, and leaves the right-click to the browser", async ({ app, page }) => {
    await useOptions(app, { openOn: 'click' });
    expect(await menuOnRightClick(app, app.row('A'))).toBe('browser');
    await page.mouse.click(300, 60);
    await app.settled();
    expect(await box(app.menus)).toMatchObject({ x: near(300), y: near(60) });
    await app.item('Copy').click();
    await app.expectLog('Copy B');
  });

  test("'dblclick' needs both clicks", async ({ app }) => {
    await useOptions(app, { openOn: 'dblclick' });
    await app.row('A').click();
    await app.expectOpen(0);
    await app.row('B').dblclick();
    await app.item('Paste').click();
    await app.expectLog('Paste B');
  });

  test("'focus' opens at the element that Tab reaches, and moves on with focus", async ({ app }) => {
    await useOptions(app, { openOn: 'focus' });
    for (const name of ['A', 'B']) {
      await app.press('Tab');
      await expect(app.row(name)).toBeFocused();
      await app.settled();
      expect((await box(app.menus)).y).toEqual(near((await box(app.row(name))).bottom));
    }
    await app.item('Copy').click();
    await app.expectLog('Copy B');
    await app.expectClosed();
  });

  test("'none' leaves every gesture to the page", async ({ app }) => {
    await useOptions(app, { openOn: 'none' });
    await app.row('A').dblclick();
    await app.press('Shift+F10', 'Enter');
    expect(await menuOnRightClick(app, app.row('A'))).toBe('browser');
  });

  test("any DOM event opens it: the browser's own, and one of the app's that does not bubble", async ({
    app,
  }) => {
    await useOptions(app, { openOn: ['auxclick', 'row-actions'] });
    await app.row('A').click({ button: 'middle' });
    await app.item('Copy').click();
    await app.row('C').evaluate((row) => row.dispatchEvent(new CustomEvent('row-actions')));
    await app.item('Copy').click();
    await app.expectLog('Copy A', 'Copy C');
  });

  test('a list takes each of its gestures', async ({ app }) => {
    await useOptions(app, { openOn: ['contextmenu', 'dblclick'] });
    await pick(app, 'A', 'Copy');
    await app.row('B').dblclick();
    await app.item('Copy').click();
    await app.expectLog('Copy A', 'Copy B');
  });

  test('a row that stops being a menu button stops saying that it is one', async ({ app }) => {
    await useOptions(app, { openOn: 'click' });
    await expect(app.row('A')).toHaveAttribute('aria-haspopup', 'menu');
    await useOptions(app, {});
    await expect(app.row('A')).not.toHaveAttribute('aria-haspopup');
    await expect(app.row('A')).not.toHaveAttribute('aria-expanded');
  });

  for (const hoverDelay of [undefined, 900]) {
    test(`'hover' opens after ${hoverDelay ?? 200} ms, and not for a pointer that passes by`, async ({
      app,
      page,
    }) => {
      await useOptions(app, { openOn: 'hover', hoverDelay });
      await app.freezeTime();
      await page.mouse.move(300, 100);
      await page.clock.runFor(150);
      await page.mouse.move(300, 400);
      await page.clock.runFor(2000);
      expect(await app.menus.count()).toBe(0);
      await page.mouse.move(300, 60);
      await expectLevelsAfter(app, hoverDelay ?? 200, 0, 1);
    });
  }
});

test.describe('selector', () => {
  test('one trigger serves its rows, later ones too, by pointer and by keyboard', async ({ app, page }) => {
    await app.play(() => {
      const stage = document.querySelector('#stage')!;
      stage.innerHTML =
        '<p class="row" data-testid="title">Files</p><p class="row file" data-testid="old">old</p>';
      kit.service.attach(stage, kit.items('Open'), {
        selector: '.file',
        subjectFor: (row) => row.textContent,
      });
    });
    expect(await menuOnRightClick(app, app.row('title'))).toBe('browser');
    await pick(app, 'old', 'Open');
    await page
      .locator('#stage')
      .evaluate((stage) =>
        stage.insertAdjacentHTML(
          'beforeend',
          '<p class="row file" tabindex="0" data-testid="new"><b>new</b></p>',
        ),
      );
    await pick(app, 'new', 'Open');
    await app.expectClosed();
    await app.openByKey('new');
    await expect(page.locator('.context-menu-open')).toHaveText('new');
    expect((await box(app.menus)).y).toEqual(near((await box(app.row('new'))).bottom));
    await app.press('Enter');
    await app.expectLog('Open old', 'Open new', 'Open new');
  });

  test('it serves table cells and SVG shapes', async ({ app, page }) => {
    await app.goto();
    await app.stage(`
      <table><tr><th>Name</th><td data-id="a1">one</td><td data-id="b1"><i>two</i></td></tr></table>
      <svg width="200" height="60"><g data-id="node"><circle cx="30" cy="30" r="30" /></g></svg>`);
    await page.evaluate(() => {
      const subjectFor = (element: Element) => element.getAttribute('data-id');
      kit.service.attach(document.querySelector('#stage')!, kit.items('Edit'), {
        selector: 'td, g',
        subjectFor,
      });
    });
    for (const target of [page.getByText('one'), page.getByText('two'), page.locator('circle')]) {
      await target.click({ button: 'right' });
      await expect(target.locator('xpath=ancestor-or-self::*[@data-id]')).toHaveClass('context-menu-open');
      await app.item('Edit').click();
    }
    await app.expectLog('Edit a1', 'Edit b1', 'Edit node');
    expect(await menuOnRightClick(app, page.getByText('Name', { exact: true }))).toBe('browser');
  });

  test("on the directive, the subject is the trigger's unless subjectFor gives one", async ({
    app,
    page,
  }) => {
    await app.play(() => {
      document.querySelector('.row')!.insertAdjacentHTML('beforeend', '<u>tag</u>');
      kit.source.set(kit.items('Open'));
      kit.options.set({ selector: 'u' });
    });
    const openTag = async () => {
      await page.getByText('tag').click({ button: 'right' });
      await app.item('Open').click();
    };
    expect(await menuOnRightClick(app, app.row('A'))).toBe('browser');
    await openTag();
    await change(app, () => kit.options.set({ selector: 'u', subjectFor: (tag) => tag.textContent }));
    await openTag();
    await app.expectLog('Open A', 'Open tag');
  });

  test('it delegates other gestures too', async ({ app, page }) => {
    await app.play(() => {
      const subjectFor = (row: Element) => row.getAttribute('data-testid');
      const options = { selector: '.row', subjectFor, openOn: 'click' };
      kit.service.attach(document.querySelector('#list')!, kit.items('Open'), options);
    });
    await app.row('B').press('Enter');
    await expect(app.row('B')).toHaveAttribute('aria-expanded', 'true');
    await page.mouse.click(600, 100);
    await app.item('Open').click();
    await app.expectLog('Open C');
  });
});

test.describe('attach()', () => {
  test('it makes a trigger with a subject and options, until it is undone', async ({ app, page }) => {
    await app.play(() => {
      const config = { subject: 'the button', ariaLabel: 'Attached' };
      kit.held.detach = kit.service.attach(document.querySelector('button')!, kit.items('Copy'), config);
    });
    const button = page.getByRole('button');
    await app.logEvents('closed');
    await button.click({ button: 'right' });
    await page.getByRole('menu', { name: 'Attached' }).getByRole('menuitem').click();
    await button.click({ button: 'right' });
    await page.evaluate(() => kit.held.detach());
    await app.expectLog('Copy the button', 'closed execute', 'closed destroyed');
    expect(await menuOnRightClick(app, button)).toBe('browser');
  });

  test('on the document it serves whatever has no menu of its own', async ({ app }) => {
    await app.play(() => {
      kit.source.set((row) => (row.name === 'A' ? kit.items('Copy') : null));
      kit.service.attach(document, kit.items('Reload'));
    });
    await pick(app, 'A', 'Copy');
    await pick(app, 'B', 'Reload');
    await app.openAt(600, 500);
    expect(await box(app.menus)).toMatchObject({ x: near(600), y: near(500) });
    await app.item('Reload').click();
    await app.openByKey('C');
    await app.press('Enter');
    await app.expectLog('Copy A', 'Reload', 'Reload', 'Reload');
  });

  test('undoing a menu button takes its ARIA attributes away', async ({ app, page }) => {
    await app.play(() => kit.service.attach(document.querySelector('button')!, [], { openOn: 'click' })());
    await expect(page.locator('[aria-haspopup], [aria-expanded]')).toHaveCount(0);
  });

  test('one element can have a menu for each gesture', async ({ app }) => {
    await app.play(() => {
      kit.source.set(kit.items('Right'));
      kit.service.attach(document.querySelector('.row')!, kit.items('Left'), { openOn: 'click' });
    });
    await pick(app, 'A', 'Right');
    await app.row('A').click();
    await app.item('Left').click();
    await app.expectLog('Right A', 'Left');
  });
});

test.describe('nativeKey', () => {
  const KEYS = { alt: 'Alt', shift: 'Shift', ctrl: 'Control', meta: 'Meta' } as const;

  for (const nativeKey of [undefined, 'shift', 'ctrl', 'meta', false] as const) {
    test(`${nativeKey ?? 'by default, alt'} gives the browser's menu, and no other key does`, async ({
      app,
    }) => {
      await app.play(() => kit.source.set(kit.items('Copy')));
      await useOptions(app, { nativeKey });
      for (const [name, key] of Object.entries(KEYS)) {
        const expected = name === (nativeKey ?? 'alt') ? 'browser' : 'ours';
        expect(await menuOnRightClick(app, app.row('A'), key), key).toBe(expected);
        await dismiss(app);
      }
    });
  }

  test("it passes over the outer triggers too, and Shift+F10 still opens ours under 'shift'", async ({
    app,
  }) => {
    await app.goto('wiring');
    await change(app, () => kit.source.set('edit'));
    await useOptions(app, { nativeKey: 'shift' });
    expect(await menuOnRightClick(app, app.row('A'), 'Shift')).toBe('browser');
    await app.openByKey();
    await expect(app.item('Cut file')).toBeFocused();
  });
});

test.describe('among nested triggers', () => {
  test.beforeEach(({ app }) => app.goto('wiring'));

  const WITHOUT_ITEMS = {
    null: () => kit.source.set(null),
    disabled: () => {
      kit.source.set('edit');
      kit.page.isDisabled.set(true);
    },
    empty: () => kit.source.set([null, { text: 'Hidden', visible: false }]),
  };

  for (const [kind, setUp] of Object.entries(WITHOUT_ITEMS)) {
    test(`a ${kind} source falls back to the outer menu, the browser's, or nothing`, async ({ app }) => {
      await change(app, setUp);
      await pick(app, 'A', 'Empty folder');
      await app.expectLog('Empty folder');
      await useOptions(app, { fallback: 'native' });
      expect(await menuOnRightClick(app, app.row('A'))).toBe('browser');
      await useOptions(app, { fallback: 'nothing' });
      expect(await menuOnRightClick(app, app.row('A'))).toBe('none');
    });
  }

  test('a pending source does not fall back, and emptyText keeps an empty one', async ({ app }) => {
    await change(app, () => kit.source.set(new Promise(() => undefined)));
    await app.open();
    await expect(app.items).toHaveText(['Loading…']);
    await dismiss(app);
    await change(app, () => {
      kit.source.set([]);
      kit.options.set({ emptyText: 'No actions' });
    });
    await app.open();
    await expect(app.items).toHaveText(['No actions']);
  });

  test('emptyText does not keep a null source from falling back', async ({ app }) => {
    await useOptions(app, { emptyText: 'No actions' });
    await app.open();
    await expect(app.items).toHaveText(['Empty folder']);
  });

  test("inherit appends the outer triggers' items after separators, each with its own subject", async ({
    app,
  }) => {
    await change(app, () => {
      kit.service.attach(document, kit.items('Reload'), { subject: 'page' });
      kit.source.set(kit.items('Copy'));
      kit.options.set({ inherit: true });
    });
    await app.open();
    await expect(app.menus).toMatchAriaSnapshot(`
      - menu:
        - /children: equal
        - menuitem "Copy"
        - separator
        - menuitem "Empty folder"
        - separator
        - menuitem "Reload"
    `);
    await app.item('Copy').click();
    await pick(app, 'A', 'Empty folder');
    await pick(app, 'A', 'Reload');
    await app.expectLog('Copy file', 'Empty folder', 'Reload page');
  });

  test('propagate lets the event go on, and the inner menu stays', async ({ app }) => {
    await change(app, () => {
      document.body.addEventListener('contextmenu', () => kit.log('bubbled'));
      kit.source.set(kit.items('Copy'));
      kit.options.set({ propagate: true });
    });
    expect(await menuOnRightClick(app, app.row('A'))).toBe('ours');
    await expect(app.items).toHaveText(['Copy']);
    await app.expectLog('bubbled');
  });

  const VETOES = {
    'the output': () =>
      kit.page.trigger().contextMenuOpening.subscribe((event: Event) => event.preventDefault()),
    onEvent: () => kit.options.set({ onEvent: (event) => event.preventDefault() }),
    events: () => kit.service.events.subscribe((event) => event.preventDefault()),
  };

  for (const [place, veto] of Object.entries(VETOES)) {
    test(`a veto in ${place} shows no menu: not ours, the outer one or the browser's`, async ({
      app,
      page,
    }) => {
      await page.evaluate(() => kit.source.set('edit'));
      await change(app, veto);
      await app.logEvents('opening', 'opened', 'closed');
      expect(await menuOnRightClick(app, app.row('A'))).toBe('none');
      await app.expectLog('opening');
    });
  }
});

test.describe('the directive', () => {
  test.beforeEach(async ({ app }) => {
    await app.goto('wiring');
    await change(app, () => kit.source.set('edit'));
  });

  test('a menuId names a menu or a submenu, and each tells when it opens and closes', async ({
    app,
    page,
  }) => {
    await pick(app, 'A', 'More', 'Print file');
    await app.expectLog('edit open file', 'more open file', 'more close execute', 'edit close execute');
    await page.evaluate(() => (kit.lines.length = 0));
    await app.openByKey();
    await app.press('End', 'ArrowRight', 'Escape');
    await app.expectLog('edit open file', 'more open file', 'more close cancel');
  });

  test('open() opens at the event or at the element, whatever openOn says', async ({ app, page }) => {
    await useOptions(app, { openOn: 'none' });
    const button = await box(page.getByRole('button', { name: 'Open here' }));
    const [x, y] = [Math.round(button.midX), Math.round(button.midY)];
    await page.mouse.click(x, y);
    await app.settled();
    expect(await box(app.menus)).toMatchObject({ x: near(x), y: near(y) });
    await expect(app.item('Cut file')).toBeVisible();
    await dismiss(app);
    await page.getByRole('button', { name: 'Open at the row' }).click();
    await app.settled();
    expect(await box(app.menus)).toMatchObject({ x: near(8), y: near(40) });
    await expect(app.row('A')).toHaveText('File open');
  });

  test("close() and isOpen() concern this trigger's menu alone", async ({ app, page }) => {
    await app.open('B');
    await page.evaluate(() => kit.page.trigger().close());
    await app.expectOpen();
    await expect(app.row('A')).toHaveText('File shut');
    await app.open('A');
    await expect(app.row('A')).toHaveText('File open');
    await page.evaluate(() => kit.page.trigger().close());
    await app.expectClosed();
    await expect(app.row('A')).toHaveText('File shut');
  });

  test('its outputs carry the subject, the trigger, the DOM event and the reason', async ({ app, page }) => {
    await app.open();
    await app.press('Escape');
    await pick(app, 'B', 'Empty folder');
    const outputs = await page.evaluate(() =>
      kit.page.outputs.map(({ type, subject, trigger, event, reason }: Record<string, never>) => [
        type,
        subject,
        (trigger as HTMLElement).dataset['testid'],
        (event as Event).type,
        reason,
      ]),
    );
    expect(outputs).toEqual([
      ['opening', 'file', 'A', 'contextmenu', undefined],
      ['opened', 'file', 'A', 'contextmenu', undefined],
      ['closed', 'file', 'A', 'keydown', 'escape'],
    ]);
  });
});

test('a canvas opens a menu at plain coordinates, with no event and no trigger', async ({ app, page }) => {
  await app.goto();
  await app.stage('<canvas width="600" height="300"></canvas>');
  await page
    .locator('canvas')
    .evaluate((canvas: HTMLElement) =>
      canvas.addEventListener('click', ({ clientX: x, clientY: y }) =>
        kit.service.open(kit.items('Add a pin'), { anchor: { x: x + 20, y }, subject: `at ${x},${y}` }),
      ),
    );
  await page.mouse.click(250, 300);
  await app.settled();
  expect(await box(app.menus)).toMatchObject({ x: near(270), y: near(300) });
  await app.item('Add a pin').click();
  await app.expectLog('Add a pin at 250,300');
});
