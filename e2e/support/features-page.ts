import AxeBuilder from '@axe-core/playwright';
import { type App, expect } from './test';

/** Loads the page that has every feature, and runs `setUp` in it. */
export async function play(app: App, setUp: () => unknown = () => undefined, query = ''): Promise<void> {
  await app.goto('features', query);
  await app.row('A').waitFor();
  await app.page.evaluate(setUp);
  await app.frames();
}

/** A popup is in no landmark, which is all that the rule `region` asks. */
export async function expectAccessible({ page }: App): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().disableRules('region').analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

/** Opens a menu in a modal dialog in a shadow root, on a page that allows no styles but Angular's. */
export async function openInShadowRoot(app: App, options: object): Promise<void> {
  await app.page.route(/\/fixture\/\?/, async (route) => {
    const html = await (await route.fetch()).text();
    const body = html
      .replace('<test-page', '<test-page ngCspNonce="abc"')
      .replace('<style', '<style nonce="abc"');
    await route.fulfill({
      body,
      contentType: 'text/html',
      headers: { 'Content-Security-Policy': "style-src 'nonce-abc'" },
    });
  });
  await play(app);
  await app.page.evaluate((options) => {
    const root = document.querySelector('#stage')!.attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog><p data-testid="inner">In a dialog</p></dialog>';
    root.querySelector('dialog')!.showModal();
    kit.service.attach(root.querySelector('p')!, kit.items('Copy', 'Paste'), options);
  }, options);
  await app.open('inner');
}
