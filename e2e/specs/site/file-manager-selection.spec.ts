import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from '../../support/demo';

const file = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
const selected = (page: Page) =>
  page.getByRole('listitem').filter({ has: page.getByRole('checkbox', { checked: true }) });
const tool = (page: Page, name: string) =>
  page.getByRole('toolbar', { name: 'Selection' }).getByRole('button', { name });
const status = (page: Page) => page.getByRole('main').getByRole('status');

test.beforeEach(({ page }) => page.goto('/demo/'));

test('Shift+click and Ctrl+click select, and a locked file among them disables Delete', async ({
  app,
  page,
}) => {
  await file(page, 'Budget.xlsx').click();
  await file(page, 'Notes.txt').click({ modifiers: ['Shift'] });
  await expect(tool(page, 'Delete')).toBeDisabled();
  await file(page, 'Lease.pdf').click({ modifiers: ['Control'] });
  await expect(tool(page, 'Starred')).toHaveAttribute('aria-pressed', 'mixed');
  await file(page, 'Notes.txt').click({ button: 'right' });
  await app.settled();
  await expect(app.menus).toHaveAccessibleName('3 items');
  expect((await new AxeBuilder({ page }).disableRules('region').analyze()).violations).toEqual([]);
  await app.item('Delete').click();
  await expect(status(page)).toHaveText('Deleted 3 items');
  await expect(file(page, 'Lease.pdf')).toBeFocused();
});

test('keys select, and the toolbar opens "Move to" for the same files', async ({ app, page }) => {
  await file(page, 'Budget.xlsx').focus();
  await app.press('Shift+ArrowDown');
  await expect(file(page, 'Harbour.jpg')).toBeFocused();
  await app.press('Control+End');
  await expect(file(page, 'Rehearsal.mp3')).toBeFocused();
  await app.press('Space');
  await expect(selected(page)).toContainText(['Budget.xlsx', 'Harbour.jpg', 'Rehearsal.mp3']);
  await tool(page, 'Move to').click();
  await app.item('Photos').click();
  await expect(status(page)).toHaveText('Moved 3 items to Photos');
});

test("the palette finds a plug-in's item, and with no selection has only the folder's", async ({
  app,
  page,
}) => {
  await file(page, 'Notes.txt').click();
  await expect(tool(page, 'Compress')).toBeVisible();
  await app.press('Control+k');
  await page.keyboard.type('compr');
  await app.press('Enter');
  await expect(file(page, 'Notes.zip')).toBeVisible();
  await app.press('Escape', 'Control+k');
  await expect(app.items).toContainText(['New folder', 'New text file', 'Sort by', 'Undo']);
  await expect(app.items).toHaveCount(4);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test('taps select, and the sheet names what it is about', async ({ app, page }) => {
    await page.getByRole('checkbox', { name: 'Select Photos' }).tap();
    await file(page, 'Notes.txt').tap();
    await page.getByRole('button', { name: 'Actions for Notes.txt' }).tap();
    await expect(app.menus.getByText('2 items')).toBeInViewport();
    await app.item('Duplicate').tap();
    await expect(selected(page)).toContainText(['Photos 2', 'Notes 2.txt']);
  });
});
