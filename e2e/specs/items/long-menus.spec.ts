import { type App, box, expect, near, test } from '../../support/test';

/** Each few pixels down the list has a row, and the rows are in order. Gives their numbers. */
async function numbersInView(app: App): Promise<number[]> {
  await app.frames();
  const texts = await app.menus.evaluate((list) => {
    const { left, top, bottom } = list.getBoundingClientRect();
    const seen = new Set<string | undefined>();
    for (let y = top + 20; y < bottom - 20; y += 15) {
      const rowAt = (y: number) => document.elementFromPoint(left + 40, y)?.closest('li');
      // A separator and its margins are 10 px tall.
      seen.add((rowAt(y) ?? rowAt(y + 12))?.textContent ?? 'gap');
    }
    return [...seen];
  });
  expect(texts).not.toContain('gap');
  return texts.filter(Boolean).map((text) => Number(text!.replace(/\D/g, '')));
}

const scrollTo = (app: App, share: number) =>
  app.menus.evaluate(
    (list, share) => (list.scrollTop = (list.scrollHeight - list.clientHeight) * share),
    share,
  );

test.describe('10,000 items', () => {
  test.beforeEach(async ({ app }) => {
    await app.play(() => kit.source.set(kit.numbered(10_000)));
    await app.openByKey();
  });

  test('only a window is drawn, and assistive technology is told the true count', async ({ app }) => {
    expect(await app.items.count()).toBeLessThan(60);
    await expect(app.item('Item 2')).toHaveAttribute('aria-setsize', '10000');
    await expect(app.item('Item 2')).toHaveAttribute('aria-posinset', '2');
  });

  test('End, typing and wrapping reach any item, and the menu does not move', async ({ app, page }) => {
    const before = await box(app.menus);
    await app.press('End');
    await expect(app.item('Item 10000')).toBeInViewport({ ratio: 1 });
    await page.keyboard.type('item 5432');
    await expect(app.item('Item 5432')).toBeInViewport({ ratio: 1 });
    expect(await numbersInView(app)).toContain(5431);
    expect(await box(app.menus)).toEqual(before);
    await app.press('Enter');
    await app.expectLog('Item 5432 A');
  });

  test('the scrollbar reaches every part, and the active item keeps focus meanwhile', async ({ app }) => {
    for (const share of [0.5, 1, 0.25, 0]) {
      await scrollTo(app, share);
      const numbers = await numbersInView(app);
      expect(Math.abs(numbers[0] - 9978 * share)).toBeLessThan(25);
      expect(numbers).toEqual(numbers.map((_, index) => numbers[0] + index));
    }
    await scrollTo(app, 0.5);
    await app.frames();
    await app.press('ArrowDown');
    await expect(app.item('Item 2')).toBeInViewport({ ratio: 1 });
  });
});

test('among rows of unequal height, scrolling moves what is in view by just that much', async ({ app }) => {
  await app.play(() =>
    kit.source.set(
      kit.numbered(3000).flatMap((item, index) => (index > 100 && index % 3 === 0 ? [null, item] : item)),
    ),
  );
  await app.open();
  await scrollTo(app, 0.5);
  for (let step = 0; step < 8; step++) {
    const item = app.item(`Item ${(await numbersInView(app))[3]}`);
    const { y } = await box(item);
    await app.menus.evaluate((list) => list.scrollBy(0, -200));
    await app.frames();
    expect((await box(item)).y).toEqual(near(y + 200));
  }
  await scrollTo(app, 1);
  await app.frames();
  await expect(app.item('Item 3000')).toBeInViewport({ ratio: 1 });
});

test('a long list can shrink and grow while open', async ({ app, page }) => {
  await app.play(() => {
    kit.held.list = kit.signal(kit.numbered(5000));
    kit.source.set(kit.held.list);
  });
  await app.open();
  await scrollTo(app, 0.9);
  for (const count of [300, 40, 2000]) {
    await page.evaluate((count) => kit.held.list.set(kit.numbered(count)), count);
    await app.frames();
    expect(Math.max(...(await numbersInView(app)))).toBeLessThanOrEqual(count);
  }
});

test('typing finds a template item that has not been drawn', async ({ app, page }) => {
  await app.goto('template');
  await app.open('long');
  await expect(app.item('Zürich')).toHaveCount(0);
  await page.keyboard.type('zu');
  await expect(app.item('Zürich')).toBeInViewport();
  await app.press('Enter');
  await app.expectLog('Zürich');
});

test('very low rows fill a long menu from the moment that it opens', async ({ app, page }) => {
  await app.play(() => kit.source.set(kit.numbered(1000)));
  await page.addStyleTag({
    content: ':root { --context-menu-item-padding: 0; --context-menu-font-size: 9px }',
  });
  await app.open();
  expect((await numbersInView(app)).at(-1)).toBeGreaterThan(45);
});
