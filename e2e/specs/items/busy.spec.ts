import { change } from '../../support/menus';
import { type App, box } from '../../support/test';
import { WAYS } from '../../support/ways';
import {
  button,
  clickOn,
  collectWarnings,
  expect,
  expectRan,
  forEachWay,
  runBy,
  test,
  tick,
} from '../../support/invoices';

/** `held.pay` is an action that takes until `held.finish()`. */
const slowPayment = () => {
  const { held } = kit;
  const endings: ((error?: Error) => void)[] = [];
  held.finish = (error) => endings.splice(0).forEach((end) => end(error));
  held.pay = (_, { subjects }) => {
    kit.page.report('Pay', subjects);
    return new Promise((resolve, reject) => endings.push((error) => (error ? reject(error) : resolve(true))));
  };
};

async function holdKey({ page }: App, key: string): Promise<void> {
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}

test.beforeEach(({ page }) => page.evaluate(slowPayment));

forEachWay((way) => {
  test('does not run an item again until its promise has settled', async ({ app }) => {
    await change(app, () => kit.page.useTarget({ click: kit.held.pay }));
    // An action's own promise waits for the item's, so the first run is by another way.
    await runBy(app, way.isFromCode ? WAYS[0] : way);
    await runBy(app, way);
    await expectRan(app, 'Pay A');

    await change(app, () => {
      kit.page.menus.closeAllContextMenus();
      kit.held.finish();
      kit.held.target.set({ click: () => kit.log('Again') });
    });
    await runBy(app, way);
    await expectRan(app, 'Pay A', 'Again');
  });
});

test.describe('a slow item', () => {
  test.beforeEach(({ app }) =>
    change(app, () => {
      kit.page.store.ticked.set('AB');
      const fields = { id: 'pay', shortcut: 'F2', appliesTo: 'many', click: kit.held.pay };
      kit.page.useToolbar(() => [{ text: 'Pay', ...fields }]);
    }),
  );

  test('runs once for a double click, and says that it is busy in the toolbar and the menu', async ({
    app,
  }) => {
    const pay = button(app, 'Pay');
    await pay.dblclick();
    await expect(pay).toHaveAttribute('aria-busy', 'true');
    await expect(pay).toBeDisabled();
    await app.row('A').press('F2');
    await app.open();
    await expect(app.items).toHaveAttribute('aria-busy', 'true');
    await expect(app.menus.locator('[data-busy]')).toHaveCount(1);
    await clickOn(app, app.items);
    await expectRan(app, 'Pay AB');

    await change(app, () => kit.held.finish());
    await expect(pay).toBeEnabled();
    await expect(app.menus.locator('[aria-busy=true], [data-busy]')).toHaveCount(0);
    await app.items.click();
    await expectRan(app, 'Pay AB', 'Pay AB');
  });

  test('runs for other records, but not for any of the same, nor for a copy of one', async ({ app }) => {
    await button(app, 'Pay').click();
    await change(app, () => kit.page.store.edit('B', { note: 'Paying' }));
    for (const name of 'AC') await tick(app, name);
    await app.press('F2');
    await clickOn(app, button(app, 'Pay'));
    await tick(app, 'B');
    await button(app, 'Pay').click();
    await expectRan(app, 'Pay AB', 'Pay C');
  });

  test('can run again once it has failed', async ({ app }) => {
    await app.row('A').press('F2');
    await change(app, () => kit.held.finish(new Error('Declined')));
    expect(await app.takeErrors()).toEqual(['Declined']);
    await app.press('F2');
    await expectRan(app, 'Pay AB', 'Pay AB');
  });

  test('does not hold up an item of another source that has its id', async ({ app }) => {
    await button(app, 'Pay').click();
    await change(app, () => kit.source.set([kit.page.item('Other', { id: 'pay', appliesTo: 'many' })]));
    await app.open();
    await app.item('Other').click();
    await expectRan(app, 'Pay AB', 'Other AB');
  });
});

