import { setTimeout as delay } from 'node:timers/promises';
import { change } from '../../support/menus';
import { type App, box, expect, test } from '../../support/test';
import { touchscreen } from '../../support/touch';
import { play } from '../../support/features-page';

const lateDelete = () => {
  kit.held.shows = new kit.Subject();
  kit.source.set([kit.item('Delete', { visible: kit.held.shows }), ...kit.items('Copy', 'Paste')]);
};
const showDelete = (app: App) => change(app, () => kit.held.shows.next(true));

/** Sends input that carries its own time, so that the gaps do not depend on how busy the machine is. */
async function timedInput({ page }: App) {
  const session = await page.context().newCDPSession(page);
  let start: number;
  const timestamp = (at: number) => {
    start ??= Date.now();
    return (start + at) / 1000;
  };
  return {
    async tap(at: number, x: number, y: number) {
      await session.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [{ x, y }],
        timestamp: timestamp(at),
      });
      await session.send('Input.dispatchTouchEvent', {
        type: 'touchEnd',
        touchPoints: [],
        timestamp: timestamp(at + 20),
      });
    },
    right: (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', at: number, x: number, y: number) =>
      session.send('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        button: 'right',
        clickCount: 1,
        timestamp: timestamp(at),
      }),
  };
}

test.describe('a row that comes to the mouse', () => {
  test.beforeEach(async ({ app }) => {
    await app.play(lateDelete);
    await app.open();
    await app.item('Copy').hover();
  });

  test('during a press does not run', async ({ app, page }) => {
    await page.mouse.down();
    await showDelete(app);
    await page.mouse.up();
    await app.expectLog();
  });

  test('does not run, even with a tremor, until the mouse is moved on it', async ({ app, page }) => {
    const { midX, midY } = await box(app.item('Copy'));
    await showDelete(app);
    await page.mouse.click(midX, midY);
    await page.mouse.click(midX + 2, midY + 1);
    await app.expectLog();
    await expect(app.highlighted).toHaveText('Copy');
    await page.mouse.click(midX + 15, midY);
    await app.expectLog('Delete A');
  });
});

test('a step of one pixel over the edge of a row aims at the next', async ({ app, page }) => {
  await app.play(lateDelete);
  await app.open();
  const { midX, bottom } = await box(app.item('Copy'));
  for (let y = Math.floor(bottom) - 2; y <= Math.ceil(bottom); y++) await page.mouse.move(midX, y);
  await page.mouse.down();
  await page.mouse.up();
  await app.expectLog('Paste A');
});

test('a row that the wheel brings under the mouse runs', async ({ app, page }) => {
  await app.play(() => kit.source.set(kit.numbered(60)));
  await app.open();
  await app.item('Item 2').hover();
  const { height } = await box(app.item('Item 2'));
  await page.mouse.wheel(0, height * 10);
  await expect.poll(() => app.menus.evaluate((list) => list.scrollTop)).toBeGreaterThan(height * 9.9);
  await page.mouse.down();
  await page.mouse.up();
  await app.expectLog('Item 12 A');
});

test('under track $index, an item that takes over the row under the mouse does not run', async ({
  app,
  page,
}) => {
  await app.goto('gate');
  await change(app, () =>
    kit.page.commands.set(['Copy', 'Erase'].map((label) => ({ label, allowed: () => true }))),
  );
  await app.open('given');
  await app.item('Copy').hover();
  await change(app, () => kit.page.commands.update((commands) => commands.toReversed()));
  await page.mouse.down();
  await page.mouse.up();
  await app.expectLog();
});

