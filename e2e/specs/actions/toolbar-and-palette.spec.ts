import { change } from '../../support/menus';
import type { App } from '../../support/test';
import { button, expect, rightClick, test, withAndWithoutZone } from '../../support/real-app';

const row = (app: App, name: string) => app.page.getByRole('row', { name });
const toolbar = (app: App) => app.page.getByRole('toolbar').getByRole('button');

async function tick(app: App, ...names: string[]): Promise<void> {
  for (const name of names) await app.page.getByRole('checkbox', { name }).click();
}

withAndWithoutZone(() => {
  test.beforeEach(({ visit }) => visit('documents'));

  test('the key, the menu, the toolbar and the palette agree on the records', async ({ app, page }) => {
    await expect(toolbar(app)).toHaveText(['New document']);
    await tick(app, 'Agenda', 'Budget');
    await row(app, 'Diary').press('F2');
    await row(app, 'Budget').press('F2');
    await rightClick(app, row(app, 'Diary'));
    await app.item('Cut').click();
    await rightClick(app, row(app, 'Budget'));
    await expect(app.menus).toHaveAccessibleName('2 documents');
    await app.item('Cut').click();
    await expect(button(app, 'Rename')).toBeDisabled();
    await button(app, 'Copy').click();
    await app.press('Control+k');
    await page.keyboard.type('cop');
    await app.press('Enter');
    await app.expectLog('Cut Diary', 'Cut Agenda,Budget', 'Copy Agenda,Budget', 'Copy Agenda,Budget');
  });

  test('the palette opens from its button too, names the records, and refuses a locked one', async ({
    app,
    page,
  }) => {
    await tick(app, 'Agenda', 'Essay');
    await button(app, 'Commands').click();
    await expect(app.menus).toHaveAccessibleName('2 documents');
    await page.keyboard.type('del');
    await expect(app.item('Delete')).toBeDisabled();
    await app.press('Enter', 'Escape');
    await page.keyboard.type('cut');
    await app.press('Enter');
    await app.expectLog('Cut Agenda,Essay');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(button(app, 'Commands')).toBeFocused();
  });

  test('Starred follows the store while the menu stays open, and a plug-in comes and goes', async ({
    app,
  }) => {
    await tick(app, 'Agenda', 'Budget');
    await rightClick(app, row(app, 'Agenda'));
    for (const state of ['mixed', 'true', 'false']) {
      await expect(app.item('Starred')).toHaveAttribute('aria-checked', state);
      await app.item('Starred').click();
    }
    await change(app, () => kit.page.hasPlugIn.set(true));
    await app.item('Mail').click();
    await button(app, 'Mail').click();
    await change(app, () => kit.page.hasPlugIn.set(false));
    await expect(button(app, 'Mail')).toHaveCount(0);
    await app.expectLog('Mail Agenda,Budget', 'Mail Agenda,Budget');
  });

  test("Delete asks first, spares a selection with a locked file, and a row's button takes that row", async ({
    app,
    page,
  }) => {
    await tick(app, 'Agenda', 'Essay');
    await expect(button(app, 'Delete')).toBeDisabled();
    await row(app, 'Agenda').press('Delete');
    await button(app, 'Delete Agenda').click();
    await expect(page.getByRole('dialog')).toHaveAccessibleName('Delete 1 for good?');
    await button(app, 'Confirm').click();
    await tick(app, 'Essay', 'Budget', 'Diary');
    await row(app, 'Diary').press('Delete');
    await button(app, 'Confirm').click();
    await expect(page.locator('mat-checkbox')).toHaveText(['Contract', 'Essay']);
  });
});
