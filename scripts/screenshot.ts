/** Makes the README's picture, docs/menu.png, by searching a menu in the built demo. */
import { chromium } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { launchOptions } from '../e2e/support/browser';
import { ORIGIN, serveBuilds } from '../e2e/support/server';

const PICTURE = fileURLToPath(new URL('../docs/menu.png', import.meta.url));

const browser = await chromium.launch(launchOptions());
const server = await serveBuilds();
try {
  const page = await browser.newPage({ viewport: { width: 760, height: 1000 }, deviceScaleFactor: 2 });
  await page.goto(`${ORIGIN}/demo/`);
  await page
    .getByRole('listitem', { name: 'Budget.xlsx' })
    .click({ button: 'right', position: { x: 190, y: 16 } });
  await page.keyboard.type('do');
  await page.locator('demo-file-manager').screenshot({ path: PICTURE, animations: 'disabled' });
} finally {
  server.close();
  await browser.close();
}
