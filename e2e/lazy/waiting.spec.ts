import type { EnvironmentInjector } from '@angular/core';
import { readdirSync, readFileSync } from 'node:fs';
import { change, menuOnRightClick } from '../support/menus';
import { type App, box, expect, near, test } from '../support/test';
import { replay } from '../support/touch';

const SITE = new URL('../../out/lazy/fixture/', import.meta.url);
const ENGINE = readdirSync(SITE).find(
  (name) => name.endsWith('.js') && /var MenuEngine = /.test(readFileSync(new URL(name, SITE), 'utf8')),
);

/** Stands between the page and its server, and holds the engine's chunk until the test lets it through or fails it. */
async function holdEngine({ page }: App) {
  let answer!: (isServed: boolean) => void;
  let verdict = new Promise<boolean>((resolve) => (answer = resolve));
  const engine = {
    requests: 0,
    serve: () => {
      verdict = Promise.resolve(true);
      answer(true);
    },
    fail: () => answer(false),
  };
  await page.route(`**/${ENGINE}*`, async (route) => {
    engine.requests++;
    await ((await verdict) ? route.continue() : route.fulfill({ status: 503 }));
  });
  return engine;
}

async function start(app: App, query = '') {
  const engine = await holdEngine(app);
  await app.play(() => kit.source.set(kit.items('Copy', 'Paste')), `early&${query}`);
  return engine;
}

test.describe('the engine is fetched', () => {
  test('once the browser is idle', async ({ app }) => {
    const engine = await start(app);
    await expect.poll(() => engine.requests).toBe(1);
  });

  for (const sign of ['hover', 'focus'] as const) {
    test(`in a browser that is never idle, at a ${sign} on a trigger and not before`, async ({
      app,
      page,
    }) => {
      await page.addInitScript(() => {
        window.requestIdleCallback = () => 0;
        // The pointer starts in the corner.
        document.adoptedStyleSheets = [new CSSStyleSheet()];
        document.adoptedStyleSheets[0].replaceSync('#list { margin-top: 100px }');
      });
      const engine = await start(app);
      await page.getByRole('button')[sign]();
      await app.frames();
      expect(engine.requests).toBe(0);
      await app.row('A')[sign]();
      await expect.poll(() => engine.requests).toBe(1);
    });
  }
});

for (const mode of ['', 'zone']) {
  test.describe(`before the engine is there (${mode || 'zoneless'})`, () => {
    test("a right-click keeps the browser's menu away, and ours shows there with the subject of that moment", async ({
      app,
      page,
    }) => {
      const engine = await start(app, mode);
      const { x, y } = await box(app.row('B'));
      expect(await menuOnRightClick(app, app.row('B'))).toBe('none');
      await change(app, () => kit.source.set(kit.items('Later')));
      await page.mouse.move(800, 500);
      engine.serve();
      await app.settled();
      expect(await box(app.menus)).toMatchObject({ x: near(x + 10), y: near(y + 10) });
      await app.item('Paste').click();
      await app.expectLog('Paste B');
    });

    test('the Menu key opens it on its first item', async ({ app }) => {
      const engine = await start(app, mode);
      await app.row('C').press('ContextMenu');
      engine.serve();
      await expect(app.item('Copy')).toBeFocused();
      await app.press('Enter');
      await app.expectLog('Copy C');
    });

    test("what the row's own handlers set shows in it", async ({ app }) => {
      const engine = await holdEngine(app);
      await app.goto('template', `early&${mode}`);
      await app.row('announced').click({ button: 'right' });
      engine.serve();
      await expect(app.items).toHaveText(['Only with the flag']);
    });
  });
}

