import { expect, test } from '../../support/test';

test.beforeEach(({ app }) => app.goto('template'));

test('each row opens the menu with its own subject', async ({ app }) => {
  await app.open('B');
  await expect(app.items).toHaveText(['Open B', 'Delete', 'Unlock', 'Share', 'Count 0']);
  await expect(app.item('Delete')).toBeDisabled();
  await app.item('Open B').click();
  await app.openByKey('A');
  await expect(app.items).toHaveText(['Open A', 'Delete', 'Share', 'Count 0']);
  await app.press('s', 'ArrowRight', 'Enter');
  await app.expectLog('Open B', 'Mail A');
});

test('the markup is the documented one', async ({ app, page }) => {
  await app.open('B');
  await app.item('Share').hover();
  const list = page
    .locator(
      '.cdk-overlay-pane.ngx-contextmenu > div.dropdown.open.show.ngx-contextmenu > ul.dropdown-menu.show[role=menu]',
    )
    .first();
  await expect(list.locator('> li[role=none] > a[role=menuitem] > b')).toHaveText('B');
  await expect(list.locator('> li.divider[role=separator]')).toHaveCount(1);
  await expect(list.locator('> li.disabled > a')).toHaveText('Delete');
  await expect(list.locator('> li.active > a.hasSubMenu')).toHaveText('Share');
  await expect(app.row('B')).toHaveClass('row context-menu-open');
  await app.press('Tab');
  await expect(app.row('B')).toHaveClass('row');
});

test('a keepOpen item shows what its action changed, and keeps focus', async ({ app }) => {
  await app.openByKey();
  await app.press('End', 'Enter', 'Enter');
  await expect(app.item('Count 2')).toBeFocused();
});

test('checkboxes and radios work two-way, from a function, and from a signal', async ({ app, page }) => {
  for (const name of ['Wrap', 'Starred', 'Large']) {
    await app.open('kinds');
    await expect(app.item(name)).not.toBeChecked();
    await app.item(name).click();
  }
  await app.open('kinds');
  await expect(page.getByRole('menu', { name: 'Kinds' }).locator('[aria-checked=true]')).toHaveText([
    'Wrap',
    'Starred',
    'Large',
  ]);
  await app.expectLog('wrap true');
});

test('an item takes an icon, a shortcut, an access key, a class, a title, and can be the default', async ({
  app,
  page,
}) => {
  await app.openByKey('kinds');
  const rename = app.item('Rename');
  await expect(rename).toBeFocused();
  await expect(rename).toHaveClass(/danger/);
  await expect(rename).toHaveAttribute('title', 'Tip');
  await expect(rename).toHaveAttribute('aria-keyshortcuts', 'Control+R');
  await expect(rename.locator('svg')).toHaveAttribute('data-for', 'A');
  const underlined = () =>
    page.evaluate(() =>
      [...CSS.highlights.get('ngx-contextmenu-key')!].map(
        (range) => range.startContainer.textContent![range.startOffset],
      ),
    );
  expect(await underlined()).toEqual(['n']);
  await app.press('Home', 'n');
  await app.expectLog('Rename');
  await expect.poll(underlined).toEqual([]);
});

test('text stands in for typeahead, and href makes a link', async ({ app, page }) => {
  await app.open('kinds');
  await app.press('z', 'Enter');
  await expect(page).toHaveURL(/#linked$/);
});

test('the trigger opens and closes from code, and tells whether it is open', async ({ app, page }) => {
  await page.evaluate(() => kit.page.trigger().open());
  await expect(app.row('doomed')).toHaveText('Doomed open');
  await page.evaluate(() => kit.page.trigger().close());
  await expect(app.row('doomed')).toHaveText('Doomed shut');
  await app.expectLog('opening', 'opened', 'closed api');
});

test("content is a template, or a component with live inputs and the trigger's injector", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    const word = kit.signal('Old');
    kit.held.word = word;
    const label = (file: { name: string }) => `${word()} ${file.name}`;
    kit.source.set([
      { id: 'own', content: kit.page.custom() },
      { content: { component: kit.page.badge, inputs: { label } } },
    ]);
  });
  await app.open('custom');
  await expect(app.items).toHaveText(['A own A', 'Old A in the list']);
  await page.evaluate(() => kit.held.word.set('New'));
  await expect(app.items.last()).toHaveText('New A in the list');
});

for (const mode of ['', 'zone']) {
  test(`control flow in an item follows a signal, and keeps its place in the row (${mode || 'zoneless'})`, async ({
    app,
    page,
  }) => {
    await app.goto('template', mode);
    await page.evaluate(() => {
      kit.held.keys = kit.signal('');
      kit.source.set([{ content: kit.page.branching(), shortcut: kit.held.keys }]);
    });
    await app.open('custom');
    await expect(app.items).toHaveText(['Even']);
    const next = () => page.evaluate(() => kit.page.branch.update((count: number) => count + 1));
    await next();
    await expect(app.items).toHaveText(['Odd']);
    await next();
    await expect(app.items).toHaveText(['Even']);
    await page.evaluate(() => kit.held.keys.set('F2'));
    await next();
    await expect(app.items).toHaveText([/^Odd\s*F2$/]);
  });
}
