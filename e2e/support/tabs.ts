import type { Page } from '@playwright/test';

/**
 * Collects the addresses that the page asks the browser to open in a new tab. The tab itself cannot be asked:
 * under Playwright, headless Chromium 147 often crashes one that opens in the background, from any link.
 */
export async function watchNewTabs(page: Page): Promise<Set<string>> {
  const addresses = new Set<string>();
  const session = await page.context().newCDPSession(page);
  session.on('Page.windowOpen', ({ url }) => addresses.add(url));
  session.on('Page.frameRequestedNavigation', ({ url, disposition }) => {
    if (disposition === 'newTab') addresses.add(url);
  });
  await session.send('Page.enable');
  return addresses;
}
