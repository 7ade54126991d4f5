import { change, menuOnRightClick, useOptions } from '../../support/menus';
import type { App } from '../../support/test';
import { replay, touchscreen } from '../../support/touch';
import {
  box,
  button,
  BY_TOUCH,
  expect,
  expectMenuNear,
  GESTURES,
  pointIn,
  rightClick,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

const inFrame = (app: App, text: string) => app.page.frameLocator('iframe').getByText(text);

/** Replays Android's long press, and tells whether the phone may show its own menu. */
async function longPressOnAndroid(app: App, [x, y]: [number, number], contextMenuAt = 480): Promise<boolean> {
  await app.freezeTime();
  await replay(app.page, 'down', x, y);
  await app.page.clock.runFor(contextMenuAt);
  const isThePhones = await replay(app.page, 'contextmenu', x, y);
  await app.page.clock.runFor(1000);
  await replay(app.page, 'lift', x, y);
  await app.page.clock.resume();
  return isThePhones;
}

withAndWithoutZone(() => {
  for (const [gesture, open] of Object.entries(GESTURES)) {
    const device = gesture === 'a long press' ? BY_TOUCH : {};

    test(
      `${gesture} on a row of a list that was handed its menu gives that row's record`,
      device,
      async ({ app, visit }) => {
        await visit('handed-down');
        await open(app, app.row('Budget'));
        await app.item('Open').click();
        await app.expectLog('Open Budget');
      },
    );

    test(
      `${gesture} reaches a (contextmenu) handler once, and the subject is what it set`,
      device,
      async ({ app, visit }) => {
        await visit('handed-down');
        await open(app, app.row('chooses'));
        await app.item('Open').click();
        await app.expectLog('contextmenu', 'Open Draft');
      },
    );

    test(
      `${gesture} opens the menu although a handler calls preventDefault()`,
      device,
      async ({ app, visit }) => {
        await visit('handed-down');
        await open(app, app.row('prevents'));
        await app.expectOpen();
      },
    );

    test(
      `${gesture} on an element attached in an iframe opens the menu there`,
      device,
      async ({ app, visit }) => {
        await visit('frame');
        await change(app, () => kit.page.attach());
        await open(app, inFrame(app, 'Greeting'));
        await expectMenuNear(app, ...(await pointIn(inFrame(app, 'Greeting'))), 20);
        await app.item('Open').click();
        await app.expectLog('Open Greeting');
      },
    );

    test(
      `${gesture} on nested triggers of two apps opens only the inner menu`,
      device,
      async ({ app, visit }) => {
        await visit('nested-apps');
        await open(app, app.row('Guest'));
        await app.frames();
        expect(await app.items.allInnerTexts()).toEqual(['Inner']);
      },
    );
  }

  for (const at of [480, 520]) {
    test(
      `Android's long press, with contextmenu at ${at} ms, opens a handed-down menu once`,
      BY_TOUCH,
      async ({ app, visit }) => {
        await visit('handed-down');
        await app.logEvents('opened');
        expect(await longPressOnAndroid(app, await pointIn(app.row('Budget')), at)).toBe(false);
        await app.item('Open').tap();
        await app.expectLog('opened', 'Open Budget');
      },
    );
  }

  test('a handler that stops the contextmenu event keeps the menu from the Menu key too', async ({
    app,
    visit,
  }) => {
    await visit('handed-down');
    await app.row('stops').press('ContextMenu');
    await app.expectLog('stopped');
    await app.expectOpen(0);
  });

  test.describe('in a ShadowDom component', () => {
    test.beforeEach(({ visit }) => visit('shadow'));

    test('a hover trigger opens when the pointer comes from a sibling', async ({ app }) => {
      await button(app, 'Focus').hover();
      await button(app, 'Hover').hover();
      await app.settled();
      await app.item('Open').click();
      await app.expectLog('Open by hover');
    });

    test('a focus trigger opens when Tab comes from a sibling', async ({ app }) => {
      await button(app, 'Fullscreen').press('Tab');
      await app.settled();
      await app.press('ArrowDown', 'Enter');
      await app.expectLog('Open by focus');
    });

    test('the menu shows while the component is fullscreen', async ({ app, page }) => {
      await button(app, 'Fullscreen').click();
      await page.waitForFunction(() => document.fullscreenElement);
      await app.frames();
      await app.open('Clip');
      await app.item('Move to').click();
      await app.item('Trash').click();
      await app.expectLog('Trash Clip');
    });
  });

  test.describe('with an iframe', () => {
    test.beforeEach(({ visit }) => visit('frame'));

    test("open() with the frame's event puts the menu at the pointer", async ({ app }) => {
      await change(app, () => kit.page.openFromHandler());
      const point = await pointIn(inFrame(app, 'Text'));
      await app.openAt(...point);
      await expectMenuNear(app, ...point, 2);
      await app.item('Open').click();
      await app.expectLog('Open Letter');
    });

    test('Escape gives focus back to the element in the frame', async ({ app }) => {
      await change(app, () => kit.page.attach());
      await GESTURES['Shift+F10'](app, inFrame(app, 'Greeting'));
      await expect(app.item('Open')).toBeFocused();
      await app.press('Escape');
      await app.expectClosed();
      await expect(inFrame(app, 'Greeting')).toBeFocused();
    });

    for (const [act, run] of [
      ['a click in the frame', (app: App) => app.page.mouse.click(650, 400)],
      [
        'scrolling the frame',
        (app: App) => app.page.mouse.move(650, 400).then(() => app.page.mouse.wheel(0, 100)),
      ],
    ] as const) {
      test(`${act} closes its menu`, async ({ app }) => {
        await change(app, () => kit.page.attach());
        await rightClick(app, inFrame(app, 'Greeting'));
        await run(app);
        await app.expectClosed();
      });
    }

    for (const call of ['attach', 'open']) {
      test(
        `${call}() says that it cannot serve another window`,
        { tag: '@development' },
        async ({ page }) => {
          const message = await page.evaluate((call) => {
            const { body } = window.open()!.document;
            let message = 'no error';
            body.addEventListener('click', (event) => {
              try {
                if (call === 'attach') kit.service.attach(body, kit.page.menu);
                else kit.service.open(kit.page.menu, { event });
              } catch (error) {
                message = (error as Error).message;
              }
            });
            body.click();
            return message;
          }, call);
          expect(message).toContain('another window');
        },
      );
    }
  });

  for (const dragToPick of [undefined, false]) {
    test(
      `releasing the right button over an item ${dragToPick === false ? 'runs nothing with dragToPick: false' : 'runs it'}`,
      { tag: '@opens-on-press' },
      async ({ app, page, visit }) => {
        await visit('list');
        await useOptions(app, { dragToPick });
        await page.mouse.move(100, 60);
        await page.mouse.down({ button: 'right' });
        await app.settled();
        const { midX, midY } = await box(app.item('Open'));
        await page.mouse.move(midX, midY, { steps: 3 });
        await page.mouse.up({ button: 'right' });
        if (dragToPick === false) {
          await app.expectOpen();
          await app.expectLog();
          await app.item('Open').click();
        }
        await app.expectLog('Open Line 2');
      },
    );
  }

  test.describe("in a row's rename box", () => {
    test.beforeEach(async ({ app, page, visit }) => {
      await visit('rename');
      await rightClick(app, page.getByText('Budget'));
      await app.item('Rename').click();
      await app.expectClosed();
      await expect(page.getByRole('textbox')).toBeFocused();
    });

    test("a right-click gives the browser's menu, and not the list's", async ({ app, page }) => {
      expect(await menuOnRightClick(app, page.getByRole('textbox'))).toBe('browser');
    });

    test('the Menu key is left to the browser', async ({ app, page }) => {
      await page.evaluate(() =>
        addEventListener('keydown', (event) => kit.log(`prevented: ${event.defaultPrevented}`)),
      );
      await app.press('ContextMenu');
      await app.expectOpen(0);
      await app.expectLog('prevented: false');
    });

    test('typing and Enter rename the row', async ({ app, page }) => {
      await page.keyboard.type('Costs');
      await app.press('Enter');
      await expect(page.getByRole('listitem')).toHaveText(['Agenda', 'Costs', 'Contract']);
    });
  });

  test('a long press on what nativeIn names opens nothing', BY_TOUCH, async ({ app, page, visit }) => {
    await visit('form');
    await useOptions(app, { nativeIn: 'button' });
    await app.freezeTime();
    const finger = await touchscreen(page);
    await finger.down(await pointIn(page.getByRole('button')));
    await page.clock.runFor(1000);
    await page.clock.resume();
    await app.expectOpen(0);
  });

  test('with an empty nativeIn, a right-click in an input inside a trigger opens our menu', async ({
    app,
    page,
    visit,
  }) => {
    await visit('form');
    await useOptions(app, { nativeIn: '' });
    expect(await menuOnRightClick(app, page.getByLabel('Notes'))).toBe('ours');
  });

  for (const field of ['Title', 'Notes', 'Summary']) {
    test(
      `Android's long press in the text field ${field} is the phone's`,
      BY_TOUCH,
      async ({ app, page, visit }) => {
        await visit('form');
        await page.getByRole('textbox', { name: field }).fill('Text');
        const point = await pointIn(page.getByRole('textbox', { name: field }));
        expect(await longPressOnAndroid(app, point), "the phone's menu may show").toBe(true);
        await app.expectOpen(0);
      },
    );
  }
});
