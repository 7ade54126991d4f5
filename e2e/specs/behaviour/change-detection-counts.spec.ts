import { change } from '../../support/menus';
import type { App } from '../../support/test';
import { button, expect, startAgain, test } from '../../support/invoices';
import { atRest } from '../../support/real-app';

const MODES = {
  zoneless: { zone: false, query: '' },
  'with zone.js': { zone: true, query: '' },
  'with zone.js and event coalescing': { zone: true, query: 'coalescing' },
};

/** Each source, and the checks that a pick and the closing cost. */
const SOURCES = {
  'a template': [() => kit.source.set(kit.page.template()), 2],
  'an array': [
    () => kit.source.set([{ text: 'Open' }, { text: 'Parent', children: [kit.page.item('Target')] }]),
    1,
  ],
  'a builder': [
    () => {
      kit.page.useTarget({});
      kit.held.menu.newMenuItemAt(0, 'Open');
    },
    1,
  ],
} as const;

async function checksDuring(app: App, act: () => Promise<unknown>): Promise<number> {
  await atRest(app);
  await app.page.evaluate(() => (kit.checks = 0));
  await act();
  await atRest(app);
  return app.page.evaluate(() => kit.checks);
}

/** Each is given the click that the app is handling, if there is one. */
const CALLS: Record<string, (event?: Event) => unknown> = {
  'open() with an array': (event) => kit.page.menus.open(kit.items('Open'), { event }),
  'open() with a template': (event) => kit.page.menus.open(kit.page.template(), { event }),
  'show.next()': (event) => kit.page.menus.show.next({ contextMenu: kit.page.template(), event }),
  "a trigger's open()": (event) => kit.page.trigger().open(event),
  'a dispatched event': () =>
    document
      .querySelector('[data-testid=A]')!
      .dispatchEvent(new MouseEvent('contextmenu', { bubbles: true })),
  'open(), refresh() and close()': () => {
    const menu = kit.page.menus.open(kit.page.template());
    menu.refresh();
    menu.close();
  },
  "a template action's run()": (event) => {
    kit.held.actions()[0].run(event);
  },
  'builder.click()': () => {
    kit.held.menu.click('target', kit.rows()[0]);
  },
};

/** An effect logs two signals, which the app writes on either side of the call. */
const writeAroundCall = () => {
  const { held } = kit;
  const id = kit.signal(1);
  const body = kit.signal('one');
  kit.page.useTarget({});
  kit.source.set(kit.page.template());
  held.actions = kit.page.actions();
  held.seen = [];
  kit.page.effect(() => held.seen.push(`${id()} ${body()}`));
  held.onClick = (event) => {
    const before = kit.checks;
    id.set(2);
    held.call(event);
    body.set('two');
    held.checksInCall = kit.checks - before;
  };
};

for (const [mode, options] of Object.entries(MODES)) {
  test.describe(mode, () => {
    test.use(options);

    test('a menu that nobody listens to checks the app only for a pick', async ({ app }) => {
      // The app's very first opening has more to set up.
      await change(app, () => kit.source.set(kit.page.template()));
      expect(await checksDuring(app, () => app.open())).toBe(0);

      for (const [name, [setUp, checksForPick]] of Object.entries(SOURCES)) {
        await startAgain(app, setUp);
        const counts = {
          opening: await checksDuring(app, () => app.open()),
          hovering: await checksDuring(app, async () => {
            for (const text of ['Open', 'Parent', 'Target']) await app.item(text).hover();
          }),
          pick: await checksDuring(app, () => app.item('Target').click()),
          dismissal: await checksDuring(app, async () => {
            await app.open('B');
            await app.press('ArrowDown', 'Escape');
            await app.expectClosed();
          }),
        };
        expect.soft(counts, name).toEqual({ opening: 0, hovering: 0, pick: checksForPick, dismissal: 0 });
        await expect(app.row('last run')).toHaveText('Target A');
        await app.page.evaluate(() => (kit.page.lastRun = ''));
      }
    });

    test("no call from code runs the app's effects between two of its writes", async ({ app, page }) => {
      test.slow();
      const callers = {
        'a listener': () => button(app, 'Run code').click(),
        'outside Angular': () => page.evaluate(() => kit.held.onClick()),
      };
      for (const [name, call] of Object.entries(CALLS)) {
        for (const [caller, run] of Object.entries(callers)) {
          await startAgain(app, writeAroundCall);
          await page.evaluate(`kit.held.call = ${call}; undefined`);
          await run();
          await app.frames();
          const outcome = await page.evaluate(() => [kit.held.checksInCall, ...kit.held.seen]);
          expect.soft(outcome, `${name}, from ${caller}`).toEqual([0, '1 one', '2 two']);
        }
      }
    });

    test('errors of effects that are due when code opens a menu are all reported', async ({ app }) => {
      await change(app, () => {
        const isBroken = kit.signal(false);
        for (const message of ['First', 'Second']) {
          kit.page.effect(() => {
            if (isBroken()) throw new Error(message);
          });
        }
        kit.held.onClick = (event) => {
          isBroken.set(true);
          kit.page.menus.open(kit.page.template(), { event });
        };
      });
      await button(app, 'Run code').click();
      await expect(app.item('Open')).toBeVisible();
      // Angular stops at the first effect that throws, and gets to the other when a further one is due.
      await change(app, () => kit.page.effect(() => undefined));
      expect([...app.uncaught.splice(0), ...(await app.takeErrors())].sort()).toEqual(['First', 'Second']);
    });

    test('a key that waits in an open menu leaves the page at rest until its answer comes', async ({
      app,
    }) => {
      await change(app, () => {
        const enabled = () => new Promise((answer) => (kit.held.answer = answer));
        kit.source.set([kit.page.item('Pay', { shortcut: 'F2', enabled })]);
      });
      await app.open();
      await app.press('F2');
      await change(app, () => kit.page.store.ticked.set('B'));
      await change(app, () => kit.held.answer(true));
      await expect(app.row('last run')).toHaveText('Pay A');
    });

    test('what the app sets in the very task of a right-click shows in that menu', async ({ app, page }) => {
      await change(app, () => {
        kit.source.set([{ text: ({ name, locked }) => `${name} is ${locked ? 'locked' : 'free'}` }]);
        addEventListener('contextmenu', () => kit.page.store.edit('A', { locked: true }), true);
      });
      await app.open();
      await expect(page.getByRole('menuitem')).toHaveText('A is locked');
    });
  });
}
