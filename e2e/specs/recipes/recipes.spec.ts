import { change, menuOnRightClick } from '../../support/menus';
import {
  box,
  button,
  expect,
  GESTURES,
  near,
  rightClick,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

// What docs/recipes.md promises, beyond what the other files here show of the same pages.
withAndWithoutZone(() => {
  test('a table acts on the whole selection, or on a row outside it alone', async ({ app, page, visit }) => {
    await visit('table');
    const cells = page.getByRole('cell');
    await cells.nth(0).click();
    await cells.nth(1).click();
    await rightClick(app, cells.nth(1));
    await expect(app.items.first()).toHaveText('Delete 2 selected');
    await app.press('Escape');
    await app.expectClosed();
    await rightClick(app, cells.nth(2));
    await app.item('Delete 1 selected').click();
    await expect(cells).toHaveText(['Agenda', 'Budget']);
  });

  test('a tree gives a folder and a file their own menus', async ({ app, page, visit }) => {
    await visit('tree');
    const node = (name: string) => page.getByRole('treeitem', { name });
    await rightClick(app, node('Reports'));
    await app.item('New file').click();
    await node('Reports').press('ArrowRight');
    await GESTURES['the Menu key'](app, node('Budget'));
    await app.press('Enter');
    await app.expectLog('New file Reports', 'Open Budget');
  });

  test("a tab's menu closes that tab, and its content keeps the browser's menu", async ({
    app,
    page,
    visit,
  }) => {
    await visit('tabs');
    expect(await menuOnRightClick(app, page.getByText('The text of Agenda'))).toBe('browser');
    await rightClick(app, page.getByRole('tab', { name: 'Budget' }));
    await app.item('Close').click();
    await expect(page.getByRole('tab')).toHaveText(['Agenda', 'Contract']);
  });

  test('Enter follows a routerLink in an item', async ({ app, page, visit }) => {
    await visit('mail');
    await GESTURES['the Menu key'](app, page.getByText('Budget'));
    await app.press('Enter');
    await expect(page.getByRole('heading')).toHaveText('Message 2');
  });

  test('a sorted grid gives the record that the row shows', async ({ app, page, visit }) => {
    await visit('grid');
    const header = page.getByRole('columnheader', { name: 'Name' });
    await header.click();
    await expect(header).toHaveAttribute('aria-sort', 'ascending');
    await header.click();
    const first = page.locator('[row-index="0"]').getByRole('gridcell', { name: 'Contract' });
    await rightClick(app, first);
    await app.item('Open').click();
    await app.expectLog('Open Contract');
  });

  test("ag-grid's cellContextMenu comes after the browser's event is over", async ({ app, page, visit }) => {
    await visit('grid');
    await page.evaluate(() =>
      kit.page.api.setGridOption('onCellContextMenu', ({ event }: { event: Event }) =>
        kit.log(event.eventPhase === Event.NONE ? 'over' : 'in time'),
      ),
    );
    const cell = page.getByRole('gridcell', { name: 'Budget' });
    // Alt keeps our trigger out of it, which would stop the event at the cell.
    await cell.click({ button: 'right', modifiers: ['Alt'] });
    await app.expectLog('over');
  });

  test('a map gets its marker where the menu was opened', async ({ app, visit }) => {
    await visit('map');
    await app.openAt(500, 300);
    await app.item('Add a marker').click();
    expect(await box(button(app, 'New'))).toMatchObject({ midX: near(500), midY: near(300) });
  });

  test('an editor cuts, copies and pastes', async ({ app, context, page, visit }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await visit('editor');
    const editor = page.getByRole('textbox', { name: 'Agenda' });
    const firstLine = editor.locator('.cm-line').first();
    const run = async (name: string) => {
      await GESTURES['Shift+F10'](app, editor);
      await app.item(name).click();
      await app.expectClosed();
    };
    await editor.press('Shift+End');
    await run('Cut');
    await expect(firstLine).toHaveText('');
    await run('Paste');
    await expect(firstLine).toHaveText('Agenda');
    await app.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await run('Copy');
    await app.press('End');
    await run('Paste');
    await expect(firstLine).toHaveText('Agendada');
  });

  test('a row that drags with the left button has its menu on the right one', async ({
    app,
    page,
    visit,
  }) => {
    await visit('board');
    const cards = page.getByRole('main').getByRole('listitem');
    await cards.first().hover();
    await page.mouse.down();
    await page.mouse.move(500, 230, { steps: 5 });
    await page.mouse.up();
    await expect(cards).toHaveText(['Budget', 'Contract', 'Agenda']);
    await rightClick(app, cards.last());
    await app.item('Open').click();
    await app.expectLog('Open Agenda');
  });

  test('text follows the language while open, and the name at the next opening', async ({
    app,
    page,
    visit,
  }) => {
    await visit('translation');
    await rightClick(app, page.getByText('Budget'));
    await change(app, () => kit.page.language.set('de'));
    await expect(app.items).toHaveText(['Öffnen']);
    await app.press('Escape');
    await app.expectClosed();
    await rightClick(app, page.getByText('Budget'));
    await expect(app.menus).toHaveAccessibleName('Aktionen');
  });
});
