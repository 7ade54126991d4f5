import { change } from '../../support/menus';
import type { App } from '../../support/test';
import { atRest, button, clickOutside, expect, test, withAndWithoutZone } from '../../support/real-app';

const TOUR_SOURCES = ['an array', 'its own template menu', "another component's menuId"];

async function expectNoErrors(app: App): Promise<void> {
  await app.frames();
  expect([...app.uncaught.splice(0), ...(await app.takeErrors())]).toEqual([]);
}

withAndWithoutZone(() => {
  for (const name of ['By event', 'By open()']) {
    test(`a click that chooses a record and opens a shared trigger gives that record (${name})`, async ({
      app,
      visit,
    }) => {
      await visit('checks');
      for (const record of ['Budget', 'Contract']) {
        await app.row(record).getByRole('button', { name }).click();
        await app.item('Open').click();
        await app.expectClosed();
      }
      await app.expectLog('Open Budget', 'Open Contract');
    });
  }

  for (const source of TOUR_SOURCES) {
    for (const [when, name] of [
      ['detectChanges()', 'Create the tour'],
      ["the app's own check", 'Show the tour'],
    ]) {
      test(`open() in ngOnInit under ${when} shows ${source}`, async ({ app, page, visit }) => {
        await visit('checks');
        await page.evaluate((source) => (kit.page.tourSource = source), source);
        await button(app, name).click();
        await expectNoErrors(app);
        await expect(page.getByRole('heading')).toHaveText('Welcome');
        await app.item('Next').click();
        await app.expectLog('Next step');
      });
    }
  }

  test('a field set before open() and marked for check after it shows, with no error', async ({
    app,
    page,
    visit,
  }) => {
    await visit('checks');
    await change(app, () => kit.page.countAndOpen());
    await expectNoErrors(app);
    await expect(page.getByRole('status')).toHaveText('1');
    await app.expectOpen();
  });

  test("a tick() from outside the zone that removes the menu's row closes it, with no error", async ({
    app,
    visit,
  }) => {
    await visit('checks');
    await app.open('Budget');
    await change(app, () => kit.page.removeAndTick());
    await app.expectClosed();
    await expectNoErrors(app);
  });

  for (const way of ['open', 'show']) {
    test(`an action refreshes a default-strategy component in a Material dialog (${way})`, async ({
      app,
      page,
      visit,
    }) => {
      await visit('overlays');
      await button(app, 'Task').click();
      await expect(page.getByRole('dialog')).toBeFocused();
      await app.open(way);
      await app.item('Finish').click();
      await expect(page.getByRole('status')).toHaveText('Done');
    });
  }

  test('with an ErrorHandler that rethrows, the menu works on after an action throws', async ({
    app,
    visit,
  }) => {
    await visit('checks', 'rethrow');
    await app.open('Faulty');
    await app.item('Throw').click();
    await app.frames();
    expect(new Set([...app.uncaught.splice(0), ...(await app.takeErrors())])).toEqual(new Set(['Broken']));
    await app.expectClosed();
    await app.open('Faulty');
    await app.item('Work').click();
    await app.expectLog('Work');
    await app.expectClosed();
    await app.open('Faulty');
    await clickOutside(app);
    await app.expectClosed();
  });

  test('a URL listener added while the menu is open hears the navigation that closes it', async ({
    app,
    page,
    visit,
  }) => {
    await visit('checks');
    await app.open('Budget');
    await page.evaluate(() => {
      kit.page.location.onUrlChange((url: string) => kit.log(url));
      kit.page.location.go('/elsewhere');
    });
    await app.expectClosed();
    await app.expectLog('/real-app/elsewhere');
  });

  test('a menuId finds the menu of the page that shows, not of one that the router keeps', async ({
    app,
    page,
    visit,
  }) => {
    await visit('inbox');
    for (const name of ['sent', 'inbox', 'sent']) {
      await page.getByRole('link', { name }).click();
      await app.open(name);
      await expect(app.items).toHaveText([`Empty ${name}`]);
      await app.press('Escape');
      await app.expectClosed();
    }
  });

  for (const [opener, open] of [
    ['a trigger', (app: App) => app.open('Budget')],
    ['attach()', (app: App) => change(app, () => kit.page.attachToPage()).then(() => app.openAt(600, 500))],
    [
      'the service',
      (app: App) =>
        change(app, () => {
          kit.service.open('tour', kit.options());
        }),
    ],
  ] as const) {
    test(`destroying the app removes a menu with an onEvent that ${opener} opened, with no error`, async ({
      app,
      visit,
    }) => {
      await visit('checks');
      await change(app, () => kit.options.set({ onEvent: ({ type }) => kit.log(type) }));
      await open(app);
      await app.expectOpen();
      await change(app, () => kit.held.app.destroy());
      await app.expectClosed();
      await expectNoErrors(app);
    });
  }

  test("hovering a submenu open and shut checks none of the app's views", async ({ app, page, visit }) => {
    await visit('checks');
    await app.open('Budget');
    await atRest(app);
    await page.evaluate(() => (kit.checks = 0));
    await app.item('Move to').hover();
    await app.item('Trash').hover();
    await app.item('Open').hover();
    await expect(app.menus).toHaveCount(1);
    await atRest(app);
    expect(await page.evaluate(() => kit.checks)).toBe(0);
  });
});
