import { change } from '../../support/menus';
import { type App, box, expect, test } from '../../support/test';

const arrows = (app: App) =>
  expect.poll(() =>
    app.menus.evaluate((list) =>
      ['::before', '::after'].map((edge) => getComputedStyle(list, edge).content !== 'none'),
    ),
  );

test('a tall level marks its cut edges, and a mouse that rests on one scrolls it and picks nothing', async ({
  app,
  page,
}) => {
  await app.play(() => kit.source.set(kit.numbered(30)));
  await app.open();
  await arrows(app).toEqual([false, true]);
  const { midX, y, bottom } = await box(app.menus);
  await page.mouse.move(midX, bottom - 12);
  await arrows(app).toEqual([true, false]);
  await expect(app.item('Item 30')).toBeInViewport({ ratio: 0.9 });
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.move(midX, y + 12);
  await arrows(app).toEqual([false, true]);
  await app.expectLog();
});

test('a cut edge scrolls as far in a given time on a busy page, whose timers come late', async ({
  app,
  page,
}) => {
  await app.play(() => kit.source.set(kit.numbered(60)));
  await app.open();
  await app.freezeTime();
  const scrolled = () => app.menus.evaluate((list) => list.scrollTop);
  const { midX, bottom } = await box(app.menus);
  await page.mouse.move(midX, bottom - 12);
  await page.clock.runFor(320);
  expect(await scrolled()).toBe(100);
  // A timer that is due fires only once.
  await page.clock.fastForward(320);
  expect(await scrolled()).toBe(200);
});

test('a level that fits has no marks, and the keys keep the highlight clear of them', async ({ app }) => {
  await app.play(() => {
    kit.held.items = kit.signal(kit.numbered(3));
    kit.source.set(kit.held.items);
  });
  await change(app, () => kit.source.set(kit.held.items));
  await app.openByKey();
  await arrows(app).toEqual([false, false]);
  await change(app, () => kit.held.items.set(kit.numbered(60)));
  await arrows(app).toEqual([false, true]);
  await app.press('PageDown', 'ArrowDown', 'ArrowDown', 'ArrowDown');
  expect((await box(app.highlighted)).bottom).toBeLessThanOrEqual((await box(app.menus)).bottom - 18);
});
