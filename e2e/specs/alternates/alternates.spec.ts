import { change, dismiss } from '../../support/menus';
import { type App, box, expect, test } from '../../support/test';
import { expectAccessible } from '../../support/features-page';

const FIRSTS = ['Open', 'Trash', 'Close'];
const SWAPPED = ['Open', 'Erase', 'Close'];

async function play(app: App, setUp: () => unknown = () => kit.page.use(), query = ''): Promise<void> {
  await app.goto('alternates', query);
  await change(app, setUp);
}

const shown = (app: App) => app.menus.last().getByRole('menuitem');
const expectRows = (app: App, texts: string[]) =>
  expect(shown(app))
    .toContainText(texts)
    .then(() => expect(shown(app)).toHaveCount(texts.length));

async function pointAt(app: App, name: string): Promise<void> {
  const { midX, midY } = await box(app.item(name));
  await app.page.mouse.move(midX, midY);
}

for (const [key, query] of [
  ['Alt', ''],
  ['Shift', 'zone'],
]) {
  test(`${key} swaps the row under a resting pointer, and a click runs what shows (${query || 'no zone'})`, async ({
    app,
    page,
  }) => {
    await play(app, () => kit.page.use({ destructive: true }), query);
    await app.open();
    await expectRows(app, FIRSTS);
    await pointAt(app, 'Trash');
    await page.keyboard.down(key);
    await expectRows(app, SWAPPED);
    await expect(app.item('Erase')).toBeFocused();
    await expect(app.item('Erase')).toHaveAttribute('data-destructive');
    await expectAccessible(app);
    await page.keyboard.up(key);
    await expect(app.item('Trash')).toBeFocused();
    await page.keyboard.down(key);
    await page.mouse.down();
    await page.mouse.up();
    await app.expectLog('Erase A');
    await app.expectClosed();
  });

  test(`${key} with the arrows and Enter runs the alternate, and its name is told`, async ({ app, page }) => {
    await play(app, undefined, query);
    await app.openByKey();
    await app.press('ArrowDown');
    await page.keyboard.down(key);
    await expect(page.locator('.ngx-contextmenu [aria-live]')).toHaveText('Erase');
    await app.press('ArrowDown', 'ArrowUp', 'Enter');
    await app.expectLog('Erase A');
  });
}

for (const dir of ['ltr', 'rtl']) {
  test(`a swap moves no row and keeps the size, whatever the alternate has (${dir})`, async ({
    app,
    page,
  }) => {
    await play(app, () =>
      kit.page.use({
        text: 'Erase it from every device for good',
        description: 'This cannot be undone',
        icon: { class: '', ligature: '×' },
        shortcut: 'Shift+Del',
        enabled: new kit.Subject(),
      }),
    );
    await page.evaluate((dir) => (document.dir = dir), dir);
    await app.open();
    const places = async () => {
      const parts = [app.menus, ...(await shown(app).all()), app.menus.getByText('Close')];
      return Promise.all(parts.map(box));
    };
    const before = await places();
    await page.keyboard.down('Alt');
    await expectRows(app, SWAPPED);
    expect(await places()).toEqual(before);
  });
}

test('what runs is what was shown when the press began', async ({ app, page }) => {
  const { keyboard, mouse } = page;
  await play(app);
  await app.open();
  await pointAt(app, 'Trash');
  await mouse.down();
  await keyboard.down('Alt');
  await expectRows(app, FIRSTS);
  await mouse.up();
  await keyboard.up('Alt');
  await app.expectClosed();

  await app.open();
  await pointAt(app, 'Trash');
  await keyboard.down('Alt');
  await mouse.down();
  await keyboard.up('Alt');
  await mouse.up();
  await app.expectLog('Trash A', 'Erase A');
});

test('an alternate that comes or goes by itself during a press runs nothing', async ({ app, page }) => {
  await play(app, () => {
    kit.held.visible = kit.signal(false);
    kit.page.use({ visible: kit.held.visible });
  });
  await app.open();
  await pointAt(app, 'Trash');
  await page.keyboard.down('Alt');
  await page.mouse.down();
  await change(app, () => kit.held.visible.set(true));
  await expectRows(app, SWAPPED);
  await page.mouse.up();
  await app.expectLog();
});

