import { change, useOptions } from '../support/menus';
import { pointAt, pretendMac, rawInput } from '../support/raw-input';
import { expect, test } from '../support/test';
import { play } from './features/page';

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

test.describe('an item that CSS hides', () => {
  test.beforeEach(async ({ app, page }) => {
    await play(app, () => {
      const hidden = (text: string) => kit.item(text, { class: 'gone' });
      kit.source.set([hidden('Cut'), kit.item('Open'), hidden('Clear'), kit.item('Copy'), hidden('Close')]);
    });
    await page.addStyleTag({ content: '.gone { display: none !important }' });
  });

  test('is passed over by every key', async ({ app }) => {
    await app.openByKey();
    await expect(app.item('Open')).toBeFocused();
    const walk = { ArrowDown: 'Copy', Home: 'Open', End: 'Copy', ArrowUp: 'Open', c: 'Copy' };
    for (const [key, name] of Object.entries(walk)) {
      await app.press(key);
      await expect(app.item(name)).toBeFocused();
    }
  });

  test('is not the match that Enter runs', async ({ app }) => {
    await useOptions(app, { search: true });
    await app.open();
    await app.press('c', 'Enter');
    await app.expectLog('Copy A');
  });

  test('is passed over in a horizontal section', async ({ app }) => {
    await change(app, () => {
      const children = kit.source();
      kit.source.set([{ type: 'section', layout: 'horizontal', children }, kit.item('Print')]);
    });
    await app.openByKey();
    const walk = { ArrowRight: 'Copy', ArrowDown: 'Print', ArrowUp: 'Open' };
    for (const [key, name] of Object.entries(walk)) {
      await app.press(key);
      await expect(app.item(name)).toBeFocused();
    }
  });
});

test.describe('Up on a menu button', () => {
  test('opens on the last item, and a submenu still on its first', async ({ app }) => {
    await app.play(() => {
      kit.options.set({ openOn: 'click' });
      kit.source.set([
        kit.item('Copy', { default: true }),
        { text: 'Share', children: kit.items('Mail', 'Fax') },
      ]);
    });
    await app.row('A').press('ArrowUp');
    await expect(app.item('Share')).toBeFocused();
    await app.press('Enter');
    await expect(app.item('Mail')).toBeFocused();
  });

  test('goes to the last item once the items have loaded', async ({ app }) => {
    await app.play(() => {
      kit.options.set({ openOn: 'click' });
      kit.source.set((kit.held.feed = new kit.Subject<never>()));
    });
    await app.row('A').press('ArrowUp');
    await change(app, () => kit.held.feed.next(kit.items('Copy', 'Paste')));
    await expect(app.item('Paste')).toBeFocused();
  });
});
