import type { Locator } from '@playwright/test';
import { change, dismiss, ICON_FONTS } from '../../support/menus';
import { type App, box, expect, near, test } from '../../support/test';

/** The lines of the words in an element, measured in the direction of reading. Icons and hints inside it are left out. */
function linesOf(locator: Locator) {
  return locator.evaluate((element) => {
    const isRtl = getComputedStyle(element).direction === 'rtl';
    const lines: { start: number; end: number; middle: number }[] = [];
    const visit = (node: Node) => {
      if (node !== element && (node as Element).ariaHidden) return;
      if (node.nodeType !== Node.TEXT_NODE) return node.childNodes.forEach(visit);
      const range = new Range();
      range.selectNode(node);
      for (const { left, right, top, height } of range.getClientRects()) {
        const [start, end, middle] = [isRtl ? -right : left, isRtl ? -left : right, top + height / 2];
        const line = lines.find((line) => Math.abs(line.middle - middle) < 5);
        if (line) Object.assign(line, { start: Math.min(line.start, start), end: Math.max(line.end, end) });
        else lines.push({ start, end, middle });
      }
    };
    visit(element);
    return lines;
  });
}

const row = (app: App, text: string) => app.items.filter({ hasText: text });
const shortcutOf = (item: Locator) => item.locator('.ngx-contextmenu-shortcut');

for (const [look, query] of Object.entries({
  bare: '',
  'Bootstrap 3': 'css=bootstrap3/bootstrap.css',
  useBootstrap4: 'css=bootstrap5/bootstrap.css',
  Tailwind: 'css=tailwind/preflight.css',
  Material: 'css=material/azure-blue.css&css=themes/material.css',
})) {
  test.describe(look, () => {
    test.beforeEach(async ({ app, page }) => {
      await app.goto('rows', `${ICON_FONTS}&${query}`);
      await page.addStyleTag({
        content:
          'body, a { white-space: nowrap } li { margin-bottom: 1em } :root { --context-menu-max-width: 400px }',
      });
      if (look === 'useBootstrap4') await change(app, () => kit.page.useBootstrap4.set(true));
    });

    test('every line starts in one column and ends before its shortcut, which is beside it', async ({
      app,
      page,
    }) => {
      for (const [menu, dir] of [
        ['columns', 'ltr'],
        ['columns', 'rtl'],
        ['data', 'ltr'],
      ]) {
        await page.evaluate((dir) => (document.dir = dir), dir);
        await app.open(menu);
        const [first] = await linesOf(app.items.first());
        const [firstKeys] = await linesOf(shortcutOf(app.items.first()));
        expect((await linesOf(row(app, 'Export'))).length).toBeGreaterThan(1);
        for (const item of await app.items.filter({ has: page.locator('.ngx-contextmenu-shortcut') }).all()) {
          const [keys] = await linesOf(shortcutOf(item));
          expect(keys).toMatchObject({ end: near(firstKeys.end), middle: near((await box(item)).midY) });
          for (const { start, end } of await linesOf(item)) {
            expect(start).toEqual(near(first.start));
            expect(end).toBeLessThan(keys.start);
          }
        }
        expect((await box(app.items.nth(1))).y).toEqual(near((await box(app.items.first())).bottom));
        await dismiss(app);
      }
    });

    test("a mat-icon is level with its text and 12 px from it, as in Material's menu", async ({ app }) => {
      await app.open('inline');
      const copy = app.item('Copy');
      const icon = await box(copy.locator('mat-icon'));
      const [text] = await linesOf(copy);
      expect(text).toMatchObject({ start: near(icon.right + 12), middle: near(icon.midY) });
      expect((await linesOf(shortcutOf(copy)))[0].middle).toEqual(near(text.middle));
      expect((await box(copy)).height).toEqual(near((await box(app.item('Words'))).height));
      const [, second] = await linesOf(row(app, 'Share'));
      expect(second.start).toEqual(near(text.start));
      for (const name of ['Edit', 'Tint']) {
        const { right, midY } = await box(app.item(name).locator('i, img'));
        const [{ start, middle }] = await linesOf(app.item(name));
        expect(start - right).toBeGreaterThan(5);
        expect(Math.abs(middle - midY)).toBeLessThan(2.5);
      }
    });
  });
}

