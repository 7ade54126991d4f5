import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../../support/demo';
import { axeFaults, partsStarted, readSite, SITE, visit } from '../../support/site';
import { box } from '../../support/test';

const card = (page: Page, name: string) => page.locator(`[id="examples/${name}"]`);
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

test.describe('reading', () => {
  test('keys alone skip the header, open a source and copy it, and run its example', async ({
    app,
    page,
    context,
  }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await visit(page, 'builder.html');
    await app.press('Tab', 'Enter', 'Tab');
    await expect(page.getByRole('main').getByRole('button', { name: 'Copy' }).first()).toBeFocused();
    await app.press('Tab', 'Tab', 'Shift+F10');
    await expect(app.items.first()).toBeFocused();
    await app.press('Escape');
    await card(page, 'builder/builder').locator('summary').press('Enter');
    await app.press('Tab', 'Enter');
    await expect(page.getByRole('button', { name: 'Copied' })).toBeFocused();
    expect(await clipboard(page)).toBe(
      readFileSync(
        new URL('../../../projects/demo/src/examples/builder/builder.ts', import.meta.url),
        'utf8',
      ),
    );
    await app.expectClosed();
    expect(await axeFaults(page)).toEqual([]);
  });

  test('a reload, Back and Forward keep the place, the theme and the direction', async ({ page }) => {
    const heading = page.getByRole('heading', { name: 'Custom content' });
    await visit(page, 'items.html');
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await page.getByRole('button', { name: 'Right to left' }).click();
    await heading.scrollIntoViewIfNeeded();
    const { y } = await box(heading);
    const expectSame = async () => {
      await partsStarted(page);
      await expect.poll(async () => Math.abs((await box(heading)).y - y)).toBeLessThan(20);
      await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
      await expect(page.locator('.target').first()).toHaveCSS('direction', 'rtl');
    };
    await page.reload();
    await expectSame();
    await page.evaluate(() => location.assign('search.html'));
    await expect(page.getByRole('button', { name: 'Dark theme' })).toHaveAttribute('aria-pressed', 'true');
    await page.waitForURL(/search/);
    await page.goBack();
    await expectSame();
    await page.goForward();
    await expect(page.getByRole('heading', { name: 'Search' })).toBeVisible();
  });

  test('an example that is slow to load holds up nothing else', async ({ app, page }) => {
    const chunk = readdirSync(SITE).find(
      (name) => name.endsWith('.js') && readSite(name).includes('"demo-arrays"'),
    );
    await page.route(`**/${chunk}`, () => undefined);
    await page.goto('/demo/items.html', { waitUntil: 'domcontentloaded' });
    await card(page, 'items/checks').locator('.target').click({ button: 'right' });
    await app.settled();
    await expect(card(page, 'items/arrays').locator('.target')).toHaveCount(0);
    await expect(card(page, 'items/arrays').locator('pre')).toContainText('ArraysExample');
  });

  test('search finds the manual, the examples and the API, and Back keeps the query', async ({ page }) => {
    const field = page.getByRole('searchbox');
    const results = page.getByRole('main').getByRole('link');
    await visit(page, 'lazy-loading.html');
    await field.fill('bottom sheet');
    await field.press('Enter');
    await expect(results.first()).toHaveText('Bottom sheet');
    await field.fill('chained');
    await expect(results.first()).toHaveText('Chained items');
    await field.fill('zzzz');
    await expect(page.getByRole('status')).toHaveText('No results');
    await field.fill('longpressdel');
    await results.first().click();
    await expect(page.locator(':target')).toContainText('Default: 500');
    await expect(page.locator(':target')).toBeInViewport();
    await page.goBack();
    await expect(field).toHaveValue('longpressdel');
  });
});

test('the theme builder changes the real menu, light and dark, and its CSS outlasts a reload', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page, 'themes.html');
  await page.getByLabel('background, dark', { exact: true }).fill('#102030');
  await page.getByRole('textbox', { name: /^radius/ }).fill('3px');
  await page.getByRole('textbox', { name: /^padding/ }).fill('calc(1px');
  await expect(page.getByText('Left out, as CSS does not take it')).toHaveCount(1);
  for (const [scheme, color] of [
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(16, 32, 48)'],
  ]) {
    const preview = page.getByRole('button', { name: `Open the ${scheme} menu` });
    await expect(preview.locator('ul')).toHaveCSS('background-color', color);
    await preview.press('Enter');
    await expect(app.menus).toHaveCSS('background-color', color);
    await expect(app.menus).toHaveCSS('border-radius', '3px');
    await app.press('Escape');
    await expect(app.menus).toHaveCount(0);
  }
  await page.reload();
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  expect(await clipboard(page)).toBe(
    ':root {\n  --context-menu-background: light-dark(#ffffff, #102030);\n  --context-menu-radius: 3px;\n}',
  );
});

