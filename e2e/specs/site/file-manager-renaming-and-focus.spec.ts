import type { Page } from '@playwright/test';
import { expect, test } from '../../support/demo';
import { box } from '../../support/test';

const file = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
const status = (page: Page) => page.getByRole('status');

async function typeName(page: Page, of: string, name: string): Promise<void> {
  await file(page, of).press('F2');
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.type(name);
}

test.beforeEach(({ page }) => page.goto('/demo/'));

test('a press that ends a rename acts on the file that was pressed', async ({ app, page }) => {
  await typeName(page, 'Budget.xlsx', 'Zoo');
  await file(page, 'Harbour.jpg').hover();
  await page.mouse.down();
  await app.frames();
  await expect(page.locator('li:hover')).toHaveAccessibleName('Harbour.jpg');
  await page.mouse.up();
  await expect(page.getByRole('listitem').last()).toHaveAccessibleName('Zoo.xlsx');
  await expect(file(page, 'Harbour.jpg')).toBeFocused();
  await app.press('Delete');
  await expect(status(page)).toHaveText('Deleted Harbour.jpg');
});

test("Tab ends a rename on its row, an IME's Enter does not, and the arrows work after Undo", async ({
  app,
  page,
}) => {
  await typeName(page, 'Budget.xlsx', 'Zoo');
  const input = await page.context().newCDPSession(page);
  await input.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await app.frames();
  await expect(page.getByRole('textbox')).toBeFocused();
  await app.press('Tab');
  await expect(file(page, 'Zoo.xlsx')).toBeFocused();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(file(page, 'Budget.xlsx')).toBeFocused();
  await app.press('ArrowDown');
  await expect(file(page, 'Harbour.jpg')).toBeFocused();
});

test('a double-click opens one level, and Back focuses the folder just left', async ({ page }) => {
  await page.getByText('Documents').dblclick();
  await expect(file(page, 'Invoices')).toBeFocused();
  await page.goBack();
  await file(page, 'Photos').dblclick();
  await expect(file(page, 'Market.jpg')).toBeVisible();
  await page.goBack();
  await expect(file(page, 'Photos')).toBeFocused();
});

test('an address that names a file, or nothing, says so', async ({ page }) => {
  await page.goto('/demo/?folder=10');
  await expect(page.getByRole('alert')).toHaveText('Lighthouse.jpg is a file, so this is its folder.');
  await expect(file(page, 'Market.jpg')).toBeVisible();
  await page.goto('/demo/?folder=99');
  await expect(page.getByRole('alert')).toContainText('That folder is not here');
});

test('keys on a locked file say why nothing happens, and a move says what it renamed', async ({
  app,
  page,
}) => {
  await file(page, 'Lease.pdf').press('F2');
  await expect(status(page)).toHaveText('Lease.pdf is locked');
  await app.press('ArrowUp');
  await typeName(page, 'Harbour.jpg', 'Market');
  await app.press('Enter');
  await file(page, 'Market.jpg').click({ button: 'right' });
  await app.item('Move to').click();
  await app.item('Photos').click();
  await expect(status(page)).toHaveText('Moved Market.jpg to Photos, as Market 2.jpg');
});

test("a row's button tells that its menu is open, and a second click closes it", async ({ app, page }) => {
  const button = page.getByRole('button', { name: 'Actions for Photos' });
  await button.click();
  await app.settled();
  await expect(button).toHaveAttribute('aria-expanded', 'true');
  await button.click();
  await app.expectClosed();
  await expect(button).toHaveAttribute('aria-expanded', 'false');
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true });

  test('a double tap anywhere on a row opens one level', async ({ app, page }) => {
    await file(page, 'Documents').scrollIntoViewIfNeeded();
    const { x, midY } = await box(file(page, 'Documents'));
    const input = await page.context().newCDPSession(page);
    const start = Date.now() / 1000;
    // The times are given, so a busy machine does not make two taps of it.
    for (const timestamp of [start, start + 0.2]) {
      await input.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [{ x: x + 170, y: midY }],
        timestamp,
      });
      await input.send('Input.dispatchTouchEvent', {
        type: 'touchEnd',
        touchPoints: [],
        timestamp: timestamp + 0.04,
      });
      await expect(file(page, 'Invoices')).toBeVisible();
    }
    await app.frames();
    await expect(page).toHaveURL('/demo/?folder=1');
  });

  test('the reason for a refused name is on screen', async ({ app, page }) => {
    await typeName(page, 'Documents', 'Photos');
    await app.press('Enter');
    await expect(status(page)).toHaveText('Photos already exists here');
    await expect(status(page)).toBeInViewport({ ratio: 1 });
  });
});
