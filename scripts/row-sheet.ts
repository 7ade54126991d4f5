/** Draws each kind of row under each kind of page into one sheet, out/row-sheet.png, for a person to look over. */
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser';
import { ORIGIN, serveBuilds } from '../e2e/support/server';

const ICON_FONTS = 'css=fontawesome/css/all.css&css=material-icons/filled.css';
const PAGES = {
  Bare: '',
  'Bootstrap 3': 'css=bootstrap3/bootstrap.css&css=themes/bootstrap3.css',
  'Bootstrap 5, useBootstrap4': 'css=bootstrap5/bootstrap.css',
  Tailwind: 'css=tailwind/preflight.css',
  Material: 'css=material/azure-blue.css&css=themes/material.css',
  PrimeNG: 'primeng&css=themes/primeng.css',
};
const MODES = ['light', 'dark', 'rtl'];
const MENUS = ['columns', 'inline', 'data'];

/** Material's prebuilt themes are light or dark, not both. */
const inMode = (query: string, mode: string): string =>
  mode === 'dark' ? query.replace('azure-blue', 'cyan-orange') : query;

function applyMode(mode: string): void {
  const { documentElement: root, body } = document;
  const scheme = mode === 'dark' ? 'dark' : 'light';
  root.className = scheme;
  root.dataset['bsTheme'] = scheme;
  root.style.colorScheme = scheme;
  root.dir = mode === 'rtl' ? 'rtl' : 'ltr';
  root.style.setProperty('--context-menu-max-width', '380px');
  body.style.background = 'Canvas';
  // Bootstrap gives the fixture's `.row` negative margins, which would scroll the page.
  body.style.padding = '0 20px';
}

async function shoot(page: Page, menu: string): Promise<string> {
  await page.getByTestId(menu).press('Shift+F10');
  await page.evaluate(() => document.fonts.ready);
  const image = await page.getByRole('menu').screenshot();
  await page.keyboard.press('Escape');
  return `<img src="data:image/png;base64,${image.toString('base64')}">`;
}

const server = await serveBuilds();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  const cells: string[] = [];
  for (const mode of MODES) {
    for (const [name, query] of Object.entries(PAGES)) {
      await page.goto(`${ORIGIN}/fixture/?page=rows&${ICON_FONTS}&${inMode(query, mode)}`);
      await page.locator('body[data-ready]').waitFor({ state: 'attached' });
      await page.evaluate(applyMode, mode);
      if (name.includes('useBootstrap4')) await page.evaluate('kit.page.useBootstrap4.set(true)');
      let cell = `<b>${name}, ${mode}</b>`;
      for (const menu of MENUS) cell += await shoot(page, menu);
      cells.push(`<div style="display: grid; gap: 8px; place-content: start">${cell}</div>`);
    }
  }
  const columns = `repeat(${Object.keys(PAGES).length}, 390px)`;
  await page.goto('about:blank');
  await page.setContent(
    `<body style="display: grid; grid-template-columns: ${columns}; gap: 24px 0; background: #ccc">${cells.join('')}`,
  );
  await page.screenshot({ path: 'out/row-sheet.png', fullPage: true });
  console.log('Wrote out/row-sheet.png');
} finally {
  await browser.close();
  server.close();
}