test(
  'releasing the opening press picks the alternate that shows',
  { tag: '@opens-on-press' },
  async ({ app, page }) => {
    await play(app);
    await page.mouse.move(20, 10);
    await page.mouse.down({ button: 'right' });
    await app.settled();
    const { midX, midY } = await box(app.item('Trash'));
    await page.mouse.move(midX, midY, { steps: 5 });
    await page.keyboard.down('Shift');
    await expectRows(app, SWAPPED);
    await page.mouse.up({ button: 'right' });
    await app.expectLog('Erase A');
  },
);

test('a key that was down at the opening does not count until it is pressed again', async ({ app, page }) => {
  await play(app);
  await app.row('A').focus();
  await page.keyboard.down('Shift');
  await app.press('F10');
  await app.settled();
  // Windows repeats a modifier that is held.
  await page.keyboard.down('Shift');
  await app.press('ArrowDown');
  await expect(app.item('Trash')).toBeFocused();
  await page.keyboard.up('Shift');
  await page.keyboard.down('Shift');
  await expect(app.item('Erase')).toBeFocused();
});

test('Shift does not count while typing', async ({ app, page }) => {
  await play(app);
  await app.openByKey();
  await page.keyboard.down('Shift');
  await app.press('T');
  await expect(app.item('Trash')).toBeFocused();
  await app.press('Enter');
  await page.keyboard.up('Shift');
  await app.expectLog('Trash A');

  await change(app, () => kit.options.set({ search: true }));
  await app.openByKey();
  await page.keyboard.down('Shift');
  await expectRows(app, SWAPPED);
  await app.press('T');
  await page.keyboard.up('Shift');
  await page.keyboard.down('Shift');
  await expectRows(app, ['Trash']);
  await app.press('Enter');
  await app.expectLog('Trash A', 'Trash A');
});

test('a release that another window had is made up for, and Alt is kept from the browser', async ({
  app,
  page,
}) => {
  await play(app, () => {
    kit.page.use();
    kit.options.set({ closeOn: [] });
    addEventListener('keydown', (event) => (kit.held.press = event), true);
  });
  await app.open();
  await page.keyboard.down('Alt');
  await expectRows(app, SWAPPED);
  await change(app, () => dispatchEvent(new Event('blur')));
  await expectRows(app, FIRSTS);
  expect(await page.evaluate(() => kit.held.press.defaultPrevented)).toBe(true);
});

test('it has its own conditions, and shows only while its first item does', async ({ app, page }) => {
  await play(app, () => {
    kit.held.enabled = kit.signal(false);
    kit.held.visible = kit.signal(true);
    kit.page.use(
      { enabled: kit.held.enabled, shortcut: 'F8' },
      { enabled: false, visible: kit.held.visible },
    );
  });
  await app.open();
  await page.keyboard.down('Alt');
  await app.item('Erase').click({ force: true });
  await app.expectLog();
  await change(app, () => kit.held.enabled.set(true));
  await expect(app.item('Erase')).toBeEnabled();
  await change(app, () => kit.held.visible.set(false));
  await expectRows(app, ['Open', 'Close']);
  await page.keyboard.up('Alt');
  await app.press('F8');
  await dismiss(app);
  await app.row('A').press('F8');
  await app.expectLog();
  await change(app, () => kit.held.visible.set(true));
  await app.row('A').press('F8');
  await app.expectLog('Erase A');
});

test("it has its first item's appliesTo, unless it has its own", async ({ app, page }) => {
  await play(app, () => {
    kit.options.set({ selection: kit.rows() });
    kit.page.use({}, { appliesTo: 'many' });
  });
  await app.open();
  await page.keyboard.down('Shift');
  await expect(app.item('Erase')).toBeEnabled();
  await page.keyboard.up('Shift');
  await dismiss(app);
  await change(app, () => kit.page.use({ appliesTo: 'one' }, { appliesTo: 'many' }));
  await app.open();
  await page.keyboard.down('Shift');
  await expect(app.item('Erase')).toBeDisabled();
});

