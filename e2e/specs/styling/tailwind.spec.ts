import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { contrast } from '../../support/looks';
import { expect, GESTURES, test } from '../../support/real-app';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test("Tailwind's utilities alone style a menu and its submenu", async ({ app, page, visit }) => {
  const tailwind = await compile(read('../node_modules/tailwindcss/index.css'));
  await visit('tailwind');
  await page.addStyleTag({ content: tailwind.build(read('real-app/src/pages/tailwind.ts').split(/[\s`]+/)) });
  await GESTURES['Shift+F10'](app, page.getByText('Budget'));
  await expect(app.menus.locator('..')).toHaveCSS('border-radius', '8px');
  await expect(app.item('Open')).toHaveCSS('padding-top', '6px');
  await expect(app.item('Open')).toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect(app.item('Starred')).toHaveCSS('font-weight', '600');
  await expect(app.item('Print')).toHaveCSS('opacity', '0.5');
  await expect(page.getByRole('separator')).toHaveCSS('border-top-width', '1px');
  await app.press('ArrowDown', 'ArrowDown', 'ArrowRight');
  await expect(app.item('Open')).not.toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect(app.item('Mail')).toHaveCSS('color', 'rgb(255, 255, 255)');
  expect(await contrast(app.item('Mail'))).toBeGreaterThan(4.5);
});
