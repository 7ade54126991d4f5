import { expect, test } from '../../support/test';

test("the first opening brings its styles without restyling the page's elements", async ({
  app,
  page,
  browser,
}) => {
  // Or idle work would bring them first.
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await app.play(() => {
    kit.source.set([kit.item('Copy', { icon: 'star' }), { type: 'checkbox', text: 'Grid' }]);
    document.body.insertAdjacentHTML('beforeend', `<p>${'<b>x</b>'.repeat(2000)}</p>`);
  });
  await app.frames();
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await app.open();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString());
  const counts = traceEvents
    .filter(({ name }) => name === 'UpdateLayoutTree')
    .map(({ args }) => args.elementCount ?? 0);
  expect(Math.max(...counts)).toBeGreaterThan(0);
  expect(Math.max(...counts)).toBeLessThan(100);
});

test("idle work brings the styles, but calls none of the app's functions and shows nothing", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const held: (() => void)[] = [];
    Object.assign(window, { held, requestIdleCallback: (work: () => void) => held.push(work) });
  });
  await app.play(() =>
    kit.source.set(() => {
      kit.log('source');
      return kit.items('Copy');
    }),
  );
  await app.logEvents('opening', 'opened', 'closed');
  await app.row('A').focus();
  const hasStyles = () => page.evaluate(() => document.head.innerHTML.includes('.ngx-contextmenu-host'));
  const seen = async () => [await page.locator('body').ariaSnapshot(), await page.screenshot()];
  const before = await seen();
  expect(await hasStyles()).toBe(false);
  await page.evaluate('while (held.length) held.shift()()');
  expect(await hasStyles()).toBe(true);
  expect(await seen()).toEqual(before);
  await expect(app.row('A')).toBeFocused();
  await app.expectLog();
  await app.open();
  await app.expectLog('opening', 'source', 'opened');
});