for (const input of ['mouse', 'touchscreen'] as const) {
  test.describe(input, () => {
    test.use({ hasTouch: input === 'touchscreen' });
    const pick = ({ page }: App, x: number, y: number) =>
      input === 'mouse' ? page.mouse.click(x, y) : page.touchscreen.tap(x, y);

    test('a menu that grows upwards does not turn further picks of Add into the next row', async ({
      app,
      page,
    }) => {
      await app.play(() => {
        const click = () => {
          kit.log('Add');
          list.update((items) => [...items, kit.item(`Tag ${items.length}`)]);
        };
        const list = kit.signal([{ text: 'Add', keepOpen: true, click }, kit.item('Clear')]);
        kit.source.set(list);
        kit.options.set({ fit: 'shift' });
      });
      await page.addStyleTag({ content: '#list { margin-top: 560px }' });
      await app.openAt(300, 670);
      const { midX, midY } = await box(app.item('Add'));
      await pick(app, midX, midY);
      await expect.poll(async () => (await box(app.item('Add'))).bottom).toBeLessThan(midY);
      await pick(app, midX, midY);
      await app.expectLog('Add');
    });

    test('the second half of a double click stays from the page, and the next click does not', async ({
      app,
      page,
    }) => {
      await app.play(() => {
        kit.source.set(kit.items('Copy'));
        kit.options.set({ animation: 'none' });
      });
      await app.open();
      const { midX, midY } = await box(app.item('Copy'));
      await page.evaluate(() => {
        for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick'])
          document.querySelector('#list')!.addEventListener(type, () => kit.log(type));
      });
      if (input === 'mouse') await page.mouse.dblclick(midX, midY);
      else {
        const { tap } = await timedInput(app);
        await tap(0, midX, midY);
        await tap(150, midX, midY);
      }
      await app.expectLog('Copy A');
      await pick(app, midX + 200, midY);
      await app.expectLog('Copy A', 'pointerdown', 'mousedown', 'click');
    });
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test('a row that comes under a finger does not run', async ({ app, page }) => {
    await app.play(lateDelete);
    await app.open();
    const { midX, midY } = await box(app.item('Copy'));
    const finger = await touchscreen(page);
    await finger.down([midX, midY]);
    await showDelete(app);
    await finger.up();
    await app.expectLog();
  });

  const sheet = () => {
    kit.source.set([
      ...kit.items('Copy', 'Move', 'Rename'),
      { text: 'Share', children: kit.items('Mail', 'Fax') },
    ]);
    kit.options.set({ sheet: true });
    const button = Object.assign(document.createElement('button'), { textContent: 'More' });
    button.style.cssText = 'position: fixed; left: 150px; top: 600px; height: 40px';
    document.body.append(button);
    kit.service.attach(button, kit.source(), { openOn: 'click' });
  };
  const TARGETS = {
    "a submenu's parent": async (app: App) => {
      await app.open();
      return app.item('Share');
    },
    'the back row': async (app: App) => {
      await app.open();
      await app.item('Share').tap();
      await app.animations();
      return app.page.getByRole('button', { name: 'Back, Share' });
    },
    'a menu button': async ({ page }: App) => page.getByRole('button', { name: 'More' }),
  };

  for (const [name, reach] of Object.entries(TARGETS)) {
    for (const gap of [80, 310, 600]) {
      const isDouble = gap < 600;
      test(`a second tap ${gap} ms after one on ${name} ${isDouble ? 'runs nothing' : 'is a pick'}`, async ({
        app,
        page,
      }) => {
        await play(app, sheet);
        const { midX, midY } = await box(await reach(app));
        const { tap } = await timedInput(app);
        await tap(0, midX, midY);
        await delay(gap);
        await tap(gap, midX + 3, midY + 2);
        if (isDouble) await app.expectLog();
        else await expect.poll(() => page.evaluate(() => kit.lines.length)).toBe(1);
      });
    }
  }
});

for (const [name, after, [right, up], log] of [
  ['soon and near is a slip', 60, [12, 14], []],
  ['later runs the item', 600, [12, 14], ['Delete A']],
  ['soon but far runs the item', 60, [40, 14], ['Delete A']],
] as const) {
  test(`the release of the opening press: ${name}`, { tag: '@opens-on-press' }, async ({ app, page }) => {
    await app.play(() => kit.source.set(kit.items('Copy', 'Paste', 'Delete')));
    await page.addStyleTag({ content: '.row:first-child { position: fixed; inset: 0; height: auto }' });
    const input = await timedInput(app);
    await input.right('mousePressed', 0, 300, 680);
    await app.settled();
    await input.right('mouseMoved', after, 300 + right, 680 - up);
    await input.right('mouseReleased', after, 300 + right, 680 - up);
    await app.expectLog(...log);
  });
}

test('a repeated digit finds the item that starts with all of it', async ({ app, page }) => {
  await app.play(() =>
    kit.source.set(Array.from({ length: 10_000 }, (_, index) => kit.item(`${index + 1}`))),
  );
  await app.open();
  await page.keyboard.type('22');
  await expect(app.highlighted).toHaveText('22');
});
