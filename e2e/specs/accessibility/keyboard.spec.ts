import { rawInput } from '../../support/raw-input';
import { box, expect, test } from '../../support/test';

test.beforeEach(({ app }) =>
  app.play(() => {
    const { item } = kit;
    kit.source.set([
      item('Copy'),
      item('Cut', { enabled: false }),
      null,
      { type: 'header', text: 'More' },
      item('Édit name'),
      item('Édit tags'),
      item('Close'),
    ]);
  }),
);

test.describe('rule 11: real focus', () => {
  test('pointer and keyboard share one highlight, with real focus on it', async ({ app }) => {
    await app.open();
    await expect(app.menus).toBeFocused();
    await app.item('Édit name').hover();
    await expect(app.item('Édit name')).toBeFocused();
    await app.press('ArrowDown');
    await expect(app.highlighted).toHaveText(['Édit tags']);
    await expect(app.item('Édit tags')).toBeFocused();
  });

  test('a resting pointer does not take the highlight back', async ({ app, page }) => {
    await app.open();
    const { midX, midY } = await box(app.item('Copy'));
    await page.mouse.move(midX, midY);
    await app.press('End');
    await page.mouse.move(midX, midY);
    await app.frames();
    await expect(app.highlighted).toHaveText('Close');
    await page.mouse.move(midX + 1, midY);
    await expect(app.highlighted).toHaveText('Copy');
  });

  test('the highlight leaves with the pointer, and keys still work', async ({ app, page }) => {
    await app.open();
    await app.item('Copy').hover();
    await page.mouse.move(800, 500);
    await expect(app.highlighted).toHaveCount(0);
    await app.press('ArrowUp');
    await expect(app.item('Close')).toBeFocused();
  });
});

test.describe("rule 12: the menu's keys", () => {
  test('arrows wrap, stop on disabled items, and skip headers and separators', async ({ app }) => {
    await app.openByKey();
    const walk = [
      ['ArrowUp', 'Close'],
      ['ArrowDown', 'Copy'],
      ['ArrowDown', 'Cut'],
      ['ArrowDown', 'Édit name'],
      ['End', 'Close'],
      ['Home', 'Copy'],
    ];
    for (const [key, name] of walk) {
      await app.press(key);
      await expect(app.item(name)).toBeFocused();
    }
  });

  test('PageDown and PageUp move by what is in view', async ({ app, page }) => {
    await page.evaluate(() => kit.source.set(kit.numbered(60)));
    await app.openByKey();
    await app.press('PageDown');
    await expect(app.highlighted).toHaveText(/^Item 2[1-4]$/);
    await app.press('PageDown', 'PageDown');
    await expect(app.item('Item 60')).toBeFocused();
    await app.press('PageUp', 'PageUp', 'PageUp');
    await expect(app.item('Item 1')).toBeFocused();
  });

  test('typing finds an item whatever its case or accents, spaces included', async ({ app, page }) => {
    await app.open();
    await page.keyboard.type('eDIT t');
    await expect(app.item('Édit tags')).toBeFocused();
    await app.expectLog();
  });

  test('repeating a letter cycles, and Space runs the item after a pause', async ({ app, page }) => {
    await app.open();
    for (const name of ['Copy', 'Cut', 'Close', 'Copy']) {
      await app.press('c');
      await expect(app.item(name)).toBeFocused();
    }
    await (await rawInput(page)).pressAt(Date.now() + 800, 'Space');
    await app.expectLog('Copy A');
  });

  test('a disabled item does not run, by key or by click', async ({ app }) => {
    await app.openByKey();
    await app.press('ArrowDown', 'Enter', 'Space');
    await app.item('Cut').click({ force: true });
    await app.expectOpen();
    await app.expectLog();
  });

  test('a held Enter runs a keepOpen item once', async ({ app, page }) => {
    await page.evaluate(() => kit.source.set([kit.item('Add', { keepOpen: true })]));
    await app.openByKey();
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Enter');
    await app.expectLog('Add A');
  });

  test("no key scrolls the page or reaches the app's shortcuts, and Tab closes", async ({ app, page }) => {
    await page.addStyleTag({ content: 'body { height: 3000px; width: 3000px }' });
    await app.openByKey();
    await page.evaluate(() =>
      ['keydown', 'keyup'].forEach((type) => document.addEventListener(type, () => kit.log(type), true)),
    );
    await app.press('End', 'PageUp', 'PageDown', 'Home', 'ArrowRight', 'ArrowDown', 'Space', 'x', 'Tab');
    await app.expectClosed();
    await expect(app.row('A')).toBeFocused();
    expect(await page.evaluate(() => scrollX + scrollY)).toBe(0);
    await app.expectLog();
  });

  test('a header names the group below it', async ({ app }) => {
    await app.open();
    await expect(app.menus).toMatchAriaSnapshot(`
      - menu "Context menu":
        - menuitem "Copy"
        - menuitem "Cut" [disabled]
        - separator
        - group "More":
          - menuitem "Édit name"
          - menuitem "Édit tags"
          - menuitem "Close"
    `);
  });
});

test.describe('rule 13: controls in passive items', () => {
  for (const mode of ['', 'zone']) {
    test(`controls in a passive item are reached by keyboard and keep their keys (${mode || 'zoneless'})`, async ({
      app,
      page,
    }) => {
      await app.goto('template', mode);
      await app.openByKey('form');
      await app.press('ArrowDown');
      await page.keyboard.type('ast l');
      await app.press('Home', 'L', 'Tab', 'Enter');
      await app.expectLog('Saved Last l');
      await app.press('Tab');
      await expect(app.item('Last')).toBeFocused();
      await app.press('ArrowUp', 'ArrowUp');
      await expect(app.item('First')).toBeFocused();
    });
  }

  test.describe(() => {
    test.beforeEach(async ({ app, page }) => {
      await app.goto('template');
      await app.open('form');
      await page.getByRole('textbox').click();
    });

    test('they get their own clicks, and the pointer does not pull focus from a field', async ({
      app,
      page,
    }) => {
      await app.item('Last').hover();
      await page.keyboard.type('hi');
      await page.getByText('Just words').click();
      await page.getByRole('button', { name: 'Save' }).click();
      await app.expectLog('Saved hi');
      await app.expectOpen();
    });

    test('Escape belongs to an input method while it composes', async ({ app, page }) => {
      const session = await page.context().newCDPSession(page);
      await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
      await app.press('Escape');
      await app.expectOpen();
      await session.send('Input.insertText', { text: '日本' });
      await expect(page.getByRole('textbox')).toHaveValue('日本');
      await app.press('Escape');
      await app.expectClosed();
    });

    test("a phone's keyboard resizes and scrolls the page without closing the menu", async ({
      app,
      page,
    }) => {
      await page.setViewportSize({ width: 1000, height: 300 });
      await page.evaluate(() => scrollBy(0, 30));
      await app.expectOpen();
      expect((await box(app.menus)).bottom).toBeLessThanOrEqual(300);
    });
  });
});
