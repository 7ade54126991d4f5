// Each app has one test, for before its migration and after.
import { expect, type Locator, type Page } from '@playwright/test';
import { item, rightClick, test } from '../support/page';
import { serveStatic } from '../support/servers';
import { runsBefore, WORKSPACES } from '../support/workspaces';

/** The borders that are drawn on an element and around it. */
const framesAround = (target: Locator) =>
  target.evaluate((element) => {
    const frames = [];
    for (let at: Element | null = element; at; at = at.parentElement) {
      const { borderTopWidth: border, paddingTop: padding } = getComputedStyle(at);
      if (border !== '0px') frames.push({ border, padding });
    }
    return frames;
  });

/** The nearest background that an element's text is drawn on. */
const backgroundOf = (target: Locator) =>
  target.evaluate((element) => {
    let at: Element | null = element;
    while (at && getComputedStyle(at).backgroundColor === 'rgba(0, 0, 0, 0)') at = at.parentElement;
    return at && getComputedStyle(at).backgroundColor;
  });

async function useAppOfFork(page: Page) {
  const status = page.getByRole('status');
  const menu = page.getByRole('menu');
  const openOn = async (name: string) => {
    await rightClick(page, name);
    // The fork draws `[disabled]` predicates for the previous subject until the pointer comes in.
    await item(page, `Copy ${name}`).hover();
  };

  await openOn('locked.txt');
  await expect(menu).toHaveCSS('background-color', 'rgb(255, 248, 220)');
  await expect(page.getByRole('log')).toHaveText('Last opened on locked.txt');
  expect(await framesAround(menu)).toEqual([{ border: '3px', padding: '4px' }]);
  await expect(item(page, 'Delete')).toBeDisabled();
  await expect(item(page, 'Paste')).toBeDisabled();
  await item(page, 'Copy locked.txt').click();
  await expect(status).toHaveText('Copied locked.txt');

  await openOn('free.txt');
  await expect(item(page, 'Paste')).toBeEnabled();
  await item(page, 'Delete').click();
  await expect(status).toHaveText('Deleted free.txt by click');

  await openOn('free.txt');
  await item(page, 'Rename').click();
  await expect(status).toHaveText('Renamed free.txt');

  await openOn('locked.txt');
  await item(page, 'Archive').click();
  await expect(status).toHaveText('Archived locked.txt');

  await page.getByText('locked.txt', { exact: true }).focus();
  await page.keyboard.press('Tab');
  await expect(page.getByText('free.txt', { exact: true })).toBeFocused();

  await page.getByRole('button', { name: 'From code' }).click();
  await expect(item(page, 'Copy free.txt')).toBeVisible();
  await expect(status).toHaveText('Open: true');
  const { x, y } = (await menu.boundingBox())!;
  expect(Math.hypot(x - 300, y - 200)).toBeLessThan(4);
  await page.evaluate(() => window.dispatchEvent(new Event('offline')));
  await expect(menu).toHaveCount(0);
  await expect(status).toHaveText('Open: false');

  await page.getByRole('button', { name: 'More' }).click();
  await item(page, 'Pin').click();
  await expect(status).toHaveText('Pinned the toolbar');
}

async function useAppOfOriginal(page: Page) {
  const status = page.getByRole('status');
  // The original's items have no role of their own.
  const row = (text: string) => page.locator('.ngx-contextmenu a', { hasText: text });

  await rightClick(page, 'locked.txt');
  await expect(row('Share')).toHaveCSS('color', 'rgb(238, 238, 238)');
  expect(await backgroundOf(row('Share'))).toBe('rgb(51, 51, 51)');
  await expect(row('Delete').locator('..')).toContainClass('disabled');
  await row('Copy locked.txt').click();
  await expect(status).toHaveText('Copied locked.txt');

  await rightClick(page, 'free.txt');
  // On today's CDK, the old package opens a submenu over its item, which Playwright takes for a miss.
  await row('Share').hover({ force: true });
  await row('By mail').click();
  await expect(status).toHaveText('Mailed free.txt');

  await page.getByRole('button', { name: 'From code' }).click();
  await row('Delete').click();
  await expect(status).toHaveText('Deleted the folder');

  await test.step('`show` has told of each trigger, the submenu and the call', () =>
    expect(page.getByRole('log')).toHaveText('locked.txt, free.txt, free.txt, the folder'));
}

for (const workspace of WORKSPACES) {
  for (const from of workspace.migratesFrom) {
    for (const time of runsBefore(workspace, from) ? (['before', 'after'] as const) : (['after'] as const)) {
      test(`${workspace.name}: the app on ${from} works ${time} the migration`, async ({ page, serve }) => {
        await serve(serveStatic(workspace, `${from}-${time}`));
        await page.goto('/');
        await (from === 'fork' ? useAppOfFork : useAppOfOriginal)(page);
      });
    }
  }
}