test.describe('an opening that waits', () => {
  const drops = {
    Escape: (app: App) => app.press('Escape'),
    'another press': (app: App) => app.page.mouse.click(800, 500),
    Tab: (app: App) => app.press('Tab'),
    typing: (app: App) => app.press('x'),
    'a navigation': (app: App) => change(app, () => history.pushState(null, '', 'other')),
    'focus going to a field': async (app: App) => {
      await app.page.waitForTimeout(150);
      await app.page.getByRole('textbox').focus();
    },
    'a scroll': async (app: App) => {
      await change(app, () => (document.body.style.height = '3000px'));
      await app.page.waitForTimeout(150);
      await app.page.mouse.wheel(0, 20);
      await app.page.waitForFunction(() => scrollY);
      await app.frames();
    },
    'the removal of its row': (app: App) => change(app, () => kit.rows.set([])),
    'closeAllContextMenus()': (app: App) => change(app, () => kit.service.closeAllContextMenus()),
  };
  for (const [name, drop] of Object.entries(drops)) {
    test(`is dropped by ${name}`, async ({ app }) => {
      const engine = await start(app);
      await app.logEvents('opened');
      await app.row('A').click({ button: 'right' });
      await drop(app);
      engine.serve();
      await app.page.evaluate(
        (chunk) => import(`./${chunk}`).then(() => new Promise((done) => setTimeout(done, 100))),
        ENGINE,
      );
      await app.expectLog();
      await app.page.evaluate(() => kit.service.open(kit.items('Now')));
      expect(await app.menus.count()).toBe(1);
    });
  }

  test('outlasts a modifier key and a change of the query', async ({ app }) => {
    const engine = await start(app);
    await app.row('A').click({ button: 'right' });
    await app.press('Shift');
    await change(app, () => history.pushState(null, '', '?selected=A'));
    engine.serve();
    await expect(app.items).toHaveText(['Copy', 'Paste']);
  });

  const keptOnScroll = {
    trigger: () => kit.options.set({ closeOn: ['outside'] }),
    'menu in a signal': () => {
      const menu = kit.builder.newMenu().setOptions({ closeOn: ['outside'] });
      for (const text of ['Copy', 'Paste']) menu.newMenuItem(text);
      kit.source.set(kit.signal(menu));
    },
  };
  for (const [holder, setUp] of Object.entries(keptOnScroll)) {
    test(`outlasts a scroll that the closeOn of its ${holder} leaves out`, async ({ app }) => {
      const engine = await start(app);
      await change(app, setUp);
      await app.row('A').click({ button: 'right' });
      await drops['a scroll'](app);
      engine.serve();
      await expect(app.items).toHaveText(['Copy', 'Paste']);
    });
  }

  test('ends with the app, with no error', async ({ app, page }) => {
    const engine = await start(app);
    await page.evaluate(() => {
      void kit.service.open(kit.source())!.closed.then(({ eventType }) => kit.log(eventType));
      (kit.injector as EnvironmentInjector).destroy();
    });
    engine.serve();
    await page.evaluate((chunk) => import(`./${chunk}`).then(() => undefined), ENGINE);
    await app.expectLog('cancel');
    await app.expectClosed();
  });

  test.describe('after a long press', () => {
    test.use({ hasTouch: true });
    test('keeps the lifted finger from clicking the row', async ({ app, page }) => {
      const engine = await start(app);
      await app.row('A').evaluate((row) => {
        row.addEventListener('click', () => kit.log('clicked'));
        row.addEventListener('contextmenu', () => kit.log('held'));
      });
      await replay(page, 'down', 100, 20);
      await app.expectLog('held');
      await replay(page, 'lift', 100, 20);
      engine.serve();
      await app.settled();
      await app.expectLog('held');
    });
  });

  test('gives way to a newer one, and its handle says so', async ({ app, page }) => {
    const engine = await start(app);
    await page.evaluate(() => {
      void kit.service.open(kit.items('First'))!.closed.then(({ eventType }) => kit.log(eventType));
      kit.service.open(kit.items('Second'));
    });
    await app.expectLog('cancel');
    engine.serve();
    await expect(app.items).toHaveText(['Second']);
  });

  test('has its handle at once, which then works the menu', async ({ app, page }) => {
    const engine = await start(app);
    const subject = await page.evaluate(() => {
      const menu = kit.service.open(kit.source(), { subject: 'pin' })!;
      kit.held.menu = menu;
      void menu.closed.then(({ eventType }) => kit.log(eventType));
      return menu.subject;
    });
    expect(subject).toBe('pin');
    engine.serve();
    await app.settled();
    expect(
      await page.evaluate(() => {
        kit.held.menu.next();
        return kit.service.current() === kit.held.menu;
      }),
    ).toBe(true);
    await app.press('Enter');
    await app.expectLog('Copy pin', 'execute');
  });

  test('goes to the outer trigger if its own menu turns out empty', async ({ app }) => {
    const engine = await holdEngine(app);
    await app.goto('wiring', 'early');
    await change(app, () => kit.source.set([{ text: 'Hidden', visible: false }]));
    await app.row('A').click({ button: 'right' });
    engine.serve();
    await expect(app.items).toHaveText(['Empty folder']);
  });

  test("is not made for a trigger with no menu, which gives the browser's", async ({ app }) => {
    await start(app);
    await change(app, () => kit.source.set(null));
    expect(await menuOnRightClick(app, app.row('A'))).toBe('browser');
  });
});

test("a failed fetch is reported once, and right-clicks give the browser's menu until the engine is there after all", async ({
  app,
  page,
}) => {
  const engine = await start(app);
  await app.row('A').click({ button: 'right' });
  engine.fail();
  await page.waitForFunction(() => kit.errors.length);
  for (const row of ['B', 'C']) expect(await menuOnRightClick(app, app.row(row))).toBe('browser');
  expect(await page.evaluate(() => kit.service.open(kit.source()))).toBe(null);
  expect(await app.takeErrors()).toEqual([expect.stringContaining('dynamically imported module')]);

  engine.serve();
  await app.row('A').hover();
  await expect.poll(() => menuOnRightClick(app, app.row('A'))).toBe('ours');
});

test('an app that also imports the main entry point has one service and one open menu', async ({
  app,
  page,
}) => {
  await app.goto('both-entry-points', 'early');
  await app.open();
  const isSame = await page.evaluate(async () => {
    const service = await kit.page.mainService();
    service.open(kit.items('From main'));
    return service === kit.service;
  });
  expect(isSame).toBe(true);
  await expect(app.items).toHaveText(['From main']);
});