test('its keys run it in an open menu and on the trigger, and search finds it', async ({ app, page }) => {
  await play(app, () => kit.page.use({ shortcut: 'Shift+Del' }, { shortcut: 'Del' }));
  await app.row('B').press('Shift+Delete');
  await app.open();
  await app.press('Shift+Delete');
  await app.expectClosed();
  await change(app, () => kit.options.set({ search: true }));
  await app.openByKey('C');
  await page.keyboard.type('ras');
  await expectRows(app, ['Trash', 'Erase']);
  await page.keyboard.type('e');
  await expectRows(app, ['Erase']);
  await app.press('Enter');
  await app.expectLog('Erase B', 'Erase A', 'Erase C');
});

test('a submenu that opens under the key has its alternates, and stays open when the key is let go', async ({
  app,
  page,
}) => {
  await play(app, () => {
    const children = [kit.item('Mail', { alternate: kit.item('Mail a copy') })];
    kit.page.use({ children });
  });
  await app.openByKey();
  await page.keyboard.down('Shift');
  await app.press('ArrowDown', 'ArrowRight');
  await expect(app.item('Mail a copy')).toBeFocused();
  await page.keyboard.up('Shift');
  await expect(app.item('Mail')).toBeFocused();
  await app.press('ArrowLeft');
  await expect(app.item('Trash')).toBeFocused();
});

test('in a long level every row has one, and the count is of those that show', async ({ app, page }) => {
  await play(app, () => {
    kit.options.set({ search: false });
    kit.source.set(kit.numbered(500).map((item) => ({ ...item, alternate: kit.item(`Other ${item.text}`) })));
  });
  await app.openByKey();
  await page.keyboard.down('Shift');
  await app.press('End', 'ArrowUp');
  await expect(app.item('Other Item 499')).toBeInViewport();
  await expect(app.item('Other Item 499')).toHaveAttribute('aria-setsize', '500');
  await app.press('Enter');
  await app.expectLog('Other Item 499 A');
});

test('it takes the place of an item in an icon row', async ({ app, page }) => {
  await play(app, () => {
    const icon = { class: '', ligature: '■' };
    const children = [
      kit.item('Cut', { icon }),
      kit.item('Copy', { icon, alternate: kit.item('Copy path', { icon }) }),
    ];
    kit.source.set([{ type: 'section', layout: 'horizontal', children }]);
  });
  await app.open();
  const place = await box(app.item('Copy'));
  expect(place.y).toBe((await box(app.item('Cut'))).y);
  await page.keyboard.down('Alt');
  expect(await box(app.item('Copy path'))).toEqual(place);
});

