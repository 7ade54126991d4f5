import { pointAt, pretendMac, rawInput } from '../../support/raw-input';
import { expect, test } from '../../support/test';
import { play } from '../../support/features-page';

test.describe('on a Mac', () => {
  test.beforeEach(async ({ app }) => {
    await play(app, () =>
      kit.source.set([
        kit.item('Export', { shortcut: 'Alt+E' }),
        kit.item('Add', { keepOpen: true }),
        kit.item('Locked', { enabled: false }),
        { text: 'About', route: '/about' },
      ]),
    );
    await pretendMac(app);
  });

  for (const [browser, button] of [
    ['Firefox', 'right'],
    ['Safari', 'left'],
  ] as const) {
    test(`an item runs once while Ctrl is still held, with the events of ${browser}`, async ({
      app,
      page,
    }) => {
      await app.open();
      await page.evaluate(() =>
        addEventListener(
          'mousedown',
          ({ target, button }) => {
            const init = { bubbles: true, cancelable: true, ctrlKey: true };
            if (button === 0) target!.dispatchEvent(new MouseEvent('contextmenu', init));
          },
          true,
        ),
      );
      await page.keyboard.down('Control');
      for (const name of ['Locked', 'Add', 'About']) {
        await pointAt(app, app.item(name));
        await page.mouse.down({ button });
        await page.mouse.up({ button });
        await app.frames();
      }
      await app.expectLog('Add A');
      expect(await page.evaluate(() => kit.page.router.url)).toBe('/about');
    });
  }

  test('a dead key runs its shortcut, on a row and in the menu', async ({ app, page }) => {
    const { optionE } = await rawInput(page);
    await app.row('B').focus();
    await optionE();
    await app.open('A');
    await optionE();
    await app.expectLog('Export B', 'Export A');
  });
});