test.describe('the examples', () => {
  test('"The open menu" suggests again after a pick', async ({ app, page }) => {
    await visit(page, 'service.html');
    const field = page.getByRole('textbox', { name: 'Fruit' });
    await field.click();
    await app.item('pear').click();
    await app.expectClosed();
    await app.press('Control+a');
    await page.keyboard.type('apr');
    await expect(app.items).toHaveText(['apricot']);
    await expect(field).toBeFocused();
  });

  test('those that listen for the event open by keyboard too, and "Events" shows a whole opening', async ({
    app,
    page,
  }) => {
    await visit(page, 'service.html');
    for (const name of ['show', 'coordinates', 'events']) {
      await card(page, `service/${name}`).locator('.target').press('Shift+F10');
      await expect(app.items.first()).toBeFocused();
      await app.press('Enter');
      await app.expectClosed();
    }
    await expect(card(page, 'service/events').getByRole('log')).toHaveText(
      /^opening.*opened.*executed.*closed execute$/,
    );
  });

  test('Bootstrap follows the dark switch, and the theme none has a background', async ({ app, page }) => {
    await visit(page, 'styling.html');
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await page.getByRole('button', { name: 'Bootstrap' }).click();
    await expect(app.menus).toHaveCSS('background-color', 'rgb(33, 37, 41)');
    await expect(app.menus).toHaveCSS('border-top-width', '1px');
    await app.press('Escape');
    await app.expectClosed();
    await page.getByRole('combobox', { name: 'Theme' }).selectOption('none');
    await card(page, 'looks/themes').locator('.target').click({ button: 'right' });
    await expect(app.menus).toHaveCSS('background-color', /^rgb\(/);
  });

  test('the canvas is marked in its middle by keyboard, and at the pointer by mouse', async ({
    app,
    page,
  }) => {
    await visit(page, 'examples.html');
    const canvas = page.getByRole('img', { name: 'A canvas to mark' });
    await canvas.press('Shift+F10');
    await expect(app.items.first()).toHaveText('Mark 120, 60');
    await app.press('Escape');
    await app.expectClosed();
    await canvas.click({ button: 'right', position: { x: 30, y: 20 } });
    await expect(app.items.first()).toHaveText(/^Mark (29|30|31), (19|20|21)$/);
  });

  test('"Shared items" and "Defaults and wording" show what they name', async ({ app, page }) => {
    await visit(page, 'examples.html');
    for (const [target, item, line] of [
      ['A song', 'Cut', 'Cut the song'],
      ['A photo', 'Help', 'Help for the photo'],
    ]) {
      await card(page, 'template/shared-items')
        .locator('.target', { hasText: target })
        .click({ button: 'right' });
      await app.item(item).click();
      await expect(card(page, 'template/shared-items').getByRole('log')).toContainText(line);
      await app.expectClosed();
    }
    await card(page, 'looks/defaults').locator('.target').click({ button: 'right' });
    await expect(app.items.first()).toContainText('Maj+O');
    await page.getByPlaceholder('Rechercher').fill('zz');
    await expect(app.menus).toContainText('Aucun résultat');
  });

  test('a disabled button looks it', async ({ page }) => {
    await visit(page, 'examples.html');
    const toolbar = card(page, 'actions/toolbar');
    await expect(toolbar.getByRole('button', { name: 'Reset' })).toHaveCSS('opacity', '0.45');
    await expect(toolbar.getByRole('button', { name: 'Zoom in' })).toHaveCSS('opacity', '1');
  });

  test('a router link stays on its page', async ({ app, page }) => {
    await visit(page, 'features.html');
    await card(page, 'features/router').locator('.target').click({ button: 'right' });
    await app.item('By week').click();
    await expect(page.getByText('View: week')).toBeInViewport();
    await expect(page).toHaveURL('/demo/features.html?view=week');
  });
});
