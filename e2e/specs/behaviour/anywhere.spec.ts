import { type App, box, expect, near, test } from '../../support/test';

const ROW = '<p class="row" tabindex="0" data-menu data-testid="inner">Inner</p>';

/** The menu is at the pointer, on top, and takes a real click and real keys. */
async function expectToWork(app: App, name = 'inner'): Promise<void> {
  const { midX, midY } = await box(app.row(name));
  const [x, y] = [Math.round(midX), Math.round(midY)];
  await app.openAt(x, y);
  expect(await box(app.menus)).toMatchObject({ x: near(x), y: near(y) });
  await app.item('Copy').click();
  await app.expectClosed();
  await app.openByKey(name);
  await app.press('ArrowDown', 'Enter');
  await app.expectLog('Copy', 'Paste');
  await app.expectClosed();
}

test.beforeEach(({ app }) => app.goto());

test.describe('rule 22: dialogs, shadow roots and other places', () => {
  const places = {
    'a transformed, clipped box': `<div style="transform: translate(90px, 30px) scale(0.8); overflow: hidden; height: 40px">${ROW}</div>`,
    SVG: '<svg><rect tabindex="0" data-menu data-testid="inner" x="20" y="20" width="80" height="40" /></svg>',
    'a zoomed box': `<div style="zoom: 1.5; width: 300px">${ROW}</div>`,
  };
  for (const [place, html] of Object.entries(places)) {
    test(`it works in ${place}`, async ({ app }) => {
      await app.stage(html);
      await expectToWork(app);
    });
  }

  test('it works on a zoomed page, at the scale of that page', async ({ app, page }) => {
    await app.stage(ROW);
    await page.addStyleTag({ content: 'html { zoom: 1.5 }' });
    await expectToWork(app);
    await app.open('inner');
    expect((await box(app.item('Copy'))).height).toEqual(near(45));
  });

  test('it works in a native modal dialog, which Escape leaves open even when held', async ({
    app,
    page,
  }) => {
    await app.stage(`<dialog style="transform: scale(1); overflow: hidden">${ROW}</dialog>`);
    await page.evaluate(() => {
      const dialog = document.querySelector('dialog')!;
      dialog.showModal();
      dialog.addEventListener('click', () => dialog.close());
    });
    await expectToWork(app);
    await app.open('inner');
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Escape');
    await page.keyboard.up('Escape');
    await app.expectClosed();
    await expect(page.getByRole('dialog')).toBeVisible();
    await app.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('it works in a Material dialog, which Escape leaves open', async ({ app, page }) => {
    await app.goto('material', 'css=material/azure-blue.css');
    await app.open();
    await app.item('Details').click();
    await expect(page.getByRole('textbox')).toBeFocused();
    await expectToWork(app, 'in-dialog');
    await app.open('in-dialog');
    await app.press('Escape');
    await app.expectClosed();
    await expect(app.row('in-dialog')).toBeFocused();
    await expect(page.locator('.mdc-dialog--open')).toBeVisible();
  });

  test('it works in a popover, without dismissing it', async ({ app, page }) => {
    await app.stage(`<div popover>${ROW}</div>`);
    await page.evaluate(() => document.querySelector<HTMLElement>('[popover]')!.showPopover());
    await expectToWork(app);
  });

  test('it works in a fullscreen element', async ({ app, page }) => {
    await app.stage(`<section style="background: white">${ROW}</section>`);
    await page.evaluate(() => document.querySelector('section')!.requestFullscreen());
    await expectToWork(app);
  });

  test('it works in a modal dialog in a shadow root, and has its look there', async ({ app, page }) => {
    await page.evaluate((row) => {
      const root = document.querySelector('#stage')!.attachShadow({ mode: 'open' });
      root.innerHTML = `<dialog>${row}</dialog>`;
      root.querySelector('dialog')!.showModal();
      kit.service.attach(root.querySelector('p')!, kit.items('Copy', 'Paste'));
    }, ROW);
    await expectToWork(app);
    await app.open('inner');
    await expect(app.menus).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await app.press('Escape');
    await expect(app.row('inner')).toBeFocused();
  });

  test('scrolling inside a shadow root closes it', async ({ app, page }) => {
    await page.evaluate((row) => {
      const root = document.querySelector('#stage')!.attachShadow({ mode: 'open' });
      root.innerHTML = `<div style="height: 80px; overflow: auto">${row}<p style="height: 300px"></p></div>`;
      kit.service.attach(root.querySelector('p')!, kit.items('Copy', 'Paste'));
    }, ROW);
    await expectToWork(app);
    await app.open('inner');
    await app.row('inner').evaluate((row) => row.parentElement!.scrollBy(0, 10));
    await app.expectClosed();
  });
});

test.describe('rule 23: change detection', () => {
  for (const mode of ['', 'zone']) {
    const name = mode || 'zoneless';

    test(`idle triggers, pointer moves and arrow keys check none of the app's views (${name})`, async ({
      app,
      page,
    }) => {
      await app.play(
        () => kit.source.set([{ text: 'Share', children: kit.items('Mail') }, ...kit.numbered(1000)]),
        mode,
      );
      const checksDuring = async (act: () => Promise<unknown>) => {
        await app.frames();
        const before = await page.evaluate(() => kit.checks);
        await act();
        await app.frames();
        return (await page.evaluate(() => kit.checks)) - before;
      };
      expect(
        await checksDuring(() => page.mouse.move(300, 100, { steps: 10 }).then(() => app.row('A').click())),
      ).toBe(0);
      await app.openAt(300, 20);
      expect(
        await checksDuring(() =>
          app
            .item('Share')
            .hover()
            .then(() => app.item('Mail').hover()),
        ),
      ).toBe(0);
      expect(await checksDuring(() => page.mouse.move(350, 400, { steps: 20 }))).toBe(0);
      expect(await checksDuring(() => app.press(...Array(50).fill('ArrowDown'), 'End'))).toBe(0);
      await expect(app.item('Item 1000')).toBeFocused();
    });

    test(`an action that sets a plain field shows under an OnPush parent (${name})`, async ({
      app,
      page,
    }) => {
      await app.goto('template', mode);
      await page.evaluate(() =>
        kit.source.set([{ text: 'Set', click: () => (kit.page.note = 'from a menu') }]),
      );
      await app.open('custom');
      await app.item('Set').click();
      await expect(app.row('form')).toHaveText('Form: from a menu');
    });
  }

  test('opening a template menu does not check the view that holds the rows', async ({ app, page }) => {
    await app.goto('template');
    await app.frames();
    await page.evaluate(() => (kit.checks = 0));
    await app.open();
    await app.frames();
    expect(await page.evaluate(() => kit.checks)).toBe(0);
  });

  test('10,000 rows add no listener to the three that the first row needs', async ({ page }) => {
    test.setTimeout(60_000);
    const session = await page.context().newCDPSession(page);
    const listeners = async () => {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Memory.getDOMCounters')).jsEventListeners;
    };
    const count = (rows: number) =>
      page.waitForFunction((rows) => document.querySelectorAll('.row').length === rows, rows);
    // Playwright adds listeners of its own at its first wait.
    await count(3);
    const before = await listeners();
    await page.evaluate(() =>
      kit.rows.set(Array.from({ length: 10_000 }, (_, index) => ({ name: `${index}` }))),
    );
    await count(10_000);
    expect(await listeners()).toBeLessThanOrEqual(before);
    const { result } = await session.send('Runtime.evaluate', { expression: 'document' });
    const onDocument = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId! });
    expect(onDocument.listeners.map(({ type }) => type).sort()).toEqual([
      'contextmenu',
      'keydown',
      'pointerdown',
    ]);
  });
});
