import { styleOf } from '../../support/looks';
import { box, expect, test } from '../../support/test';

test.describe('split', () => {
  test.use({ hasTouch: true });
  test.beforeEach(({ app }) => app.goto('rows'));

  test('runs on click, tap, Enter and Space', async ({ app }) => {
    const paste = app.item('Paste');
    for (const run of [
      () => paste.click(),
      () => paste.tap(),
      () => app.press('p', 'Enter'),
      () => paste.hover().then(() => app.press('Space')),
    ]) {
      await app.open('columns');
      await run();
      await app.expectClosed();
    }
    await app.expectLog('Paste', 'Paste', 'Paste', 'Paste');
  });

  for (const dir of ['ltr', 'rtl']) {
    test(`opens by the forward key, by hover and by its arrow, which is set apart (${dir})`, async ({
      app,
      page,
    }) => {
      await page.evaluate((dir) => (document.dir = dir), dir);
      await app.open('columns');
      await app.freezeTime();
      expect(await styleOf(app.item('Paste'), 'border-inline-start-width', '::after')).toBe('1px');
      const { x, right, midX, midY } = await box(app.item('Paste'));
      const onArrow = dir === 'rtl' ? x + 40 : right - 40;
      for (const open of [
        () => app.press('p', dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight'),
        () => page.touchscreen.tap(onArrow, midY),
        () => page.mouse.click(onArrow, midY),
        () => page.mouse.move(midX, midY).then(() => page.clock.runFor(1000)),
      ]) {
        await open();
        await expect(app.menus).toHaveCount(2);
        await app.press('Escape');
        await expect(app.menus).toHaveCount(1);
      }
      await app.expectLog();
    });
  }
});
