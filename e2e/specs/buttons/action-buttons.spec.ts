import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { change } from '../../support/menus';
import { type App, expect, test } from '../../support/test';

function control(app: App, bar: string, name: string): Locator {
  return app.row(bar).locator('button, a').filter({ hasText: name });
}

for (const [bar, query] of [
  ['plain', ''],
  ['plain', 'zone'],
  ['material', ''],
  ['anchors', ''],
]) {
  test.describe(`contextMenuAction: ${bar} ${query}`, () => {
    test.beforeEach(({ app }) => app.goto('action-buttons', query));

    test('runs by click, Enter and Space, and tells its keys', async ({ app }) => {
      const copy = control(app, bar, 'Copy');
      await expect(copy).toHaveRole('button');
      await expect(copy).toHaveAttribute('aria-keyshortcuts', 'Control+C');
      await copy.click();
      await app.press('Enter', 'Space');
      await app.expectLog('Copy a', 'Copy a', 'Copy a');
    });

    test('is disabled while its action is', async ({ app }) => {
      await expect(control(app, bar, 'Paste')).toBeDisabled();
      await control(app, bar, 'Paste').click({ force: true });
      await change(app, () => kit.page.isAllowed.set(false));
      await expect(control(app, bar, 'Copy')).toBeDisabled();
      await change(app, () => kit.page.isAllowed.set(true));
      await expect(control(app, bar, 'Copy')).toBeEnabled();
      await app.expectLog();
    });

    test('keeps focus when its own run disables it', async ({ app }) => {
      const lock = control(app, bar, 'Lock');
      await lock.press('Enter');
      await expect(lock).toHaveAttribute('aria-disabled', 'true');
      await app.frames();
      await expect(lock).toBeFocused();
      await app.press('Tab');
      await expect(control(app, bar, 'Save')).toBeFocused();
      await expect(lock.and(app.page.locator(':disabled'))).toHaveCount(bar === 'anchors' ? 0 : 1);
    });

    test('is busy until its promise settles, and can be given focus back meanwhile', async ({
      app,
      page,
    }) => {
      const save = control(app, bar, 'Save');
      await save.press('Enter');
      await expect(save).toHaveAttribute('aria-busy', 'true');
      await app.press('Enter');
      await page.getByLabel('Name').focus();
      await app.frames();
      await save.focus();
      await expect(save).toBeFocused();
      await change(app, () => kit.page.finishSaving());
      await expect(save).not.toHaveAttribute('aria-busy');
      await expect(save).toBeEnabled();
      await app.expectLog('Save');
    });

    test('a checkbox is pressed, not pressed or mixed', async ({ app }) => {
      const star = control(app, bar, 'Star');
      await expect(star).toHaveAttribute('aria-pressed', 'false');
      await star.click();
      await expect(star).toHaveAttribute('aria-pressed', 'true');
      await change(app, () => kit.page.selection.set(['a', 'b']));
      await expect(star).toHaveAttribute('aria-pressed', 'mixed');
    });

    test('follows a link', async ({ app, page }) => {
      await control(app, bar, 'View').click();
      await expect(page).toHaveURL(/#a$/);
      const download = page.waitForEvent('download');
      await control(app, bar, 'Get').click();
      expect((await download).suggestedFilename()).toBe('a.txt');
    });
  });
}

test.describe('contextMenuAction', () => {
  test.beforeEach(({ app }) => app.goto('action-buttons'));

  test('an anchor has its address only while it is enabled, and keeps focus', async ({ app }) => {
    const view = control(app, 'anchors', 'View');
    await expect(view).toHaveAttribute('href', '#a');
    await view.focus();
    await change(app, () => kit.page.isAllowed.set(false));
    await expect(view).not.toHaveAttribute('href');
    await expect(view).toHaveRole('link');
    await expect(view).toBeFocused();
  });

  test('a double-click runs a destructive action once, and any other twice', async ({ app }) => {
    await control(app, 'plain', 'Delete').dblclick();
    await control(app, 'plain', 'Copy').dblclick();
    await app.expectLog('Delete a', 'Copy a', 'Copy a');
  });

  test('a held Enter runs it once', async ({ app, page }) => {
    await control(app, 'plain', 'Delete').focus();
    await page.keyboard.down('Enter');
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await app.expectLog('Delete a');
  });

  test('with contextMenuButton, a parent opens its children', async ({ app }) => {
    await control(app, 'plain', 'Share').click();
    await app.item('Mail').click();
    await app.expectLog('Mail a');
  });

  test('axe finds nothing', async ({ page }) => {
    expect((await new AxeBuilder({ page }).include('test-page').analyze()).violations).toEqual([]);
  });

  test('no action is a disabled button, and an item is an error @development', async ({ app, page }) => {
    await expect(page.getByRole('button', { name: 'Spare' })).toBeDisabled();
    await change(app, () => kit.page.spare.set(kit.item('Copy')));
    await change(app, () => kit.page.spare.set(null));
    expect(await app.takeErrors()).toContainEqual(
      expect.stringContaining('[contextMenuAction] takes an action'),
    );
  });
});
