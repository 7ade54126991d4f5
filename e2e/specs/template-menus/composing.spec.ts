import { change, openSubmenu, pick } from '../../support/menus';
import { expect, test } from '../../support/test';

const AFTER_TAGS = ['Projected', 'Shared outer', 'Shadowed', 'Last'];

for (const mode of ['', 'zone']) {
  test.describe(mode || 'zoneless', () => {
    test.beforeEach(({ app }) => app.goto('composing', mode));

    test('items in elements, components and outlets show in source order, and stay live', async ({ app }) => {
      await app.open();
      await expect(app.items).toHaveText(['First', 'More', 'Red', 'Green', ...AFTER_TAGS]);
      await app.press('r');
      await change(app, () => kit.page.tags.set(['Green', 'Blue', 'Red']));
      await expect(app.items).toHaveText(['First', 'More', 'Green', 'Blue', 'Red', ...AFTER_TAGS]);
      await expect(app.item('Red')).toBeFocused();
      await change(app, () => {
        kit.page.tags.set([]);
        kit.page.hasExtra.set(true);
      });
      await expect(app.items).toHaveText(['First', 'Extra', 'More', ...AFTER_TAGS]);
    });

    test('a submenu declared inside keeps its items, and shared items run with the subject', async ({
      app,
    }) => {
      await app.open();
      await openSubmenu(app, 'More');
      await expect(app.menus.last().getByRole('menuitem')).toHaveText(['Inner', 'Shared inner']);
      await app.item('Shared inner').click();
      await pick(app, 'A', 'Shared outer');
      await pick(app, 'A', 'Green');
      await app.expectLog('inner A', 'outer A', 'Green A');
    });
  });
}

test.describe(() => {
  test.beforeEach(({ app }) => app.goto('composing'));

  test('a component can wrap a menu around the items that it is given', async ({ app }) => {
    await app.open('wrapped');
    await expect(app.items).toHaveText(['Given', 'Red', 'Green', 'Help']);
  });

  test("other content never reaches the page, and the app's queries find an item's", async ({
    app,
    page,
  }) => {
    await app.open();
    await expect(page.getByText('Stray')).toHaveCount(0);
    expect(await page.evaluate(() => kit.page.bold().nativeElement.textContent)).toBe('First');
  });

  test('menuItems lists them while the menu is closed, and tells of each change', async ({ app, page }) => {
    const count = await page.evaluate(() => {
      const { menuItems } = kit.page.menu();
      menuItems.changes.subscribe(() => kit.log(`${menuItems.length}`));
      return menuItems.length;
    });
    expect(count).toBe(8);
    await change(app, () => kit.page.hasExtra.set(true));
    await change(app, () => kit.page.hasExtra.set(false));
    await app.expectLog('9', '8');
  });

  test("an app's own reset of menuItems holds", async ({ app }) => {
    await change(app, () => kit.page.menu().menuItems.reset([kit.page.menu().menuItems.last]));
    await app.open();
    await expect(app.items).toHaveText(['Last']);
  });
});
