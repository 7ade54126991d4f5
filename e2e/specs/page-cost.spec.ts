import { expect, test } from '../support/test';

test("the first opening brings its styles without restyling the page's elements", async ({
  app,
  page,
  browser,
}) => {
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
