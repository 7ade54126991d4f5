import { change, openSubmenu } from '../../support/menus';
import { expect, test } from '../../support/test';

test('chained calls make a menu that reads each row', async ({ app }) => {
  await app.play(() => {
    const menu = kit.builder.newMenu();
    kit.source.set(menu);
    const isA = (row: { name: string }) => row.name === 'A';
    menu.addHeader('File');
    menu.newMenuItem('Delete', kit.item('Delete').click).setEnabled(isA).setIcon('trash').setShortcut('Del');
    menu
      .newMenuItem()
      .setTextFunction((row: { name: string }) => `Open ${row.name}`)
      .setIconFunction((row: { name: string }) => `icon-${row.name}`)
      .setEnabledFunction(() => true)
      .setClick(kit.item('Open').click)
      .setKeepOpen()
      .set({ title: 'In a new window' });
    menu.addSeparator().newMenuItem().setText('Only A').setVisible(isA);
    menu.newMenuItem('Share').setChildren([kit.builder.newMenuItem('Mail', kit.item('Mail').click)]);
  });
  await app.open('B');
  await expect(app.menus.locator('> li')).toHaveText(['File', /^Delete\s*Del$/, 'Open B', '', 'Share']);
  await expect(app.item('Delete')).toBeDisabled();
  await expect(app.item('Delete').locator('i')).toHaveClass('trash');
  await expect(app.item('Open B').locator('i')).toHaveClass('icon-B');
  await expect(app.item('Open B')).toHaveAttribute('title', 'In a new window');
  for (const name of ['Open B', 'Share', 'Mail']) await app.item(name).click();
  await app.open('A');
  await expect(app.item('Only A')).toBeVisible();
  await app.item('Delete').click();
  await app.expectLog('Open B', 'Mail B', 'Delete A');
});

test('with zone.js, a change to the list shows in the open menu, whose item keeps focus', async ({ app }) => {
  await app.play(() => {
    kit.held.menu = kit.builder.newMenu().add(...kit.items('b'));
    kit.source.set(kit.held.menu);
  }, 'zone');
  await app.openByKey();
  await change(app, () => {
    kit.held.menu.newMenuItemAt(0, 'a');
  });
  await expect(app.items).toHaveText(['a', 'b']);
  await expect(app.item('b')).toBeFocused();
});

for (const query of ['', 'zone']) {
  test(
    `a promise that is rejected early is reported once, when it shows ${query}`.trim(),
    async ({ app }) => {
      await app.play(() => {
        const fail = (name: string) => Promise.reject(new Error(name));
        const menu = kit.builder.newMenu();
        menu.newMenuItem(fail('text'));
        menu.newMenuItemAt(0, 'Locked').setEnabled(fail('enabled'));
        menu.newMenuItem('More').setChildren(fail('children'));
        menu.add({ text: 'Unsure', visible: fail('visible') });
        kit.source.set(menu);
      }, query);
      expect(await app.takeErrors()).toEqual([]);
      await app.open();
      await openSubmenu(app, 'More');
      await expect(app.item('Could not load')).toHaveCount(2);
      expect((await app.takeErrors()).sort()).toEqual(['children', 'enabled', 'text', 'visible']);
    },
  );
}
