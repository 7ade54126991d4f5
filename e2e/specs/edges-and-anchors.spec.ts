import { change } from '../support/menus';
import { type App, box, expect, near, test } from '../support/test';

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
  await app.play(() => kit.source.set((kit.held.items = kit.signal(kit.numbered(3)))));
  await change(app, () => kit.source.set(kit.held.items));
  await app.openByKey();
  await arrows(app).toEqual([false, false]);
  await change(app, () => kit.held.items.set(kit.numbered(60)));
  await arrows(app).toEqual([false, true]);
  await app.press('PageDown', 'ArrowDown', 'ArrowDown', 'ArrowDown');
  expect((await box(app.highlighted)).bottom).toBeLessThanOrEqual((await box(app.menus)).bottom - 18);
});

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
    await page.evaluate(
      (y) =>
        void kit.service.open(kit.items('Copy', 'Paste'), {
          anchor: { x: 300, y },
          fit: 'shift',
          arrow: true,
        }),
      y,
    );
    await app.settled();
    await expect(page.locator('.ngx-contextmenu-arrow')).toBeVisible({ visible: y === 300 });
  }
});

test("a row's state is in data attributes", async ({ app }) => {
  await app.play(() =>
    kit.source.set([
      { text: 'On', type: 'checkbox', checked: true },
      { text: 'Off', type: 'checkbox', enabled: false },
      { text: 'Erase', destructive: true },
    ]),
  );
  const states = () =>
    app.items.evaluateAll((items) => items.map(({ dataset }) => Object.keys(dataset).sort().join()));
  await app.openByKey();
  expect(await states()).toEqual(['checked,highlighted', 'disabled', 'destructive']);
  await expect(app.item('Erase')).toHaveCSS('color', 'rgb(192, 38, 27)');
  await app.press('ArrowUp');
  expect(await states()).toEqual(['checked', 'disabled', 'destructive,highlighted']);
});

test('a hover menu closes when the pointer moves to a sibling in the same shadow root', async ({
  app,
  page,
}) => {
  await app.play(() => {
    const root = document.querySelector('#stage')!.attachShadow({ mode: 'open' });
    root.innerHTML = '<button>Account</button><button style="width: 400px">Other</button>';
    kit.service.attach(root.firstElementChild!, kit.items('Copy'), { openOn: 'hover', anchor: 'trigger' });
  });
  await page.getByText('Account').hover();
  await app.settled();
  await page.getByText('Other').hover();
  await app.expectClosed();
});

for (const css of ['', 'css=material/azure-blue.css&css=themes/material.css']) {
  test(`a field's focus ring has the text's colour, and so its contrast ${css}`, async ({ app, page }) => {
    await app.goto('fields', css);
    await change(app, () => kit.source.set([fieldsApi.textField({ label: 'Name' })]));
    await app.openByKey();
    const text = await app.menus.evaluate((list) => getComputedStyle(list).color);
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveCSS('outline', `${text} solid 2px`);
  });
}