for (const key of ['Alt', 'Shift']) {
  test(`${key} does not turn its link into a download or a window`, async ({ app, page }) => {
    await play(app, () => kit.page.use({ route: '/erase' }));
    await app.open();
    await page.keyboard.down(key);
    await app.item('Erase').click();
    await expect(page).toHaveURL(/#\/erase$/);
    await page.keyboard.up(key);
    await change(app, () => kit.page.use({ href: '#/gone' }));
    await app.openByKey();
    await page.keyboard.down(key);
    await app.press('ArrowDown', 'Enter');
    await expect(page).toHaveURL(/#\/gone$/);
    await app.expectLog('Erase A', 'Erase A');
  });
}

test('a template item takes one as an object', async ({ app, page }) => {
  await play(app);
  await app.open('template');
  await page.keyboard.down('Alt');
  await app.item('Erase').click();
  await page.keyboard.up('Alt');
  await app.expectClosed();
  await app.row('template').press('Shift+Delete');
  await page.evaluate(() => kit.page.mayTrash.set(false));
  await app.row('template').press('Shift+Delete');
  await app.expectLog('Erase plan', 'Erase plan');
});

test('a builder takes one, finds it by its id and clicks it through the gate', async ({ app, page }) => {
  await play(app, () => {
    const menu = kit.builder.newMenu();
    kit.held.menu = menu;
    menu.newMenuItem('Trash').set({ id: 'trash', alternate: kit.item('Erase', { id: 'erase' }) });
    kit.source.set(menu);
    menu.click('erase', 'code');
  });
  await app.open();
  await page.keyboard.down('Alt');
  await change(app, () => kit.held.menu.get('erase').set({ text: 'Erase all' }));
  await app.item('Erase all').click();
  await change(app, () => {
    kit.held.menu.get('trash').set({ visible: false });
    kit.held.menu.click('erase', 'hidden');
  });
  await app.expectLog('Erase code', 'Erase A');
});

test('an override reaches it by its own id', async ({ app, page }) => {
  await play(app, () => {
    const { shared } = kit.page;
    shared.add([kit.item('Trash', { alternate: kit.item('Erase', { id: 'erase', shortcut: 'F8' }) })]);
    kit.held.undo = shared.override('erase', { text: 'Shred', enabled: false });
    kit.source.set(shared);
  });
  await app.row('B').press('F8');
  await app.open();
  await page.keyboard.down('Alt');
  await expect(app.item('Shred')).toBeDisabled();
  await change(app, () => kit.held.undo());
  await app.item('Erase').click();
  await app.expectLog('Erase A');
});

test('it runs from a source that makes its items anew, and is busy by itself', async ({ app, page }) => {
  await play(app, () => {
    const click = () => new Promise(() => kit.log('Erase'));
    kit.source.set(() => [
      kit.item('Trash', { alternate: { id: 'erase', text: 'Erase', keepOpen: true, click } }),
    ]);
  });
  await app.open();
  await page.keyboard.down('Alt');
  await app.item('Erase').click();
  await expect(app.item('Erase')).toHaveAttribute('aria-busy', 'true');
  await page.keyboard.up('Alt');
  await app.item('Trash').click();
  await app.expectLog('Erase', 'Trash A');
});

test('it does not run for a record whose newer copy has lost its first item', async ({ app, page }) => {
  await play(app, () => {
    const visible = ({ name }: { name: string }) => name === 'old';
    const items = [kit.item('Trash', { visible, alternate: kit.item('Erase', { keepOpen: true }) })];
    kit.source.set(items);
  });
  await app.open('other');
  await page.keyboard.down('Alt');
  await app.item('Erase').click();
  await change(app, () => kit.page.other.set({ name: 'locked' }));
  await app.press('Enter');
  await app.expectLog('Erase old');
});

test('actions list the first only', async ({ app, page }) => {
  await play(app);
  expect(await page.evaluate(() => kit.page.actions().map(({ text }: { text(): string }) => text()))).toEqual(
    FIRSTS,
  );
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('both are rows', async ({ app }) => {
    await play(app, () => {
      kit.page.use();
      kit.options.set({ openOn: 'click' });
    });
    await app.row('A').tap({ position: { x: 20, y: 10 } });
    await app.settled();
    await expectRows(app, ['Open', 'Trash', 'Erase', 'Close']);
    await app.item('Erase').tap();
    await app.expectLog('Erase A');
  });
});

test.describe('development mode reports', () => {
  test('an alternate without its feature', async ({ app }) => {
    await app.play(() => kit.source.set([kit.item('Trash', { alternate: kit.item('Erase') })]));
    await app.open();
    await expectRows(app, ['Trash']);
    expect(await app.takeErrors()).toEqual([
      expect.stringContaining('"alternate" needs provideContextMenu({}, withAlternates())'),
    ]);
  });

  for (const [name, item, error] of [
    ['one that is no item', { alternate: 'Erase' }, /"alternate" takes an item.* got the string "Erase"/],
    ['a separator as one', { alternate: { type: 'separator' } }, /command, checkbox or radio/],
    ['one on a header', { type: 'header', alternate: { text: 'Erase' } }, /command, checkbox or radio/],
    [
      'one that has its own',
      { alternate: { alternate: { text: 'Shred' } } },
      /cannot have an alternate of its own/,
    ],
  ] as const) {
    test(name, async ({ app, page }) => {
      await play(app);
      await page.evaluate((item) => kit.source.set([{ text: 'Trash', ...(item as object) }]), item);
      await app.open();
      expect(await app.takeErrors()).toEqual([expect.stringMatching(error)]);
    });
  }
});
