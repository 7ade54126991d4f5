import { change, openSubmenu } from '../../support/menus';
import type { App } from '../../support/test';
import {
  button,
  clickOn,
  expect,
  expectRan,
  openAnswered,
  requests,
  settle,
  startAgain,
  test,
  toolbarButtons,
} from '../../support/invoices';
import { withAndWithoutZone } from '../../support/real-app';

const countOf = async (app: App, url: string) =>
  (await requests(app)).filter((other) => other === url).length;

test.describe("the app's functions", () => {
  test('each spelling of a request is sent once, and leaves the spinner off', async ({ app }) => {
    const setUp = () => {
      const { api, session, store } = kit.page;
      const cache = {};
      const conditions = {
        observable: () => api.get('/observable'),
        promise: () => api.fetch('/promise'),
        caught: () => api.fetch('/caught').catch(() => false),
        cached: () => (cache['yes'] ??= api.fetch('/cached')),
        async tried() {
          try {
            return await api.fetch('/tried');
          } catch {
            return false;
          }
        },
      };
      session.renewsToken = false;
      store.ticked.set('A');
      kit.held.items = Object.entries(conditions).map(([text, enabled]) => ({ text, enabled }));
    };
    for (const shown of [app.items, toolbarButtons(app)]) {
      await startAgain(app, setUp);
      if (shown.toString().includes('toolbar')) {
        await settle(app, () => kit.page.useToolbar(kit.held.items));
      } else {
        await change(app, () => kit.source.set(kit.held.items));
        await openAnswered(app);
      }
      expect(await requests(app)).toEqual(['/observable', '/promise', '/caught', '/cached', '/tried']);
      await expect(shown.and(app.page.locator(':not([aria-disabled=true])'))).toHaveCount(5);
      await expect(app.row('spinner')).toHaveText('0');
    }
  });

  test('a text, a source and a searchSource may send requests too', async ({ app, page }) => {
    await change(app, () => {
      const { api, server, session } = kit.page;
      Object.assign(server.data, { '/text': 'Send', '/folders': ['Paid'], '/people?': ['Alex'] });
      session.renewsToken = false;
      const itemsAt = async (url) => (await api.fetch(url)).map((name) => kit.page.item(name));
      const searchSource = (_, { query }) => itemsAt(`/people?${query}`);
      const items = [
        { text: () => api.get('/text'), visible: () => api.get('/visible') },
        { text: 'Move to', children: () => itemsAt('/folders') },
        { text: 'Assign', childOptions: { search: true, searchSource } },
      ];
      kit.source.set(() => api.fetch('/menu').then(() => items));
    });
    await app.open();
    await expect(app.items).toHaveText(['Send', 'Move to', 'Assign']);
    await openSubmenu(app, 'Move to');
    await expect(app.item('Paid')).toBeVisible();
    await openSubmenu(app, 'Assign');
    await app.item('Alex').click();
    await expectRan(app, 'Alex A');
    expect(await requests(app)).toEqual(['/menu', '/visible', '/text', '/folders', '/people?']);
    await expect(page.getByTestId('spinner')).toHaveText('0');
  });

  test("so may a template's function, and one in a menu that the service opens", async ({ app }) => {
    for (const row of ['A', 'service']) {
      await startAgain(app, () => {
        kit.page.session.renewsToken = false;
        kit.page.templateEnabled.set(() => kit.page.api.fetch('/can').catch(() => false));
        kit.source.set(kit.page.template());
      });
      await app.open(row);
      await openSubmenu(app, 'Parent');
      await app.item('Target').click();
      await expectRan(app, 'Target A');
      expect(await requests(app)).toEqual(['/can']);
    }
  });

  test('closing the menu cancels its requests', async ({ app }) => {
    await change(app, () => {
      kit.page.server.hold();
      kit.source.set([{ text: 'Pay', enabled: () => kit.page.api.get('/can') }]);
    });
    await app.open();
    await expect(app.row('spinner')).toHaveText('1');
    await app.press('Escape');
    await expect(app.row('spinner')).toHaveText('0');
  });

  test('a condition and a section that threw recover with their signal', async ({ app }) => {
    await change(app, () => {
      const user = kit.signal<{ admin: boolean } | null>(null);
      const adminItems = kit.computed(() => (user()!.admin ? [kit.page.item('Audit')] : []));
      kit.held.user = user;
      kit.page.store.ticked.set('A');
      kit.page.useToolbar([
        kit.page.item('Delete', { enabled: () => user()!.admin }),
        { type: 'section', children: adminItems },
      ]);
    });
    await app.open();
    await expect(button(app, 'Delete')).toBeDisabled();
    await expect(app.item('Delete')).toBeDisabled();
    expect(await app.takeErrors()).toContainEqual(expect.stringContaining('admin'));

    await change(app, () => kit.held.user.set({ admin: true }));
    await expect(app.items).toHaveText(['Delete', 'Audit']);
    await expect(toolbarButtons(app)).toHaveText(['Delete', 'Audit']);
    await app.item('Delete').click();
    await button(app, 'Delete').click();
    await expectRan(app, 'Delete A', 'Delete A');
  });

  test('a submenu whose signal throws costs a menu with search only that submenu', async ({ app, page }) => {
    await change(app, () => {
      const children = kit.computed(() => {
        throw new Error('Broken');
      });
      kit.source.set([{ text: 'Move to', children }, kit.page.item('Open', { shortcut: 'F2' })]);
    });
    await app.row('B').press('F2');
    await app.open();
    await app.press('Escape');
    await change(app, () => kit.options.set({ search: true }));
    await app.open();
    await page.keyboard.type('open');
    await app.item('Open').click();
    await expectRan(app, 'Open B', 'Open A');
    await app.open();
    await app.item('Move to').click();
    await expect(app.item('Could not load')).toBeVisible();
    expect(new Set(await app.takeErrors())).toEqual(new Set(['Broken']));
  });
});

