import { change } from '../../support/menus';
import { box, expect, near, test } from '../../support/test';

test('a Range, or anything else that can be measured, is an anchor', async ({ app, page }) => {
  await app.play(() => undefined);
  const word = await page.evaluate(() => {
    const range = new Range();
    const text = document.querySelector('[data-testid=B]')!.firstChild!;
    range.setStart(text, 2);
    range.setEnd(text, 4);
    kit.service.open(kit.items('Copy'), { anchor: range });
    return range.getBoundingClientRect().toJSON();
  });
  await app.settled();
  expect(await box(app.menus)).toMatchObject({ x: near(word.left), y: near(word.bottom) });
  await change(app, () => {
    const anchor = { getBoundingClientRect: () => ({ left: 300, top: 200, width: 50, height: 20 }) };
    kit.service.open(kit.items('Copy'), { anchor: () => anchor });
  });
  await app.settled();
  expect(await box(app.menus)).toMatchObject({ x: 300, y: 220 });
});

test('a menu that is shifted over its anchor has no arrow', async ({ app, page }) => {
  await app.play(() => undefined);
  for (const y of [300, 690]) {
    await page.evaluate((y) => {
      kit.service.open(kit.items('Copy', 'Paste'), {
        anchor: { x: 300, y },
        fit: 'shift',
        arrow: true,
      });
    }, y);
    await app.settled();
    await expect(page.locator('.ngx-contextmenu-arrow')).toBeVisible({ visible: y === 300 });
  }
});
