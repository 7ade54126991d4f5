import { expectLevelsAfter, useOptions } from '../../support/menus';
import { expect, test } from '../../support/test';

test.describe('delays', () => {
  test.beforeEach(({ app }) =>
    app.play(() =>
      kit.source.set([
        kit.item('Slow', { openDelay: 900, children: kit.items('One') }),
        kit.item('Usual', { children: kit.items('Two') }),
      ]),
    ),
  );

  test("openDelay is the item's own", async ({ app }) => {
    await app.open();
    await app.freezeTime();
    await app.item('Slow').hover();
    await expectLevelsAfter(app, 900, 1, 2);
  });

  test('with submenuOpenDelay: false, hover opens only an item with its own delay', async ({ app, page }) => {
    await useOptions(app, { submenuOpenDelay: false });
    await app.open();
    await app.freezeTime();
    await app.item('Usual').hover();
    await page.clock.runFor(5000);
    await expect(app.menus).toHaveCount(1);
    await app.item('Usual').click();
    await page.clock.runFor(5000);
    await expect(app.item('Two')).toBeVisible();
    await app.item('Slow').hover();
    await page.clock.runFor(5000);
    await expect(app.item('One')).toBeVisible();
  });
});
