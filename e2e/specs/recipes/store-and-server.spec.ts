import type { Locator, Page, Route } from '@playwright/test';
import { change } from '../../support/menus';
import type { App } from '../../support/test';
import { button, expect, GESTURES, rightClick, test, withAndWithoutZone } from '../../support/real-app';

const row = (app: App, title: string): Locator => app.page.locator('app-issue-row', { hasText: title });

/** Keeps the requests to an address waiting, for the test to answer. */
async function hold(page: Page, path: string): Promise<Route[]> {
  const requests: Route[] = [];
  await page.route(`**/api/${path}`, (route) => requests.push(route));
  return requests;
}

async function answer(requests: Route[], response: Parameters<Route['fulfill']>[0]): Promise<void> {
  await expect.poll(() => requests.length).toBe(1);
  await requests.pop()!.fulfill(response);
}

async function close(app: App): Promise<void> {
  await app.press('Escape');
  await app.expectClosed();
}

// The recipes of docs/recipes.md that come from the issue tracker.
withAndWithoutZone(() => {
  test.beforeEach(async ({ page }) => {
    await page.route('**/api/projects', (route) => route.fulfill({ json: ['Web', 'Phone'] }));
    await page.route('**/api/issues/*/permissions', (route) => route.fulfill({ json: { canDelete: true } }));
  });

  test('a permission is asked for at each opening, and the item waits for it', async ({
    app,
    page,
    visit,
  }) => {
    await visit('tracker');
    const requests = await hold(page, 'issues/2/permissions');
    await rightClick(app, row(app, 'Typo'));
    await expect(app.item('Delete')).toHaveAttribute('aria-busy', 'true');
    await expect(app.item('Delete')).toBeDisabled();
    await answer(requests, { json: { canDelete: false } });
    await expect(app.item('Delete')).not.toHaveAttribute('aria-busy');
    await expect(app.item('Delete')).toBeDisabled();
    await close(app);

    await rightClick(app, row(app, 'Typo'));
    await answer(requests, { status: 500 });
    await expect(app.item('Delete')).not.toHaveAttribute('aria-busy');
    await expect(app.item('Delete')).toBeDisabled();
    expect(await app.takeErrors()).toEqual([expect.stringContaining('500')]);
    await close(app);

    await rightClick(app, row(app, 'Typo'));
    await answer(requests, { json: { canDelete: true } });
    await app.item('Delete').click();
    await expect(row(app, 'Typo')).toHaveCount(0);
    expect(requests).toEqual([]);
  });

  test('a submenu follows its resource through failing and loading', async ({ app, page, visit }) => {
    await page.route('**/api/projects', (route) => route.fulfill({ status: 500 }));
    await visit('tracker');
    await rightClick(app, row(app, 'Leak'));
    await app.item('Move to').click();
    const submenu = app.menus.nth(1);
    await expect(submenu).toHaveText('Could not load');

    const requests = await hold(page, 'projects');
    await change(app, () => kit.page.projects.reload());
    await expect(submenu).toHaveText('Loading…');
    await answer(requests, { json: ['Web', 'Phone'] });
    await app.item('Phone').hover();
    await app.press('Enter');
    await expect(row(app, 'Leak')).toContainText('Leak in Phone');
  });

  test('an open menu follows the store, and acts on its selection', async ({ app, visit }) => {
    await visit('tracker');
    await change(app, () => kit.page.store.selectedIds.set([1, 2]));
    await rightClick(app, row(app, 'Crash'));
    await expect(app.item('Starred')).toHaveAttribute('aria-checked', 'false');
    await change(app, () => kit.page.store.update([{ id: 2 }], { isStarred: true }));
    await expect(app.item('Starred')).toHaveAttribute('aria-checked', 'mixed');
    await app.item('Starred').click();
    expect(await app.page.evaluate(() => [1, 2, 3].map((id) => kit.page.store.isStarred(id)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('a slow action is busy for its record alone, and runs again once it has failed', async ({
    app,
    page,
    visit,
  }) => {
    await visit('tracker');
    const requests = await hold(page, 'issues/1/publish');
    await rightClick(app, row(app, 'Crash'));
    await app.item('Publish').click();
    await app.expectClosed();

    await rightClick(app, row(app, 'Typo'));
    await expect(app.item('Publish')).toBeEnabled();
    await close(app);

    await rightClick(app, row(app, 'Crash'));
    await expect(app.item('Publish')).toHaveAttribute('aria-busy', 'true');
    await expect(app.item('Publish')).toBeDisabled();
    await answer(requests, { status: 500 });
    await expect(page.getByRole('alert')).toHaveText('Crash could not be published.');
    await app.item('Publish').click();
    await answer(requests, { json: {} });
    await expect(page.getByRole('alert')).toBeEmpty();
  });

  test('the empty space has its own menu, and only it clears the selection', async ({ app, page, visit }) => {
    await visit('tracker');
    const openOnEmptySpace = async (): Promise<void> => {
      await page.locator('.list').click({ button: 'right', position: { x: 40, y: 280 } });
      await expect(app.items).toHaveText(['Select all']);
    };
    await openOnEmptySpace();
    await app.item('Select all').click();
    await app.expectClosed();
    await rightClick(app, row(app, 'Crash'));
    await expect(page.getByRole('status')).toHaveText('3 selected');
    await close(app);
    await openOnEmptySpace();
    await expect(page.getByRole('status')).toHaveText('0 selected');
  });

  test('a row that is a trigger by hostDirectives opens by its button and by key', async ({ app, visit }) => {
    await visit('tracker');
    await button(app, 'Actions for Leak').click();
    await app.item('Delete').click();
    await expect(row(app, 'Leak')).toHaveCount(0);
    await app.expectClosed();
    await GESTURES['Shift+F10'](app, row(app, 'Typo'));
    await app.item('Starred').click();
    expect(await app.page.evaluate(() => kit.page.store.isStarred(2))).toBe(true);
  });
});
