import type { Locator } from '@playwright/test';
import { type App, box, expect, test } from '../../support/test';
import { touchscreen } from '../../support/touch';

const OURS = ['model=signal', 'model=function', 'model=copies', 'model=array'];

/** PrimeNG names a row by `aria-label`, and draws it inside a `menuitem` that also holds its submenu. */
const item = (app: App, name: string): Locator => app.menus.getByText(name, { exact: true });

async function rightClick(app: App, target: Locator): Promise<void> {
  await target.click({ button: 'right', position: { x: 60, y: 8 } });
  await app.settled();
}

async function clickOutside(app: App): Promise<void> {
  await app.page.mouse.click(950, 10);
  await expect(app.menus).toHaveCount(0);
}

async function gotoWithOneItem(app: App, query: string): Promise<void> {
  await app.goto('primeng', query);
  await app.page.evaluate(() => kit.page.setItems([{ label: 'Open', command: () => kit.log('Open') }]));
}

async function gotoWithParent(app: App, query: string): Promise<void> {
  await app.goto('primeng', query);
  await app.page.evaluate(() => {
    const command = ({ item }) => kit.log(item.label);
    kit.page.setItems([{ label: 'Share', command, items: [{ label: 'Mail', command }] }]);
  });
}

for (const query of ['control', ...OURS, 'model=array&zone']) {
  test.describe(`a live model, with ${query}`, () => {
    test("items that are fetched after the right-click are the row's own", async ({ app, page }) => {
      await app.goto('primeng', query);
      await page.evaluate(() => {
        kit.page.onSelect = (product) => {
          kit.held.answer = () =>
            kit.page.setItems([
              { label: 'Delete', command: () => kit.log(`Delete ${product}`) },
              { label: `Sell ${product}` },
            ]);
        };
      });
      for (const product of ['Lamp', 'Desk']) {
        await rightClick(app, app.row(product));
        await page.evaluate(() => kit.held.answer());
        await expect(item(app, `Sell ${product}`)).toBeVisible();
        if (product === 'Lamp') await clickOutside(app);
      }
      await item(app, 'Delete').click();
      await app.expectLog('Delete Desk');
    });

    test('children that come late are shown', async ({ app, page }) => {
      await app.goto('primeng', query);
      await page.evaluate(() => kit.page.setItems([{ label: 'Move to', items: [] }]));
      await rightClick(app, app.row('Lamp'));
      for (const label of ['Attic', 'Cellar']) {
        await page.evaluate((label) => {
          kit.page.setItems([{ label: 'Move to', items: [{ label, command: () => kit.log(label) }] }]);
        }, label);
        await app.frames();
        await item(app, 'Move to').hover();
        await expect(item(app, label)).toBeVisible();
      }
      await item(app, 'Cellar').click();
      await app.expectLog('Cellar');
    });
  });
}

test('changes in place keep the highlight and the open submenu', async ({ app, page }) => {
  await app.goto('primeng', 'model=array');
  await page.evaluate(() => {
    kit.held.parent = { label: 'Move to', items: [{ label: 'Attic' }] };
    kit.page.setItems([{ label: 'Open' }, kit.held.parent]);
  });
  await app.openByKey('Lamp');
  await app.press('ArrowDown', 'ArrowRight');
  await page.evaluate(() => {
    kit.held.parent.label = 'Move to (2)';
    kit.held.parent.items.push({ label: 'Cellar' });
    kit.page.markForCheck();
  });
  await expect(app.items).toHaveText(['Open', 'Move to (2)', 'Attic', 'Cellar']);
  await expect(app.highlighted).toHaveText(['Move to (2)', 'Attic']);
});

for (const query of ['control', 'model=signal']) {
  test.describe(`with ${query}`, () => {
    for (const way of ['a click', 'Enter']) {
      test(`${way} on a parent runs its command and opens its submenu`, async ({ app, page }) => {
        await gotoWithParent(app, query);
        await rightClick(app, app.row('Lamp'));
        if (way === 'a click') {
          // In PrimeNG a click shuts a submenu that the pointer has just opened, so its click comes with no hover.
          if (query === 'control') await item(app, 'Share').dispatchEvent('click');
          else await item(app, 'Share').click();
        } else {
          await expect(app.menus.and(page.locator(':focus-within'))).toBeVisible();
          await app.press('ArrowDown', 'Enter');
        }
        await app.expectLog('Share');
        await item(app, 'Mail').click();
        await app.expectLog('Share', 'Mail');
      });
    }

    test('toggle() opens the menu, and a second click closes it', async ({ app, page }) => {
      await gotoWithOneItem(app, query);
      const button = page.getByRole('button', { name: 'More', exact: true });
      for (let round = 0; round < 2; round++) {
        await button.click();
        await app.settled();
        await button.click({ position: { x: 3, y: 3 } });
        await expect(app.menus).toHaveCount(0);
        await app.expectOpen(0);
      }
    });

    test('show() takes a place on a scrolled page, after `target` was set', async ({ app, page }) => {
      await gotoWithOneItem(app, query);
      await page.evaluate(() => scrollTo(0, 300));
      await app.frames();
      await page.evaluate(() => {
        const nothing = () => undefined;
        kit.page.menu().target = document.body;
        kit.page.menu().show({ pageX: 200, pageY: 450, preventDefault: nothing, stopPropagation: nothing });
      });
      await app.settled();
      const { x, y } = await box(app.menus);
      expect(Math.hypot(x - 200, y - 150)).toBeLessThan(10);
      await item(app, 'Open').click();
      await app.expectLog('Open');
    });

    test("the row's own listeners hear the right-click, and those around it do not", async ({
      app,
      page,
    }) => {
      await gotoWithOneItem(app, query);
      await app.row('Lamp').evaluate((row) => {
        row.addEventListener('contextmenu', () => kit.log('row'));
        row.parentElement!.addEventListener('contextmenu', () => kit.log('table'));
      });
      await rightClick(app, app.row('Lamp'));
      await app.expectLog('row');
      await expect(page.getByRole('menu')).toHaveCount(1);
    });

    test.describe('by touch', () => {
      test.use({ hasTouch: true });

      test('a long press in a table with no menu is left to the browser', async ({ app, page }) => {
        await gotoWithOneItem(app, query);
        await page.evaluate(() =>
          addEventListener('contextmenu', (event) => event.isTrusted || kit.log('made up'), true),
        );
        await app.freezeTime();
        const { x, midY } = await box(app.row('other'));
        const finger = await touchscreen(page);
        await finger.down([x + 20, midY]);
        await page.clock.runFor(1000);
        await expect(app.row('other')).not.toHaveCSS('user-select', 'none');
        await finger.up();
        await app.expectLog();
      });
    });
  });
}

