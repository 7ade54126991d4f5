import type { Page } from '@playwright/test';
import { expect, test } from '../../support/demo';
import { partsStarted, visit } from '../../support/site';

const scrolled = (page: Page) => page.evaluate(() => Math.round(scrollY));
const variable = (page: Page, name: string) => page.getByRole('textbox', { name: new RegExp(`^${name} `) });
const swatch = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const css = (page: Page) => page.locator('.output code');

for (const width of [1280, 320]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height: 640 } });

    test('keys in the header do not scroll the page', async ({ app, page }) => {
      await visit(page, 'items.html');
      await page.evaluate(() => scrollTo(0, 1500));
      await page.keyboard.type('/disable');
      await app.press('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab');
      await app.frames();
      await expect(page.getByRole('link', { name: 'API', exact: true })).toBeFocused();
      await expect(page.locator(':focus')).toBeInViewport({ ratio: 1 });
      expect(await scrolled(page)).toBe(1500);
    });

    test('a reload and Back keep the question and the place in its results', async ({ page }) => {
      await visit(page, 'search.html');
      await page.keyboard.type('submenu');
      const result = page.getByRole('main').getByRole('link').nth(20);
      await result.scrollIntoViewIfNeeded();
      const place = await scrolled(page);
      expect(place).toBeGreaterThan(500);
      await page.reload();
      await expect(page.getByRole('searchbox')).toHaveValue('submenu');
      await expect.poll(() => scrolled(page)).toBe(place);
      await result.click();
      await page.waitForURL((url) => !url.pathname.includes('search'));
      await page.goBack();
      await expect.poll(() => scrolled(page)).toBe(place);
    });

    test('a reload keeps the place in the theme builder, and what was just typed', async ({ page }) => {
      await visit(page, 'themes.html');
      await expect(page.locator('.previews ul')).toHaveCount(2);
      await variable(page, 'gap').pressSequentially('2em');
      const place = await scrolled(page);
      expect(place).toBeGreaterThan(500);
      await page.reload();
      await expect(variable(page, 'gap')).toHaveValue('2em');
      await expect.poll(() => scrolled(page)).toBe(place);
    });
  });
}

test.describe('the theme builder', () => {
  test.beforeEach(({ page }) => visit(page, 'themes.html'));

  test('keeps a theme while the reader is on other pages, or looks at a linked theme', async ({ page }) => {
    await variable(page, 'radius').fill('3px');
    await page.getByRole('link', { name: 'Styling' }).click();
    await page.getByRole('link', { name: 'Themes', exact: true }).first().click();
    await partsStarted(page);
    await expect(variable(page, 'radius')).toHaveValue('3px');
    await expect(page).toHaveURL(/\?radius=3px$/);
    await visit(page, 'themes.html?gap=1em');
    await expect(css(page)).toHaveText(':root { --context-menu-gap: 1em; }');
    await visit(page, 'themes.html');
    await expect(css(page)).toHaveText(':root { --context-menu-radius: 3px; }');
  });

  test('undoes "Reset all", after a double-click too', async ({ page }) => {
    await variable(page, 'radius').fill('3px');
    await page.getByRole('button', { name: 'Reset all' }).dblclick();
    await expect(variable(page, 'radius')).toHaveValue('');
    await page.getByRole('button', { name: 'Undo the reset' }).click();
    await expect(variable(page, 'radius')).toHaveValue('3px');
    await expect(page.getByRole('button', { name: 'Reset all' })).toBeFocused();
  });

  test('leaves out a value that its variable cannot take', async ({ page }) => {
    for (const [name, value] of [
      ['radius', '12'],
      ['padding', '1px !important'],
      ['gap', 'auto'],
      ['shadow', 'red'],
      ['submenu-arrow', '>'],
      ['animation-duration', '200'],
      ['font-size', '1px; color: red'],
    ]) {
      await variable(page, name).fill(value);
      await expect(variable(page, name)).toHaveAttribute('aria-invalid', 'true');
    }
    await expect(css(page)).not.toContainText('--context-menu');
  });

  test('shows what it copies, for a value with a semicolon and for a bare zero', async ({ page }) => {
    await variable(page, 'radius').fill('20px;');
    await variable(page, 'gap').fill('0');
    await expect(css(page)).toHaveText(':root { --context-menu-radius: 20px; --context-menu-gap: 0px; }');
    await expect(page.locator('.previews ul').first()).toHaveCSS('border-radius', '20px');
  });

  test("gives the divider's swatch the border's colour until it has its own", async ({ page }) => {
    const divider = page.locator('.previews .divider').first();
    await swatch(page, 'border-color, light').fill('#ff0000');
    await expect(swatch(page, 'divider-color, light')).toHaveValue('#ff0000');
    await expect(divider).toHaveCSS('border-top-color', 'rgb(255, 0, 0)');
    await swatch(page, 'divider-color, light').fill('#d9dce3');
    await expect(divider).toHaveCSS('border-top-color', 'rgb(217, 220, 227)');
  });
});
