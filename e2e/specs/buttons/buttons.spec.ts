import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { change, panels, useOptions } from '../../support/menus';
import { type App, box, expect, near, test } from '../../support/test';

function button(app: App, name: string): Locator {
  return app.page.getByRole('button', { name, exact: true });
}

async function openBy(app: App, name: string): Promise<void> {
  await button(app, name).click();
  await app.settled();
}

async function expectMenuUnder(app: App, name: string): Promise<void> {
  const { x, bottom } = await box(button(app, name));
  expect(await box(panels(app))).toMatchObject({ x: near(x), y: near(bottom) });
}

for (const query of ['', 'zone']) {
  for (const kind of ['array', 'template', 'builder']) {
    test(`a button opens its row's ${kind} menu under itself ${query}`, async ({ app, page }) => {
      await app.goto('buttons', query);
      await page.evaluate((kind) => kit.page.kind.set(kind), kind);
      await openBy(app, 'More for B');
      await expectMenuUnder(app, 'More for B');
      await expect(page.locator('output')).toHaveText('B');
      await app.item('Copy').click();
      await app.expectLog('Copy B');
    });
  }
}

test.describe('contextMenuButton', () => {
  test.beforeEach(({ app }) => app.goto('buttons'));

  test('is a menu button, and a second click closes its menu', async ({ app, page }) => {
    const more = button(app, 'More for A');
    await expect(more).toHaveAttribute('aria-haspopup', 'menu');
    await expect(more).toHaveAttribute('aria-expanded', 'false');
    await openBy(app, 'More for A');
    await expect(more).toHaveAttribute('aria-expanded', 'true');
    await expect(more).toHaveAttribute('aria-controls', (await app.menus.getAttribute('id'))!);
    await expect(app.row('A')).toHaveClass(/context-menu-open/);
    await expect(app.row('A')).not.toHaveAttribute('aria-expanded');
    expect((await new AxeBuilder({ page }).disableRules('region').analyze()).violations).toEqual([]);

    await more.click();
    await app.expectClosed();
    await expect(more).toHaveAttribute('aria-expanded', 'false');
    await app.expectLog();
  });

  for (const key of ['Enter', 'Space', 'ArrowDown']) {
    test(`${key} opens it on the first item, and Escape gives focus back`, async ({ app }) => {
      await button(app, 'More for A').press(key);
      await app.settled();
      await expect(app.highlighted).toHaveText('Copy');
      await expectMenuUnder(app, 'More for A');
      await app.press('Escape');
      await expect(button(app, 'More for A')).toBeFocused();
    });
  }

  test('a press on the rest of the row closes the menu', async ({ app }) => {
    await openBy(app, 'More for A');
    await app.row('A').click({ position: { x: 5, y: 5 } });
    await app.expectClosed();
  });

  test('takes over from the menu of a right-click, and from another button', async ({ app }) => {
    await app.open('C');
    await expect(button(app, 'More for C')).toHaveAttribute('aria-expanded', 'false');
    await openBy(app, 'More for C');
    await expectMenuUnder(app, 'More for C');
    await openBy(app, 'More for A');
    await expect(button(app, 'More for C')).toHaveAttribute('aria-expanded', 'false');
    await app.item('Copy').click();
    await app.expectLog('Copy A');
  });

  for (const openOn of ['none', 'click', 'focus', 'hover']) {
    test(`toggles the menu of a trigger that opens on ${openOn}`, async ({ app }) => {
      await useOptions(app, { openOn, anchor: { x: 700, y: 500 } });
      if (openOn === 'hover') {
        await button(app, 'More for A').hover();
        await app.settled();
      }
      await openBy(app, 'More for A');
      await expectMenuUnder(app, 'More for A');
      await button(app, 'More for A').click();
      await app.expectClosed();
    });
  }

  test('serves the row that a selector matches, though the app stops the click', async ({ app }) => {
    await openBy(app, 'More for Y');
    await app.item('Copy').click();
    await app.expectLog('Copy Y');
  });

  test('may be on the trigger itself', async ({ app }) => {
    await openBy(app, 'Own');
    await expectMenuUnder(app, 'Own');
    await app.item('Refresh').click();
    await app.expectLog('Refresh own');
  });

  test('toggles the outer menu for a row that has none', async ({ app }) => {
    await change(app, () => kit.page.kind.set('empty'));
    await openBy(app, 'More for A');
    await expect(app.items).toHaveText(['Refresh']);
    await button(app, 'More for A').click();
    await app.expectClosed();
  });

  test('opens nothing while it is aria-disabled', async ({ app }) => {
    await button(app, 'More for A').evaluate((element) => element.setAttribute('aria-disabled', 'true'));
    await button(app, 'More for A').press('Enter');
    await app.expectOpen(0);
  });

  test('leaves Enter in a field to the form', async ({ app, page }) => {
    await page.getByLabel('Name').press('Enter');
    await app.expectLog('submit');
    await app.expectOpen(0);
  });

  test('right to left, the menu starts at its right edge', async ({ app }) => {
    await change(app, () => (document.dir = 'rtl'));
    await openBy(app, 'More for A');
    const { right, bottom } = await box(button(app, 'More for A'));
    expect(await box(panels(app))).toMatchObject({ right: near(right), y: near(bottom) });
  });

  test('outside any trigger, it says so @development', async ({ app }) => {
    await button(app, 'Stray').click();
    expect(await app.takeErrors()).toEqual([expect.stringContaining('outside any trigger')]);
  });

  test('has no listener', async ({ page }) => {
    const devTools = await page.context().newCDPSession(page);
    const { result } = await devTools.send('Runtime.evaluate', {
      expression: 'document.querySelector("[contextMenuButton]")',
    });
    const { listeners } = await devTools.send('DOMDebugger.getEventListeners', {
      objectId: result.objectId!,
    });
    expect(listeners).toEqual([]);
  });
});

for (const opener of ['More for B', 'Open B']) {
  test.describe(`inherit, by "${opener}"`, () => {
    test.beforeEach(({ app }) => app.goto('buttons'));

    for (const openOn of ['contextmenu', 'none']) {
      test(`adds the outer items with their own subject, when the row opens on ${openOn}`, async ({
        app,
      }) => {
        await useOptions(app, { inherit: true, openOn });
        await openBy(app, opener);
        await expect(app.items).toHaveText(['Copy', 'Paste', 'Refresh']);
        await app.item('Refresh').click();
        await app.expectLog('Refresh list');
      });
    }

    test('leaves out a trigger that a right-click would not reach', async ({ app }) => {
      await useOptions(app, { inherit: true });
      await change(app, () => kit.page.listOptions.set({ openOn: 'dblclick' }));
      await openBy(app, opener);
      await expect(app.items).toHaveText(['Copy', 'Paste']);
    });
  });
}

test("openOn: 'click' on a button opens under it, unless an anchor is given", async ({ app }) => {
  await app.goto('buttons');
  await openBy(app, 'Account');
  await expectMenuUnder(app, 'Account');
  await app.press('Escape');
  await app.expectClosed();

  await change(app, () => kit.page.onClick.set({ openOn: 'click', anchor: 'pointer' }));
  await openBy(app, 'Account');
  const { midY } = await box(button(app, 'Account'));
  expect(Math.abs((await box(panels(app))).y - midY)).toBeLessThan(4);
});