test("a parent's command does not run for a hover or the forward key, and its row is not split", async ({
  app,
}) => {
  await gotoWithParent(app, '');
  await rightClick(app, app.row('Lamp'));
  await app.item('Share').hover();
  await expect(app.item('Mail')).toBeVisible();
  await expect(app.page.locator('.ngx-contextmenu-split')).toHaveCount(0);
  await app.press('ArrowRight', 'Enter');
  await app.expectLog('Mail');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a tap on a parent runs its command and opens its submenu', async ({ app }) => {
    await gotoWithParent(app, '');
    await rightClick(app, app.row('Lamp'));
    await app.item('Share').tap();
    await app.item('Mail').tap();
    await app.expectLog('Share', 'Mail');
  });
});

test("a source function is called after the row's own listeners", async ({ app, page }) => {
  await app.goto('primeng', 'model=native');
  await app.row('Desk').evaluate((row) => {
    row.addEventListener('contextmenu', () => (kit.held.name = 'Desk'));
    kit.source.set(() => kit.items(`Sell ${kit.held.name}`));
  });
  await rightClick(app, app.row('Desk'));
  await expect(page.getByRole('menuitem')).toHaveText(['Sell Desk']);
});

test('Shift+F10 opens the menu on an unstyled tree', async ({ app, page }) => {
  await gotoWithOneItem(app, 'unstyled');
  await expect(page.locator('.p-tree-node')).toHaveCount(0);
  const node = page.getByRole('treeitem', { name: 'Elm' });
  await node.press('Shift+F10');
  await app.settled();
  expect(await page.evaluate(() => kit.service.current()?.subject.label)).toBe('Elm');
  await app.press('Enter');
  await app.expectLog('Open');
  await expect(node).toBeFocused();
});

test.describe('with a selection', () => {
  const WIDGETS = {
    'p-table': ['products', 'Lamp', 'Chair', 'Shelf'],
    'p-tree': ['tree', 'Oak', 'Elm', 'Fir'],
    'p-treetable': ['treeTable', 'Rose', 'Lily', 'Iris'],
  };

  /** The first two records are selected. */
  async function gotoWithSelection(app: App, records: string, query = ''): Promise<void> {
    await app.goto('primeng', `model=native&selection&${query}`);
    await app.page.evaluate((records) => {
      const click = (_, { subjects }) =>
        kit.log(`Delete ${subjects.map((record) => record.label ?? record).join(' ')}`);
      kit.page.selection.set(kit.page[records].slice(0, 2));
      kit.source.set([
        { text: 'Delete', appliesTo: 'many', click },
        { text: 'New', appliesTo: 'any' },
      ]);
    }, records);
  }

  for (const [widget, [records, first, second, unselected]] of Object.entries(WIDGETS)) {
    test(`the row of a ${widget} is the subject, by mouse and by key`, async ({ app, page }) => {
      await gotoWithSelection(app, records);
      const row = (name: string) => page.locator('tr, [role=treeitem]').filter({ hasText: name });
      for (const name of [unselected, second]) {
        await row(name).getByText(name).click({ button: 'right' });
        await app.settled();
        await app.item('Delete').click();
        await app.expectClosed();
      }
      await row(unselected).press('Shift+F10');
      await app.settled();
      await app.press('Enter');
      await app.expectLog(`Delete ${unselected}`, `Delete ${first} ${second}`, `Delete ${unselected}`);
    });
  }

  test('a row whose record is not known never stands for the selection', async ({ app, page }) => {
    await gotoWithSelection(app, 'products', 'subjectFor');
    await page.evaluate(() => (kit.held.subjectFor = () => undefined));
    await rightClick(app, app.row('Shelf'));
    await expect(app.items).toHaveText(['New']);

    await gotoWithSelection(app, 'products');
    await page.getByRole('button', { name: 'More for Desk' }).click();
    await expect(app.items).toHaveText(['New']);
  });

  test('a button outside the rows is about the selection', async ({ app, page }) => {
    await gotoWithSelection(app, 'products');
    await page.getByRole('button', { name: 'More', exact: true }).click();
    await app.settled();
    await app.item('Delete').click();
    await app.expectLog('Delete Lamp Chair');
  });

  test('subjectFor gets the row, also for a button in it', async ({ app, page }) => {
    await gotoWithSelection(app, 'products', 'subjectFor');
    await page.evaluate(() => (kit.held.subjectFor = (row) => `the ${row.dataset.testid}`));
    await rightClick(app, app.row('Shelf'));
    await app.item('Delete').click();
    await app.expectClosed();
    await page.getByRole('button', { name: 'More for Desk' }).click();
    await app.settled();
    await app.item('Delete').click();
    await app.expectLog('Delete the Shelf', 'Delete the Desk');
  });
});
