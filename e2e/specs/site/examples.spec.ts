import type { Locator } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '../../support/demo';

const EXAMPLES = fileURLToPath(new URL('../../../projects/demo/src/examples', import.meta.url));

const rightClick = (card: Locator) =>
  card
    .locator('.target')
    .first()
    .click({ button: 'right', position: { x: 9, y: 9 } });
const clickButton = (card: Locator) => card.getByRole('button').first().click();

/** The examples that do not open by a right-click. */
const GESTURES = {
  'looks/bootstrap': clickButton,
  'placing/dialog': (card: Locator) => clickButton(card).then(() => rightClick(card)),
  'placing/placement': clickButton,
  'service/menu-ref': (card: Locator) => card.getByRole('textbox').click(),
  'triggers/open-on': clickButton,
};

// Listed from the disk, so that an example which the page leaves out fails.
for (const folder of readdirSync(EXAMPLES).filter((name) => !name.includes('.'))) {
  test(`each example in ${folder} opens its menu beside its own source`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto('/demo/#examples');
    for (const file of readdirSync(join(EXAMPLES, folder))) {
      const name = `${folder}/${file.replace(/\.ts$/, '')}`;
      await test.step(name, async () => {
        const card = page.locator(`[id="examples/${name}"]`);
        expect(await card.locator('pre').textContent()).toBe(
          readFileSync(join(EXAMPLES, folder, file), 'utf8'),
        );
        await (GESTURES[name as keyof typeof GESTURES] ?? rightClick)(card);
        await expect(app.items.first()).toBeInViewport();
        await app.press('Escape');
        await app.expectClosed();
        if (name === 'placing/dialog') await app.press('Escape');
      });
    }
  });
}

test('an address leads to its example, which logs what runs', async ({ app, page }) => {
  await page.goto('/demo/#examples/migrating/menu-element');
  const card = page.getByRole('article', { name: 'The HTML menu element' });
  await expect(card).toBeInViewport();
  await card.getByText('By the attribute', { exact: true }).click({ button: 'right' });
  await app.item('Play').click();
  await expect(card.getByRole('log')).toHaveText('Playing');
});

test('neither page scrolls sideways on a phone', async ({ page }) => {
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('/demo/');
  await page.getByRole('listitem').first().waitFor();
  expect(await width()).toBe(320);
  await page.getByRole('link', { name: 'Examples' }).click();
  await page.getByRole('article').first().waitFor();
  expect(await width()).toBe(320);
});
