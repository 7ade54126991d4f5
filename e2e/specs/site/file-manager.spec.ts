import type { Page } from '@playwright/test';
import { expect, test } from '../../support/demo';
import { box } from '../../support/test';

const file = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
const rightClick = (page: Page, name: string) => file(page, name).click({ button: 'right' });

test.beforeEach(({ page }) => page.goto('/demo/'));

test('Rename focuses a field, which keeps a name that is taken until it is changed', async ({
  app,
  page,
}) => {
  await rightClick(page, 'Notes.txt');
  await app.item('Rename').click();
  const field = page.getByRole('textbox', { name: 'Name' });
  await expect(field).toBeFocused();
  await page.keyboard.type('Ideas');
  await app.press('Enter');
  await expect(file(page, 'Ideas.txt')).toBeFocused();

  await app.press('F2');
  await field.fill('Lease.pdf');
  await app.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Lease.pdf already exists here');
  await expect(field).toHaveValue('Lease.pdf');
  await app.press('Escape');
  await expect(file(page, 'Ideas.txt')).toBeFocused();
});

test("Duplicate works from a row's button, which calls the service", async ({ app, page }) => {
  await page.getByRole('button', { name: 'Actions for Notes.txt' }).click();
  await app.item('Duplicate').click();
  await expect(file(page, 'Notes 2.txt')).toBeFocused();
  await expect(file(page, 'Notes.txt')).toBeVisible();
});

test('Delete works by keyboard, and Undo brings the file back', async ({ app, page }) => {
  await file(page, 'Notes.txt').press('Shift+F10');
  await app.press('End', 'Enter');
  await expect(file(page, 'Notes.txt')).toHaveCount(0);
  await expect(file(page, 'Rehearsal.mp3')).toBeFocused();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(file(page, 'Notes.txt')).toBeVisible();
});

test('Move to puts a file in another folder', async ({ app, page }) => {
  await rightClick(page, 'Harbour.jpg');
  await app.item('Move to').click();
  await app.item('Photos').click();
  await expect(file(page, 'Harbour.jpg')).toHaveCount(0);
  await rightClick(page, 'Photos');
  await app.item('Open').click();
  await expect(page.getByRole('listitem')).toContainText(['Harbour.jpg', 'Lighthouse.jpg', 'Market.jpg']);
});

test('a folder cannot move into itself, and a locked file cannot change', async ({ app, page }) => {
  await rightClick(page, 'Documents');
  await app.item('Move to').click();
  await expect(app.menus.last().getByRole('menuitem', { disabled: false })).toContainText(['Photos']);
  await expect(app.menus.last().getByRole('menuitem', { disabled: true })).toHaveCount(3);
  await app.press('Escape', 'Escape');
  await rightClick(page, 'Lease.pdf');
  await expect(page.getByRole('menuitem', { disabled: true })).toContainText(['Rename', 'Move to', 'Delete']);
});

test("the builder's menu makes a folder and sorts the list", async ({ app, page }) => {
  const button = page.getByRole('button', { name: 'Folder actions' });
  await button.click();
  await app.item('New folder').click();
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Archive');
  await app.press('Enter');
  await expect(page.getByRole('listitem').first()).toHaveAccessibleName('Archive');

  await button.click();
  await app.item('Sort by').click();
  await app.item('Size').click();
  await expect(page.getByRole('listitem').nth(3)).toHaveAccessibleName('Rehearsal.mp3');
});

test('the menu follows the switches for theme and direction', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.getByRole('button', { name: 'Right to left' }).click();
  await rightClick(page, 'Notes.txt');
  await expect(app.menus).toHaveCSS('color-scheme', 'dark');
  await app.item('Move to').click();
  await expect(app.menus).toHaveCount(2);
  expect((await box(app.menus.last())).midX).toBeLessThan((await box(app.menus.first())).x);
});

test('with Shift held, Delete is for good', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Actions for Notes.txt' }).click();
  await expect(app.item('Delete')).toBeVisible();
  await page.keyboard.down('Shift');
  await app.item('Delete for good').click();
  await page.keyboard.up('Shift');
  await expect(page.getByRole('status')).toHaveText('Deleted Notes.txt for good');
  await expect(file(page, 'Notes.txt')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveCount(0);
});

test('shortcuts work with no menu, but not on a locked file, and Back leaves a folder', async ({
  app,
  page,
}) => {
  await file(page, 'Lease.pdf').press('Delete');
  await app.press('ArrowDown');
  await expect(file(page, 'Notes.txt')).toBeFocused();
  await app.press('Delete');
  await expect(page.getByRole('status')).toHaveText('Deleted Notes.txt');
  await app.press('Control+z');
  await expect(file(page, 'Notes.txt')).toBeVisible();
  await expect(file(page, 'Lease.pdf')).toBeVisible();

  await file(page, 'Photos').press('Enter');
  await expect(file(page, 'Lighthouse.jpg')).toBeFocused();
  await expect(page).toHaveURL('/demo/?folder=2');
  await page.goBack();
  await expect(file(page, 'Photos')).toBeVisible();
});

test('search finds a folder to move a file to', async ({ app, page }) => {
  await rightClick(page, 'Notes.txt');
  await page.keyboard.type('invo');
  await app.press('Enter');
  await expect(page.getByRole('main').getByRole('status')).toHaveText('Moved Notes.txt to Invoices');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test("a row's button opens a sheet", async ({ app, page }) => {
    await page.getByRole('button', { name: 'Actions for Notes.txt' }).tap();
    await app.item('Move to').tap();
    await expect(page.getByRole('button', { name: 'Back, Move to' })).toBeVisible();
    await app.item('Photos').tap();
    await expect(page.getByRole('main').getByRole('status')).toHaveText('Moved Notes.txt to Photos');
  });
});