test.describe('values that come later', () => {
  test('a signal that a function gives is followed, and any other object is a yes', async ({ app }) => {
    await change(app, () => {
      const { store } = kit.page;
      store.ticked.set('A');
      kit.page.useToolbar([
        { text: 'Edit', enabled: ({ id }) => store.canEdit(id) },
        { text: 'Delete', visible: ({ id }) => store.canEdit(id) },
        { text: 'Open', enabled: () => ({ value: false, status: 'paid' }) },
      ]);
    });
    await app.open();
    await expect(app.items).toHaveText(['Edit', 'Delete', 'Open']);
    await change(app, () => kit.page.store.edit('A', { locked: true }));
    for (const shown of [app.items, toolbarButtons(app)]) {
      await expect(shown).toHaveText(['Edit', 'Open']);
      await expect(shown.first()).toBeDisabled();
      await expect(shown.last()).toBeEnabled();
    }
  });

  for (const kind of ['httpResource', 'resource', 'rxResource']) {
    test(`${kind}() is a condition in each of its states`, async ({ app, page }) => {
      await page.evaluate((kind) => {
        kit.page.session.renewsToken = false;
        kit.held.url = kit.signal(undefined);
        kit.held.may = kit.page.api[kind](kit.held.url);
        kit.source.set([kit.page.item('Pay', { enabled: () => kit.held.may, keepOpen: true })]);
      }, kind);
      await app.frames();
      await app.open();
      const pay = app.item('Pay');

      await test.step('idle', async () => {
        await expect(pay).toBeDisabled();
        await expect(pay).not.toHaveAttribute('aria-busy', 'true');
      });
      await test.step('loading', async () => {
        await change(app, () => {
          kit.page.server.hold();
          kit.held.url.set('/can');
        });
        await expect(pay).toBeDisabled();
        await expect(pay).toHaveAttribute('aria-busy', 'true');
        await settle(app, () => kit.page.server.release());
        await pay.click();
        await expectRan(app, 'Pay A');
      });
      await test.step('reloading, and then failed', async () => {
        await change(app, () => {
          kit.page.server.hold();
          kit.page.server.data['/can'] = new Error('Offline');
          kit.held.may.reload();
        });
        await clickOn(app, pay);
        await settle(app, () => kit.page.server.release());
        await expect(pay).toBeDisabled();
        await expectRan(app, 'Pay A');
      });
      await test.step('recovered', async () => {
        await settle(app, () => {
          kit.page.server.data['/can'] = true;
          kit.held.may.reload();
        });
        await expectRan(app, 'Pay A');
        await pay.click();
        await expectRan(app, 'Pay A', 'Pay A');
      });
    });
  }

  test("fromResource() is a source that keeps its resource's states", async ({ app }) => {
    await change(app, () => {
      const { api, server, session, tools } = kit.page;
      session.renewsToken = false;
      server.data['/folders'] = ['Paid', 'Late'];
      server.hold();
      kit.held.folders = api.httpResource(() => '/folders');
      const toSource = (folders, { name }) => folders.map((folder) => kit.page.item(`${name} to ${folder}`));
      kit.source.set([{ text: 'Move', children: tools.fromResource(kit.held.folders, toSource) }]);
    });
    await app.open();
    await openSubmenu(app, 'Move');
    const rows = app.menus.last().getByRole('menuitem');
    await expect(rows).toHaveText(['Loading…']);
    await settle(app, () => kit.page.server.release());
    await expect(rows).toHaveText(['A to Paid', 'A to Late']);

    await change(app, () => {
      kit.page.server.hold();
      kit.page.server.data['/folders'] = new Error('Offline');
      kit.held.folders.reload();
    });
    await expect(rows).toHaveText(['A to Paid', 'A to Late']);
    await settle(app, () => kit.page.server.release());
    await expect(rows).toHaveText(['Could not load']);

    await settle(app, () => {
      kit.page.server.data['/folders'] = ['Due'];
      kit.held.folders.reload();
    });
    await app.item('A to Due').click();
    await expectRan(app, 'A to Due A');
  });

  test('an item waits for its state or its link, and for no other field', async ({ app, page }) => {
    await change(app, () => {
      const { api, server } = kit.page;
      const values = { checked: true, indeterminate: true, href: '#paid', route: '/list' };
      const extras = {
        description: 'By mail',
        title: 'Today',
        class: 'urgent',
        icon: 'mail',
        shortcut: 'F4',
      };
      const later = ([field, value]) => {
        server.data[`/${field}`] = value;
        return [field, () => api.get(`/${field}`)];
      };
      server.hold();
      const waiting = Object.entries(values).map(later);
      kit.source.set([
        ...waiting.map(([field, ask], index) =>
          kit.page.item(field, { type: index < 2 ? 'checkbox' : 'command', [field]: ask }),
        ),
        kit.page.item('Send', { keepOpen: true, ...Object.fromEntries(Object.entries(extras).map(later)) }),
      ]);
    });
    await app.open();
    const send = app.items.last();
    await expect(send).toHaveText('Send');
    for (const item of await app.items.all()) await clickOn(app, item);
    await app.expectLog('Send A');

    await settle(app, () => kit.page.server.release());
    await expect(app.item('checked')).toHaveAttribute('aria-checked', 'true');
    await expect(app.item('indeterminate')).toHaveAttribute('aria-checked', 'mixed');
    await expect(app.item('href')).toHaveAttribute('href', /#paid$/);
    await expect(app.item('route')).toHaveAttribute('href', '/real-app/list');
    await expect(send).toHaveAccessibleDescription('By mail');
    await expect(page.locator('.urgent .mail')).toHaveCount(1);
    await expect(page.getByTitle('Today')).toHaveCount(1);
    await app.press('F4');
    await expectRan(app, 'Send A', 'Send A');
  });

  test('an item whose link has failed does not run', async ({ app }) => {
    await change(app, () =>
      kit.source.set([kit.page.item('Open', { href: () => Promise.reject(new Error('Offline')) })]),
    );
    await app.open();
    await clickOn(app, app.item('Open'));
    await expectRan(app);
    expect(await app.takeErrors()).toEqual(['Offline']);
  });

  test("an observable among a component's inputs is the input's value", async ({ app }) => {
    await change(app, () => {
      const inputs = { value: new kit.BehaviorSubject([]) };
      kit.source.set([{ content: { component: kit.page.tools.InputKind, inputs } }]);
    });
    await app.open();
    await expect(app.items).toHaveText(['observable']);
  });
});

withAndWithoutZone(() => {
  test('a toolbar comes to rest though each response renews the token, and still follows the role', async ({
    app,
  }) => {
    await settle(app, () => {
      const { api, server, session, store } = kit.page;
      const may = (text) => ({ text, enabled: () => api.fetch(`/${session.role()}/${text}`) });
      server.data['/guest/Pay'] = false;
      store.ticked.set('A');
      kit.page.useToolbar(['Pay', 'Send', 'Void'].map(may));
    });
    await expect(button(app, 'Pay')).toBeEnabled();
    await settle(app, () => kit.page.session.role.set('guest'));
    await expect(button(app, 'Pay')).toBeDisabled();
    await expect(button(app, 'Send')).toBeEnabled();
    for (const url of new Set(await requests(app)))
      expect(await countOf(app, url), url).toBeLessThanOrEqual(2);
  });

  test('so do a menu, its source and a toolbar that are all asking', async ({ app }) => {
    await settle(app, () => {
      const { api, store } = kit.page;
      const items = ['Pay', 'Send'].map((text) =>
        kit.page.item(text, { enabled: () => api.fetch(`/${text}`) }),
      );
      store.ticked.set('A');
      kit.page.useToolbar(() => api.fetch('/menu').then(() => items));
    });
    await openAnswered(app);
    await app.item('Send').click();
    await expectRan(app, 'Send A');
    expect((await requests(app)).length).toBeLessThanOrEqual(24);
  });

  test('so does a template that binds a new function at every check', async ({ app }) => {
    await change(app, () => kit.source.set(kit.page.byRole()));
    await openAnswered(app);
    // The first function, the first that replaces it, and one more asking for the token.
    expect((await requests(app)).length).toBeLessThanOrEqual(3);
    await app.item('Approve').click();
    await expectRan(app, 'Approve A');
  });
});

test('a cache that each answer adds to costs each record one request', async ({ app }) => {
  await settle(app, () => {
    const { api, store } = kit.page;
    const cache = kit.signal({});
    const load = async (id) => {
      const may = await api.fetch(`/can/${id}`);
      cache.update((known) => ({ ...known, [id]: may }));
      return may;
    };
    const names = 'ABCDEFGHIJKLMNOPQRST';
    store.load(names);
    store.ticked.set(names);
    kit.page.useToolbar([
      kit.page.item('Pay', { appliesTo: 'many', enabled: ({ id }) => cache()[id] ?? load(id) }),
    ]);
  });
  await expect(button(app, 'Pay')).toBeEnabled();
  expect(await requests(app)).toHaveLength(20);
});

test('a pending answer is not asked for again when a signal that it read changes', async ({ app }) => {
  await change(app, () => {
    kit.page.server.hold();
    kit.source.set([kit.page.item('Pay', { enabled: () => kit.page.api.fetch('/can') })]);
  });
  await app.open();
  for (let renewal = 0; renewal < 3; renewal++)
    await change(app, () => kit.page.session.token.update((token) => token + 1));
  expect(await requests(app)).toEqual(['/can']);
  await settle(app, () => kit.page.server.release());
  await expect(app.item('Pay')).toBeEnabled();
});

test('the first answer shows while the token that came with it has the question asked again', async ({
  app,
}) => {
  await change(app, () => {
    const { api, server } = kit.page;
    const enabled = () => {
      if (server.requests.length) server.hold();
      return api.fetch('/can');
    };
    kit.source.set([kit.page.item('Pay', { enabled })]);
  });
  await app.open();
  await expect.poll(() => requests(app)).toHaveLength(2);
  await expect(app.item('Pay')).toBeEnabled();
});
