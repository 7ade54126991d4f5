import type { Locator } from '@playwright/test';
import { change, useOptions } from '../../support/menus';
import type { App } from '../../support/test';
import {
  atRest,
  box,
  clickOutside,
  expect,
  expectMenuNear,
  GESTURES,
  rightClick,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

const field = (app: App, name: string) => app.page.getByRole('textbox', { name });
const openByKey = (app: App) => app.press('Shift+F10').then(() => app.settled());

/** Logs the events that tell the page that a field was left. */
function logLeaving(target: Locator): Promise<void> {
  return target.evaluate((element) => {
    for (const type of ['change', 'blur']) element.addEventListener(type, () => kit.log(type));
    element
      .closest('form')!
      .addEventListener('focusout', (event) => event.target === element && kit.log('focusout'));
  });
}

/** The bottom of the caret in editable content. */
function caret(app: App): Promise<[x: number, y: number]> {
  return app.page.evaluate((): [number, number] => {
    const { x, bottom } = getSelection()!.getRangeAt(0).getBoundingClientRect();
    return [x, bottom];
  });
}

withAndWithoutZone(() => {
  test.describe('in a form', () => {
    test.beforeEach(async ({ app, visit }) => {
      await visit('form');
      await useOptions(app, { nativeIn: '' });
    });

    for (const gesture of ['a right-click', 'the Menu key'] as const) {
      test(`${gesture} in a required input shows no error until the person leaves it`, async ({
        app,
        page,
      }) => {
        const error = page.getByText('A title is needed');
        await field(app, 'Title').focus();
        await atRest(app);
        await GESTURES[gesture](app, field(app, 'Title'));
        await atRest(app);
        expect(await error.count(), 'errors while the menu is open').toBe(0);
        await app.press('Escape');
        await app.expectClosed();
        await expect(field(app, 'Title')).toBeFocused();
        expect(await error.count(), 'errors once it has closed').toBe(0);
        await app.press('Tab');
        await expect(error).toBeVisible();
      });
    }

    for (const [way, leave] of [
      ['Escape and then Tab', (app: App) => app.press('Escape', 'Tab')],
      ['a click on another field', (app: App) => field(app, 'Other').click()],
      ['a click on the bare page', clickOutside],
      ['an action that moves focus', (app: App) => app.item('Go on').click()],
    ] as const) {
      test(`an edited field hears nothing of the menu, and hears once that it is left by ${way}`, async ({
        app,
        page,
      }) => {
        await field(app, 'Title').pressSequentially('Plan');
        await logLeaving(field(app, 'Title'));
        await rightClick(app, field(app, 'Title'));
        await app.press('ArrowDown');
        await app.expectLog();
        await leave(app);
        await app.expectClosed();
        await expect
          .poll(() => page.evaluate(() => kit.lines.toSorted()))
          .toEqual(['blur', 'change', 'focusout']);
      });
    }

    for (const name of ['Notes', 'Summary']) {
      test(`after a pick from a submenu, typing goes on in ${name}, which was never left`, async ({
        app,
        page,
      }) => {
        await field(app, name).pressSequentially('ac');
        await logLeaving(field(app, name));
        await app.press('ArrowLeft');
        await openByKey(app);
        await app.press('ArrowDown', 'ArrowRight', 'Enter');
        await app.expectClosed();
        await page.keyboard.type('b');
        expect(
          await field(app, name).evaluate((box: HTMLTextAreaElement) => box.value ?? box.textContent),
        ).toBe('abc');
        await app.expectLog('Archive');
      });
    }

    test('by keyboard the menu of a list opens at the focused row', async ({ app }) => {
      await app.openByKey('Line 2');
      const { x, bottom } = await box(app.row('Line 2'));
      await expectMenuNear(app, x, bottom, 2);
    });

    test('by keyboard it opens at the caret in a textarea', async ({ app, page }) => {
      await field(app, 'Notes').fill(`\n\n\n${'x'.repeat(30)}`);
      const textWidth = await page.evaluate(() => {
        const context = Object.assign(document.createElement('canvas').getContext('2d')!, {
          font: '16px monospace',
        });
        return context.measureText('x'.repeat(30)).width;
      });
      await openByKey(app);
      const { x, y } = await box(field(app, 'Notes'));
      await expectMenuNear(app, x + textWidth, y + 4 * 24, 12);
    });

    test('by keyboard it opens at the caret in editable content', async ({ app }) => {
      await field(app, 'Summary').pressSequentially('A summary of some length');
      const at = await caret(app);
      await openByKey(app);
      await expectMenuNear(app, ...at, 8);
    });

    test('by keyboard it opens at editable content that is empty', async ({ app }) => {
      await field(app, 'Summary').focus();
      await openByKey(app);
      const { x, bottom } = await box(field(app, 'Summary'));
      await expectMenuNear(app, x, bottom, 8);
    });

    for (const [anchor, setUp] of [
      ['a trigger with display: contents', () => kit.options.set({})],
      ["anchor: 'trigger' and display: contents", () => kit.options.set({ anchor: 'trigger' })],
      ['a hidden anchor', () => kit.options.set({ anchor: document.getElementById('hidden')! })],
    ] as const) {
      test(`with ${anchor} it opens at the focused element, not in the corner`, async ({ app, page }) => {
        await change(app, setUp);
        await GESTURES['Shift+F10'](app, page.getByRole('button'));
        const { x, bottom } = await box(page.getByRole('button'));
        await expectMenuNear(app, x, bottom, 8);
      });
    }
  });

  test.describe('in CodeMirror', () => {
    test.beforeEach(async ({ app, visit }) => {
      await visit('editor');
      await field(app, 'Agenda').press('Control+End');
    });

    test('by keyboard it opens at the caret', async ({ app }) => {
      const at = await caret(app);
      await openByKey(app);
      await expectMenuNear(app, ...at, 8);
    });

    test('by keyboard it opens at an empty line that holds the caret', async ({ app }) => {
      await app.press('Home', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp');
      const { x, bottom } = await box(field(app, 'Agenda').locator('.cm-activeLine'));
      await openByKey(app);
      await expectMenuNear(app, x, bottom, 12);
    });
  });
});
