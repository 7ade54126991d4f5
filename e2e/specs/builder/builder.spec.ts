import { change, checkedItems, dismiss, openSubmenu, pick } from '../../support/menus';
import { expect, test } from '../../support/test';

test.beforeEach(({ app }) =>
  app.play(() => {
    kit.held.menu = kit.builder.newMenu();
    kit.source.set(kit.held.menu);
  }),
);

test('chained calls make a menu that reads each row', async ({ app }) => {
  await change(app, () => {
    const { menu } = kit.held;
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

test('text from a promise shows loading, then the answer or the failure', async ({ app, page }) => {
  await change(app, () => {
    for (const name of ['quota', 'plan']) {
      const text = new Promise((resolve, reject) => (kit.held[name] = { resolve, reject }));
      kit.held.menu
        .newMenuItem()
        .setTextPromise(text)
        .setClick(() => kit.log(name));
    }
  });
  await app.open();
  await expect(app.menus.getByRole('menuitem', { disabled: true })).toHaveText(['Loading…', 'Loading…']);
  await page.evaluate(() => {
    kit.held.quota.resolve('3 GB free');
    kit.held.plan.reject(new Error('offline'));
  });
  await expect(app.item('Could not load')).toBeDisabled();
  expect(await app.takeErrors()).toEqual(['offline']);
  await app.item('3 GB free').click();
  await app.expectLog('quota');
});

for (const mode of ['', 'zone']) {
  test(`every change to the list shows in the open menu (${mode || 'zoneless'})`, async ({ app, page }) => {
    await app.play(() => {
      kit.held.menu = kit.builder.newMenu().add(...kit.items('b'));
      kit.source.set(kit.held.menu);
    }, mode);
    await app.openByKey();
    for (const [step, rows] of [
      [() => kit.held.menu.newMenuItem('c'), ['b', 'c']],
      [() => kit.held.menu.newMenuItemAt(0, 'a'), ['a', 'b', 'c']],
      [() => kit.held.menu.addSeparatorAt(1), ['a', '', 'b', 'c']],
      [
        () => kit.held.menu.add(false, { text: 'd' }, kit.builder.newMenuItem('e')),
        ['a', '', 'b', 'c', 'd', 'e'],
      ],
      [() => kit.held.menu.removeLast(), ['a', '', 'b', 'c', 'd']],
      [() => kit.held.menu.removeAt(0), ['b', 'c', 'd']],
    ] as const) {
      await page.evaluate(step);
      await expect(app.menus.locator('> li')).toHaveText(rows);
      await expect(app.item('b')).toBeFocused();
    }
    await page.evaluate(() => kit.held.menu.clear().addHeader('New').setOptions({ ariaLabel: 'Rebuilt' }));
    await expect(page.getByRole('menu', { name: 'Rebuilt' })).toHaveText('New');
  });
}

test("assigning an item's text, icon, enabled and click shows in the open menu", async ({ app, page }) => {
  await change(app, () => {
    kit.held.menu.newMenuItem('Wait').setEnabled(false);
  });
  await app.open();
  await expect(app.item('Wait')).toBeDisabled();
  await page.evaluate(() => {
    Object.assign(kit.held.menu.items[0], {
      text: 'Go',
      icon: 'go',
      enabled: true,
      click: () => kit.log('went'),
    });
  });
  await expect(app.item('Go').locator('i')).toHaveClass('go');
  await app.item('Go').click();
  await app.expectLog('went');
});

test('a menu built inside a computed() opens, and follows it', async ({ app, page }) => {
  await change(app, () => {
    const name = kit.signal('Wrap');
    kit.held.name = name;
    const menu = kit.computed(() => {
      const built = kit.builder.newMenu();
      built.newMenuItem(name()).setCheckbox(true);
      built.newMenuItem('Only').setRadio();
      return built;
    });
    kit.source.set(menu);
  });
  await app.open();
  await page.evaluate(() => kit.held.name.set('Fold'));
  await expect(checkedItems(app)).toHaveText(['Fold', 'Only']);
});

test(
  'binding the service itself is an error that points to newMenu()',
  { tag: '@development' },
  async ({ app }) => {
    await change(app, () => kit.source.set(kit.builder as never));
    await app.row('A').click({ button: 'right' });
    await app.expectOpen(0);
    expect(await app.takeErrors()).toEqual([expect.stringContaining('newMenu()')]);
  },
);

test.describe('remembered state', () => {
  test.beforeEach(({ app }) =>
    change(app, () => {
      const { menu } = kit.held;
      const report = (row: unknown, { checked }: { checked?: boolean }) => kit.log(`${row} ${checked}`);
      const sizes = kit.builder.newMenu();
      for (const size of ['Small', 'Large'])
        sizes.newMenuItem(size).setRadio('size', size.toLowerCase(), size === 'Large');
      menu.newMenuItem('Wrap').setId('wrap').setCheckbox();
      sizes.newMenuItem('Bold', report).setId('bold').setCheckbox(true, ['normal', 'bold']);
      for (const text of ['Name', 'Date']) menu.newMenuItem(text).setRadio('sort');
      menu.newMenuItem('Font').setChildren(sizes);
    }),
  );

  test('checks and radios are remembered between openings, and read as values', async ({ app, page }) => {
    const values = () => page.evaluate(() => kit.held.menu.values());
    expect(await values()).toEqual({ wrap: false, sort: 0, size: 'large', bold: 'bold' });
    await app.open();
    await openSubmenu(app, 'Font');
    await expect(checkedItems(app)).toHaveText(['Name', 'Large', 'Bold']);
    await app.item('Small').click();
    for (const path of [['Wrap'], ['Date'], ['Font', 'Bold']]) await pick(app, 'A', ...path);
    await pick(app, 'B', 'Font');
    await expect(checkedItems(app)).toHaveText(['Wrap', 'Date', 'Small']);
    expect(await values()).toEqual({ wrap: true, sort: 1, size: 'small', bold: 'normal' });
    expect(await page.evaluate(() => kit.held.menu.value('size'))).toBe('small');
  });

  test('setValue and setValues show in the open menu and run no action; a wrong one sets nothing', async ({
    app,
    page,
  }) => {
    await pick(app, 'A', 'Font');
    await page.evaluate(() => kit.held.menu.setValue('wrap', true));
    await expect(checkedItems(app)).toHaveText(['Wrap', 'Name', 'Large', 'Bold']);
    await page.evaluate(() => kit.held.menu.setValues({ sort: 1, size: 'small', bold: 'normal' }));
    await expect(checkedItems(app)).toHaveText(['Wrap', 'Date', 'Small']);
    await expect(page.evaluate(() => kit.held.menu.setValues({ wrap: false, size: 'huge' }))).rejects.toThrow(
      /setValues\(\).*small, large.*huge/,
    );
    await app.frames();
    await expect(checkedItems(app)).toHaveText(['Wrap', 'Date', 'Small']);
    await app.expectLog();
  });

  test('click(id) runs an item of a submenu with no menu shown, and get(id) finds it', async ({
    app,
    page,
  }) => {
    await page.evaluate(() => kit.held.menu.click('bold', 'from code').get('bold').setText('Heavy'));
    await app.expectLog('from code false');
    await app.expectOpen(0);
    await pick(app, 'A', 'Font');
    await expect(app.item('Heavy')).not.toBeChecked();
    await dismiss(app);
    await page.evaluate(() => {
      kit.held.menu.get('bold').setEnabled(false);
      return kit.held.menu.click('bold');
    });
    await app.expectLog('from code false');
  });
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