test('a double click pays once while the toolbar asks the server afresh', async ({ app }) => {
  await change(app, () => {
    kit.page.store.ticked.set('A');
    kit.page.useToolbar([{ text: 'Pay', enabled: () => kit.page.api.get('/unpaid'), click: kit.held.pay }]);
  });
  await expectRan(app);
  await change(app, () => kit.page.server.hold());
  await button(app, 'Pay').dblclick();
  await change(app, () => kit.page.server.release());
  await expectRan(app, 'Pay A');
});

test(
  'an observable that an action gives is not subscribed to, and development mode says so',
  { tag: '@development' },
  async ({ app, page }) => {
    const warnings = collectWarnings(app);
    await change(app, () => kit.source.set([{ text: 'Pay', click: () => kit.page.api.get('/pay') }]));
    await app.open();
    await app.item('Pay').click();
    expect(await page.evaluate(() => kit.page.server.requests)).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('lastValueFrom')]);
  },
);

test.describe('where the app selects the next record', () => {
  test.beforeEach(({ app }) =>
    change(app, () => {
      const { store } = kit.page;
      const click = (invoice) => {
        kit.log(`Delete ${invoice.name}`);
        store.remove(invoice.name);
        store.ticked.set(store.all()[0].name);
      };
      store.load('ABCDEFGH');
      store.ticked.set('A');
      kit.page.useToolbar([{ text: 'Delete', destructive: true, click }, kit.page.item('Zoom')]);
    }),
  );

  test('a double click on a destructive item takes one record, and a later click takes the next', async ({
    app,
  }) => {
    await button(app, 'Delete').dblclick();
    await button(app, 'Delete').click();
    await expectRan(app, 'Delete A', 'Delete B');
  });

  test('so does a held Enter', async ({ app }) => {
    await button(app, 'Delete').focus();
    await holdKey(app, 'Enter');
    await app.press('Enter');
    await expectRan(app, 'Delete A', 'Delete B');
  });

  test('any other item repeats', async ({ app }) => {
    await button(app, 'Zoom').dblclick();
    await holdKey(app, 'Enter');
    await expectRan(app, ...Array(6).fill('Zoom A'));
  });
});

test('a destructive item that keeps its menu open runs once for a double click or a held key', async ({
  app,
  page,
}) => {
  await change(app, () =>
    kit.source.set([kit.page.item('Drop a line', { destructive: true, keepOpen: true, accessKey: 'd' })]),
  );
  await app.open();
  const { midX, midY } = await box(app.items);
  await page.mouse.dblclick(midX, midY);
  for (const key of ['Enter', 'Space', 'd']) await holdKey(app, key);
  await expectRan(app, ...Array(4).fill('Drop a line A'));
});

/** Each gives a source whose Pay is for any number of records. */
const SOURCES: Record<string, () => unknown> = {
  'an override lies over it': () => {
    const menu = kit.page.sharedMenu('invoices');
    menu.add([{ ...kit.held.fields, shortcut: undefined }]);
    menu.override('pay', { shortcut: 'F2' });
    return menu;
  },
  'a plug-in makes it anew': () => {
    const menu = kit.page.sharedMenu('invoices');
    menu.add(() => [{ ...kit.held.fields }]);
    return menu;
  },
  'a signal makes it anew': () =>
    kit.computed(() => [{ ...kit.held.fields, title: kit.page.session.role() }]),
};

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`an item with no record is busy everywhere, though ${name}`, async ({ app, page }) => {
    await page.evaluate(() => {
      kit.held.fields = { id: 'pay', text: 'Pay', shortcut: 'F2', appliesTo: 'any', click: kit.held.pay };
    });
    await page.evaluate(`kit.page.useToolbar((${sourceOf})())`);
    await button(app, 'Pay').click();
    await change(app, () => kit.page.session.role.set('owner'));
    await clickOn(app, button(app, 'Pay'));
    await app.row('rest').press('F2');
    await app.open('rest');
    await clickOn(app, app.items);
    await expectRan(app, 'Pay');
  });
}