test('in right-to-left text the gap is still between a mat-icon and its text', async ({ app, page }) => {
  await app.goto('rows', ICON_FONTS);
  await page.evaluate(() => (document.dir = 'rtl'));
  await app.open('inline');
  const [icon, text] = [
    await box(app.item('Copy').locator('mat-icon')),
    await box(page.getByText('Copy', { exact: true })),
  ];
  expect(icon.x - text.right).toEqual(near(12));
});

test('inline content keeps its spaces, ⌘Q its order, and a disabled image is dimmed', async ({
  app,
  page,
}) => {
  await app.goto('rows');
  await page.evaluate(() => (document.dir = 'rtl'));
  await app.open('columns');
  expect(await app.items.first().innerText()).toContain('Delete notes now');
  const [sign, letter] = await page.getByText('⌘Q').evaluate(({ firstChild }) =>
    [0, 1].map((at) => {
      const range = new Range();
      range.setStart(firstChild!, at);
      range.setEnd(firstChild!, at + 1);
      return range.getBoundingClientRect().x;
    }),
  );
  expect(sign).toBeLessThan(letter);
  await expect(app.item('Move').locator('img')).toHaveCSS('opacity', '0.5');
});

test('with useBootstrap4 the keyboard draws a focus ring, and the pointer does not', async ({ app }) => {
  await app.goto('rows', 'css=bootstrap5/bootstrap.css');
  await change(app, () => kit.page.useBootstrap4.set(true));
  await app.openByKey('inline');
  await expect(app.item('Copy')).toHaveCSS('outline-style', 'auto');
  await app.item('Words').hover();
  await expect(app.item('Words')).toHaveCSS('outline-style', 'none');
});

test("attributes add to a row's classes and descriptions, and an id still names its submenu", async ({
  app,
  page,
}) => {
  await app.play(() => {
    document.querySelector('button')!.id = 'hint';
    const attributes = { class: 'danger', id: 'own', 'aria-describedby': 'hint' };
    kit.source.set([
      { text: 'Erase', class: 'wide', description: 'For good', attributes, children: kit.items('All') },
    ]);
  });
  await app.open();
  await expect(app.item('Erase')).toContainClass('ngx-contextmenu-row hasSubMenu wide danger');
  await expect(app.item('Erase')).toHaveAccessibleDescription('For good Elsewhere');
  await app.item('Erase').click();
  await expect(page.getByRole('menu', { name: 'Erase' })).toBeVisible();
});

test('a printed page has no menu on it', async ({ app, page }) => {
  await app.play(() => kit.source.set(kit.items('Print')));
  await app.open();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Print')).toBeHidden();
});

test('typing finds the first word after an emoji or a sign, and the sign too', async ({ app }) => {
  const texts = { m: '📁 Move', i: 'ℹ️ Info', f: '👨‍👩‍👧 Family', q: '“Quoted”', n: '+ New', '+': '+ New' };
  await app.play(() =>
    kit.source.set(kit.items('Copy', '📁 Move', 'ℹ️ Info', '👨‍👩‍👧 Family', '“Quoted”', '+ New')),
  );
  await app.openByKey();
  for (const [key, text] of Object.entries(texts)) {
    await app.press('Home', key);
    await expect(app.item(text)).toBeFocused();
  }
});

test("a Latin access key works on other layouts, and yields to one in the layout's own letters", async ({
  app,
  page,
}) => {
  await app.play(() =>
    kit.source.set([
      kit.item('Copy', { accessKey: 'c' }),
      kit.item('Paste', { accessKey: 'v' }),
      kit.item('Имя', { accessKey: 'м' }),
    ]),
  );
  const session = await page.context().newCDPSession(page);
  for (const [key, code] of [
    ['с', 'KeyC'],
    ['ψ', 'KeyC'],
    ['ה', 'KeyV'],
    ['м', 'KeyV'],
  ]) {
    await app.openByKey();
    for (const type of ['keyDown', 'keyUp'] as const)
      await session.send('Input.dispatchKeyEvent', { type, key, code });
    await app.expectClosed();
  }
  await app.expectLog('Copy A', 'Copy A', 'Paste A', 'Имя A');
});
