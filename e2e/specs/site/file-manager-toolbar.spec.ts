import type { Page } from '@playwright/test';
import { expect, test } from '../../support/demo';
import { axeFaults } from '../../support/site';

const file = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
const toolbar = (page: Page) => page.getByRole('toolbar', { name: 'Selection' });
const tool = (page: Page, name: string) => toolbar(page).getByRole('button', { name });
const status = (page: Page) => page.getByRole('main').getByRole('status');

async function typeName(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type(name);
}

test.beforeEach(({ page }) => page.goto('/demo/'));

test('Delete during a rename deletes the renamed file, and Undo takes back each step', async ({
  app,
  page,
}) => {
  await file(page, 'Notes.txt').click();
  await app.press('F2');
  await typeName(page, 'Ideas');
  await tool(page, 'Delete').click();
  await app.frames();
  await expect(status(page)).toHaveText('Deleted Ideas.txt');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(file(page, 'Ideas.txt')).toBeFocused();
  await app.press('Control+z');
  await expect(file(page, 'Notes.txt')).toBeFocused();
});

test('the shortcuts work after a click in the toolbar', async ({ app, page }) => {
  await file(page, 'Notes.txt').click();
  await tool(page, 'Starred').click();
  await expect(status(page)).toHaveText('Starred Notes.txt');
  await app.press('Control+z');
  await expect(status(page)).toHaveText('Undone');
  await tool(page, 'Starred').click();
  await expect(tool(page, 'Starred')).toBeFocused();
  await app.press('Delete');
  await expect(status(page)).toHaveText('Deleted Notes.txt');
});

test('the toolbar is one tab stop, and the arrows pass over what is disabled', async ({ app, page }) => {
  await file(page, 'Lease.pdf').click();
  await expect(tool(page, 'Compress')).toBeVisible();
  await page.getByRole('button', { name: 'Folder actions' }).press('Tab');
  for (const [name, key] of [
    ['Duplicate', 'ArrowRight'],
    ['Starred', 'ArrowRight'],
    ['Compress', 'ArrowRight'],
    ['Duplicate', 'End'],
    ['Compress', 'ArrowLeft'],
    ['Starred', 'Tab'],
  ]) {
    await expect(tool(page, name)).toBeFocused();
    await app.press(key);
  }
  await expect(page.getByRole('button', { name: '1 selected' })).toBeFocused();
});

test('the palette and the arrows follow right to left', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Right to left' }).click();
  await app.press('Control+k');
  await expect(app.menus).toHaveCSS('direction', 'rtl');
  await app.press('Escape');
  await app.expectClosed();
  await expect(page.getByRole('button', { name: 'Right to left' })).toBeFocused();
  await file(page, 'Notes.txt').click();
  await tool(page, 'Rename').press('ArrowLeft');
  await expect(tool(page, 'Duplicate')).toBeFocused();
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true });

  test('what does not fit is under More', async ({ app, page }) => {
    await page.getByRole('checkbox', { name: 'Select Photos' }).tap();
    await tool(page, 'More').scrollIntoViewIfNeeded();
    for (const button of await toolbar(page).getByRole('button').all())
      await expect(button).toBeInViewport({ ratio: 1 });
    expect(await toolbar(page).evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
    expect(await axeFaults(page)).toEqual([]);
    await tool(page, 'More').tap();
    await app.item('Move to').tap();
    // Documents comes to the same spot, where a tap within 400 ms would be the second of a double tap.
    await page.waitForTimeout(500);
    await app.item('Documents').tap();
    await expect(status(page)).toHaveText('Moved Photos to Documents');
    await app.expectClosed();
    await page.getByRole('checkbox', { name: 'Select Notes.txt' }).tap();
    await tool(page, 'More').tap();
    await app.item('Delete').tap();
    await expect(status(page)).toHaveText('Deleted Notes.txt');
  });

  test('a second rename keeps the first', async ({ app, page }) => {
    for (const [from, to] of [
      ['Notes.txt', 'Ideas'],
      ['Harbour.jpg', 'Quay'],
    ]) {
      await page.getByRole('button', { name: `Actions for ${from}` }).tap();
      await app.item('Rename').tap();
      await app.expectClosed();
      await typeName(page, to);
    }
    await tool(page, 'Rename').tap();
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Quay.jpg');
    await expect(file(page, 'Ideas.txt')).toBeVisible();
  });
});
