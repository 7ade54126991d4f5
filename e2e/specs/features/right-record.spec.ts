import { change } from '../../support/menus';
import { expect, test } from '../../support/test';
import { play } from '../../support/features-page';

const folder = () =>
  kit.held.outer.set([
    kit.item('Delete', { shortcut: 'Del' }),
    kit.item('Trash', { shortcut: 'Mod+Backspace' }),
    kit.item('Shred', { shortcut: 'F8', destructive: true }),
    kit.item('Refresh', { shortcut: 'F4' }),
  ]);
const DESTROYING = ['Delete', 'Control+Backspace', 'F8'];

/** Rows whose own Delete cannot be seen, and whether anything of theirs can. */
const ROWS: [string, () => unknown, isReadable: boolean][] = [
  ['in an observable', () => kit.source.set(new kit.Subject<never>()), false],
  [
    'in a promise that a function gives',
    () => kit.source.set(() => new Promise<never>(() => undefined)),
    false,
  ],
  [
    'in a function submenu',
    () => kit.source.set([{ text: 'More', children: () => [kit.item('Delete', { shortcut: 'Del' })] }]),
    true,
  ],
  ['left out by a condition', () => kit.source.set([kit.item('Open'), false]), true],
];

for (const [where, setUp, isReadable] of ROWS) {
  for (const isOpen of [false, true]) {
    test(`with the row's item ${where}, keys that destroy spare the folder ${isOpen ? 'that it inherits from' : 'around it'}`, async ({
      app,
      page,
    }) => {
      await play(app, folder);
      await page.evaluate(() => kit.options.set({ inherit: true }));
      await change(app, setUp);
      await (isOpen ? app.open() : app.row('A').focus());
      await app.press(...DESTROYING, 'F4');
      await app.expectLog(...(isReadable ? ['Refresh list'] : []));
    });
  }
}

test("so they do when the row's item is in an @if", async ({ app }) => {
  await app.goto('gate');
  await app.row('conditional').press('Delete');
  await app.expectLog();
});

test("so they do when a submenu's enabled throws", async ({ app }) => {
  await play(app, folder);
  await change(app, () => {
    const enabled = () => {
      throw new Error('Broken');
    };
    kit.options.set({ inherit: true });
    kit.source.set([{ text: 'More', children: [kit.item('Refresh', { shortcut: 'F4', enabled })] }]);
  });
  await app.open();
  await app.press('F4');
  await app.expectLog();
  expect(await app.takeErrors()).toEqual(['Broken']);
});

test('an outer trigger with no subject, or with the same one, still gets them', async ({ app, page }) => {
  await play(app, () => {
    kit.source.set(new kit.Subject<never>());
    kit.service.attach(document.querySelector('main')!, [kit.item('Delete', { shortcut: 'Del' })]);
  });
  await app.row('A').press('Delete');
  await app.stage('<div id="around"><p tabindex="0" data-testid="inner">Inner</p></div>');
  await page.evaluate(() => {
    const items = [kit.item('Shred', { shortcut: 'F8', destructive: true })];
    kit.service.attach(document.querySelector('#around')!, items, { subject: 'same' });
    kit.service.attach(document.querySelector('#around p')!, kit.source(), { subject: 'same' });
  });
  await app.row('inner').press('F8');
  await app.expectLog('Delete', 'Shred same');
});

for (const query of ['', 'zone']) {
  test.describe(query || 'zoneless', () => {
    test('one template on a row and on its folder has the record of the item that runs', async ({ app }) => {
      await app.goto('gate', query);
      await change(app, () => kit.options.set({ inherit: true }));
      for (const index of [0, 1]) {
        await app.open('file 2');
        await app.item('Rename').nth(index).click();
        await app.expectClosed();
      }
      await app.open('file 0');
      await app.press('F2');
      await app.expectLog('Rename three', 'Rename folder', 'Rename one');
    });

    for (const row of ['file 0', 'delegated 0']) {
      test(`a key on a row that is about to show another record does nothing (${row})`, async ({
        app,
        page,
      }) => {
        await page.addInitScript(() => addEventListener('keydown', () => kit.held.reorder?.(), true));
        await app.goto('gate', query);
        await page.evaluate(() => {
          kit.held.reorder = () => {
            kit.held.reorder = undefined;
            kit.page.files.update((files) => files.toReversed());
          };
        });
        await app.row(row).press('F2');
        await app.expectLog();
        await app.press('F2');
        await app.expectLog('Rename three');
      });
    }

    test('two keys with no frame between them take two records', async ({ app }) => {
      await app.goto('gate', query);
      await app.row('file 0').evaluate((row) => {
        for (let count = 0; count < 2; count++)
          row.dispatchEvent(new KeyboardEvent('keydown', { key: 'F6', bubbles: true, cancelable: true }));
      });
      await app.expectLog('Remove one', 'Remove two');
    });
  });
}

test("open($event) looks for the selector's match inside the trigger only", async ({ app, page }) => {
  await app.goto('gate');
  for (const name of ['In a row', 'In no row']) {
    await page.getByRole('button', { name }).click();
    await app.item('Rename').click();
    await app.expectClosed();
  }
  await app.expectLog('Rename inner', 'Rename list');
});

for (const isOpen of [false, true]) {
  test(`the repeats of a held shortcut reach neither the page nor a field (${isOpen ? 'open' : 'closed'} menu)`, async ({
    app,
    page,
  }) => {
    await play(app, () => {
      const field = document.querySelector('input')!;
      field.value = 'Text';
      const click = () => {
        kit.log('Delete');
        field.focus();
        field.setSelectionRange(0, 0);
      };
      kit.source.set([{ text: 'Delete', shortcut: 'Ctrl+Del', click }]);
      document.addEventListener('keydown', ({ key }) => key === 'Delete' && kit.log('page'));
    });
    await (isOpen ? app.open() : app.row('A').focus());
    await page.keyboard.down('Control');
    for (let count = 0; count < 3; count++) await page.keyboard.down('Delete');
    await page.keyboard.up('Control');
    await page.keyboard.down('Delete');
    await page.keyboard.up('Delete');
    await app.expectLog('Delete');
    await app.press('Delete');
    await expect(page.getByRole('textbox')).toHaveValue('ext');
  });
}

test('submenus that list each other are read once each, by a key and by search', async ({ app, page }) => {
  await play(app, () => {
    const menus = Array.from({ length: 10 }, (): object[] => []);
    kit.held.reads = 0;
    menus.forEach((menu, index) => {
      const shortcut = () => {
        kit.held.reads++;
        return `F${index + 1}`;
      };
      menu.push(
        kit.item(`Run ${index}`, { shortcut }),
        ...menus.map((children, to) => ({ text: `To ${to}`, children })),
      );
    });
    kit.source.set(menus[0]);
  });
  await app.row('A').press('x');
  expect(await page.evaluate(() => kit.held.reads)).toBe(10);
  await app.press('F8');
  await app.expectLog('Run 7 A');
  await app.open();
  await page.keyboard.type('run');
  await expect(app.items).toHaveCount(10);
});

test('a shared submenu is reached through its second parent when the first is disabled', async ({ app }) => {
  await play(app, () => {
    const children = [kit.item('Archive', { shortcut: 'F2' })];
    kit.source.set([
      { text: 'Move', enabled: false, children },
      { text: 'Copy', children },
    ]);
  });
  await app.row('A').press('F2');
  await app.expectLog('Archive A');
});
