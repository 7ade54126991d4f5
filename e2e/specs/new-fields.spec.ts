import { styleOf } from '../support/looks';
import { change, expectLevelsAfter, pick, useOptions } from '../support/menus';
import { box, expect, test } from '../support/test';

test.describe('description', () => {
  test('is a live second line that describes the item, and is no part of its name or of typeahead', async ({
    app,
    page,
  }) => {
    await app.play(() => {
      const menu = kit.builder.newMenu();
      menu.newMenuItem('Copy');
      menu.newMenuItem('Save').setDescription((kit.held.note = kit.signal('<b>Zipped</b>')));
      kit.source.set(menu);
    });
    await app.openByKey();
    await expect(app.item('Save')).toHaveAccessibleDescription('<b>Zipped</b>');
    const [label, note] = [await box(page.getByText('Save')), await box(page.getByText('Zipped'))];
    expect(note.x).toBe(label.x);
    expect(note.midY).toBeGreaterThan(label.bottom);
    await app.press('z');
    await expect(app.item('Copy')).toBeFocused();
    await change(app, () => kit.held.note.set(null));
    await expect(app.item('Save')).toHaveText('Save');
    await expect(app.item('Save')).not.toHaveAttribute('aria-describedby');
  });

  test('says why a template item is disabled', async ({ app }) => {
    await app.goto('rows');
    await app.open('columns');
    await expect(app.item('Move')).toHaveAccessibleDescription('Only its owner can');
  });
});

test.describe('indeterminate', () => {
  test('shows a dash, and running it checks the item even if it was checked', async ({ app }) => {
    await app.play(() => {
      const [checked, indeterminate] = [kit.signal(true), kit.signal(true)];
      const click = () => indeterminate.set(false);
      kit.source.set([{ type: 'checkbox', text: 'All', keepOpen: true, checked, indeterminate, click }]);
    });
    await app.open();
    await expect(app.item('All')).toBeChecked({ indeterminate: true });
    await expect(app.item('All')).toHaveAttribute('data-indeterminate');
    await app.item('All').click();
    await expect(app.item('All')).toHaveAttribute('aria-checked', 'true');
  });

  test('makes a template item a checkbox', async ({ app }) => {
    await app.goto('rows');
    await pick(app, 'columns', 'All');
    await app.expectLog('all true');
  });
});

test.describe('split', () => {
  test.use({ hasTouch: true });
  test.beforeEach(({ app }) => app.goto('rows'));

  test('runs on click, tap, Enter and Space', async ({ app }) => {
    const paste = app.item('Paste');
    for (const run of [
      () => paste.click(),
      () => paste.tap(),
      () => app.press('p', 'Enter'),
      () => app.press('p', 'Space'),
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
