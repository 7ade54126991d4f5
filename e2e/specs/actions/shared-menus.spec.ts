import { change, openSubmenu } from '../../support/menus';
import { button, expect, expectRan, test, toolbarButtons } from '../../support/invoices';

test('an override reaches the matches of a searchSource', async ({ app, page }) => {
  await change(app, () => {
    const menu = kit.page.sharedMenu('invoices');
    const searchSource = async () => [kit.page.item('Delete', { id: 'delete' }), kit.page.item('Deliver')];
    menu.add([{ text: 'Find', childOptions: { search: true, searchSource } }]);
    menu.override('delete', { visible: false });
    kit.source.set(menu);
  });
  await app.open();
  await openSubmenu(app, 'Find');
  await page.keyboard.type('del');
  await expect(app.menus.last().getByRole('menuitem')).toHaveText(['Deliver']);
  await app.press('Enter');
  await expectRan(app, 'Deliver A');
});

for (const [place, nest] of Object.entries({
  'is added to it': () => kit.held.outer.add(kit.held.inner),
  'is a section of it': () => kit.held.outer.add([{ type: 'section', children: kit.held.inner }]),
  'comes from a function': () => kit.held.outer.add(() => kit.held.inner),
})) {
  test(`an override reaches a shared menu that ${place}, and only there`, async ({ app }) => {
    await change(app, () => {
      const { held } = kit;
      held.outer = kit.page.sharedMenu('invoices');
      held.inner = kit.page.sharedMenu('editing');
      held.inner.add([kit.page.item('Open'), kit.page.item('Delete', { id: 'delete', shortcut: 'Del' })]);
      held.outer.override('delete', { visible: false });
      kit.page.store.ticked.set('A');
      kit.page.useToolbar(held.outer);
    });
    await change(app, nest);
    await expect(toolbarButtons(app)).toHaveText(['Open']);
    await app.row('A').press('Delete');
    await app.open();
    await expect(app.items).toHaveText(['Open']);
    await app.press('Delete', 'Escape');
    await expectRan(app);

    await change(app, () => kit.source.set(kit.held.inner));
    await app.row('A').press('Delete');
    await expectRan(app, 'Delete A');
  });
}

test('a shared submenu shows only for a record that it has an item for', async ({ app }) => {
  await change(app, () => {
    const share = kit.page.sharedMenu('share');
    share.add([kit.page.item('Mail', { visible: ({ locked }) => !locked })]);
    kit.page.store.edit('B', { locked: true });
    kit.page.store.ticked.set('B');
    kit.page.useToolbar([kit.page.item('Open'), { text: 'Share', children: share }]);
  });
  await expect(toolbarButtons(app)).toHaveText(['Open']);
  await app.open('B');
  await expect(app.items).toHaveText(['Open']);
  await change(app, () => kit.page.store.edit('B', { locked: false }));
  await expect(app.items).toHaveText(['Open', 'Share']);
  await expect(toolbarButtons(app)).toHaveText(['Open', 'Share']);
});

test('an overridden item keeps its own `this`, with its private fields', async ({ app, page }) => {
  // As text, since the test runner would compile the private field away.
  await page.evaluate(`kit.held.counter = new (class {
    id = 'count';
    runs = 0;
    #limit = 2;
    get text() { return 'Up to ' + this.#limit; }
    enabled() { return this.runs < this.#limit; }
    click() { this.runs++; }
  })()`);
  await change(app, () => {
    const menu = kit.page.sharedMenu('invoices');
    menu.add([kit.held.counter]);
    menu.override('count', { shortcut: 'F2' });
    kit.page.store.ticked.set('A');
    kit.page.useToolbar(menu);
  });
  await button(app, 'Up to 2').click();
  await app.row('A').press('F2');
  await app.open();
  await expect(app.items).toBeDisabled();
  expect(await page.evaluate(() => kit.held.counter.runs)).toBe(2);
});

test('what is undone by hand is let go, though its injection context lasts', async ({ page }) => {
  await page.evaluate(() => {
    const menu = kit.page.sharedMenu('invoices');
    const source = [kit.page.item('Mail')];
    const fields = { text: 'Post' };
    kit.held.menu = menu;
    kit.held.refs = [new WeakRef(source), new WeakRef(fields)];
    kit.page.inContext(() => menu.add(source))();
    kit.page.inContext(() => menu.override('mail', fields))();
  });
  await page.requestGC();
  expect(await page.evaluate(() => kit.held.refs.filter((ref) => ref.deref()).length)).toBe(0);
});
