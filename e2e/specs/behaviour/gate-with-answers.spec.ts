import { change } from '../../support/menus';
import {
  approach,
  button,
  clickOn,
  expect,
  expectRan,
  forEachWay,
  justBeforeInput,
  openAnswered,
  requests,
  runBy,
  serverAtRest,
  settle,
  startAgain,
  test,
  toolbarButtons,
  waitsForAnswers,
} from '../../support/invoices';

type Cases = Record<string, () => unknown>;

const REFUSED: Cases = {
  'the server says that it is locked, and a failure would mean that it is not': () => {
    const isLocked = () => kit.page.api.fetch('/locked').catch(() => false);
    kit.page.useTarget({ enabled: async () => !(await isLocked()) });
  },
  "the store's signal says no": () => {
    kit.page.store.edit('A', { locked: true });
    kit.page.useTarget({ enabled: ({ id }) => kit.page.store.canEdit(id) });
  },
  'a resource says no': () => {
    kit.page.server.data['/can'] = false;
    kit.page.useTarget({ enabled: kit.page.api.httpResource(() => '/can') });
  },
  'its link has not come': () => kit.page.useTarget({ href: () => new kit.Subject() }),
};

const ALLOWED_AT_ONCE: Cases = {
  "the store's signal says yes": () =>
    kit.page.useTarget({ enabled: ({ id }) => kit.page.store.canEdit(id) }),
  'a resource says yes': () => kit.page.useTarget({ enabled: kit.page.api.httpResource(() => '/can') }),
};

/** Admins may, and guests may not. Nor may anyone change a locked invoice. */
const byRole = () => {
  const { api, server, session, store } = kit.page;
  Object.assign(server.data, { '/may/guest': false, '/may/locked': false });
  store.ticked.set('AB');
  const enabled = ({ locked }) => api.fetch(`/may/${locked ? 'locked' : session.role()}`);
  const selection = () => store.selection().map((invoice) => ({ ...invoice }));
  kit.page.useTarget({ enabled, appliesTo: 'many' }, { selection, subjectKey: ({ id }) => id });
};

const OUTDATINGS: Cases = {
  'a signal that it read': () => kit.page.session.role.set('guest'),
  'its function': () => kit.held.target.setEnabled(() => kit.page.api.get('/may/guest')),
  'one of its records': () => kit.page.store.edit('B', { locked: true }),
};

forEachWay((way) => {
  test('goes by what a request, a signal or a resource says', async ({ app }) => {
    for (const [cases, ran] of [
      [REFUSED, []],
      [ALLOWED_AT_ONCE, ['Target A']],
    ] as const) {
      for (const [name, setUp] of Object.entries(cases)) {
        await test.step(name, async () => {
          await startAgain(app, setUp);
          const pick = await approach(app, way);
          // An action's promise may wait for as long as its link does.
          await (way.isFromCode ? Promise.race([pick(), serverAtRest(app)]) : pick());
          await expectRan(app, ...ran);
          await expect(app.row('spinner')).toHaveText('0');
        });
      }
    }
  });

  if (!waitsForAnswers(way)) return;

  test('runs nothing on an outdated yes, and waits for the new answer', async ({ app }) => {
    for (const [cause, outdate] of Object.entries(OUTDATINGS)) {
      await test.step(`${cause} has changed`, async () => {
        await startAgain(app, byRole);
        const pick = await approach(app, way);
        await justBeforeInput(app, outdate);
        await pick();
        await expectRan(app);
      });
    }
    await test.step('the new answer is yes too', async () => {
      await startAgain(app, byRole);
      const pick = await approach(app, way);
      await justBeforeInput(app, () => kit.page.session.role.set('owner'));
      await pick();
      await expectRan(app, 'Target AB');
      expect(await requests(app)).toContain('/may/owner');
    });
  });

  test('sends one request for one question', async ({ app }) => {
    await change(app, () => {
      kit.page.session.renewsToken = false;
      kit.page.useTarget({ enabled: () => kit.page.api.fetch('/can').catch(() => false) });
    });
    await runBy(app, way);
    await expectRan(app, 'Target A');
    // An action is asked to be shown, and afresh to be run.
    expect(await requests(app)).toEqual(way.isFromCode ? ['/can', '/can'] : ['/can']);
    await expect(app.row('spinner')).toHaveText('0');
  });
});

test.describe('a pick that waits for a new answer', () => {
  test.beforeEach(async ({ app }) => {
    await change(app, () => {
      const { api, server, session, store } = kit.page;
      server.data['/may/guest'] = false;
      store.ticked.set('AB');
      const enabled = () => api.fetch(`/may/${session.role()}`);
      kit.source.set([
        kit.page.item('Delete', { enabled, appliesTo: 'many' }),
        kit.page.item('Open', { appliesTo: 'many' }),
      ]);
      kit.options.set(kit.page.bySelection);
    });
    await openAnswered(app);
    await justBeforeInput(app, () => {
      kit.page.server.hold();
      kit.page.session.role.set('owner');
    });
    await app.item('Delete').click();
    await app.frames();
  });

  test('runs once, however often it is repeated', async ({ app, page }) => {
    await clickOn(app, app.item('Delete'));
    await app.press('Enter');
    await app.expectLog();
    await page.evaluate(() => kit.page.server.release());
    await expectRan(app, 'Delete AB');
    await app.expectClosed();
  });

  for (const [name, drop, ...ran] of [
    ['Escape', (app) => app.press('Escape')],
    ['a record that leaves', (app) => change(app, () => kit.page.store.remove('B'))],
    ['a record that is replaced', (app) => change(app, () => kit.page.store.edit('B', { locked: true }))],
    ['a role that drops meanwhile', (app) => change(app, () => kit.page.session.role.set('guest'))],
    ["another row's menu", (app) => app.row('C').click({ button: 'right', position: { x: 600, y: 10 } })],
    ['another pick', (app) => app.item('Open').click(), 'Open AB'],
  ] as const) {
    test(`is dropped by ${name}`, async ({ app, page }) => {
      await drop(app);
      await page.evaluate(() => kit.page.server.release());
      await expectRan(app, ...ran);
    });
  }
});

test('a yes that was on its way when the role dropped runs nothing', async ({ app, page }) => {
  await change(app, () => {
    const { api, server, session } = kit.page;
    server.data['/may/guest'] = false;
    server.hold();
    kit.source.set([kit.page.item('Delete', { enabled: () => api.fetch(`/may/${session.role()}`) })]);
  });
  await app.open();
  await change(app, () => kit.page.session.role.set('guest'));
  await page.evaluate(() => kit.page.server.release());
  await clickOn(app, app.item('Delete'));
  await expectRan(app);
  await expect(app.item('Delete')).toBeDisabled();
});

test("a template's function that is bound anew for another role is asked again", async ({ app }) => {
  const start = () => {
    kit.page.server.data['/may/guest'] = false;
    kit.page.useToolbar(kit.page.byRole(), { subject: kit.rows()[0] });
    kit.options.set({});
  };
  for (const target of [app.item('Approve'), button(app, 'Approve')]) {
    for (const [role, ran] of [
      [() => undefined, ['Approve A']],
      [() => kit.page.session.role.set('guest'), []],
    ] as const) {
      await startAgain(app, start);
      await openAnswered(app, 'A');
      await justBeforeInput(app, role);
      await target.click();
      await expectRan(app, ...ran);
    }
    await expect(target).toBeDisabled();
  }
});

test.describe('a toolbar', () => {
  for (const ask of ['get', 'fetch']) {
    test(`asks the server afresh for each run, so an invoice is paid once (${ask})`, async ({
      app,
      page,
    }) => {
      await page.evaluate((ask) => {
        const { api, server, store } = kit.page;
        const click = () => {
          server.data['/unpaid'] = false;
          kit.log('Pay');
        };
        store.ticked.set('A');
        kit.page.useToolbar([{ text: 'Pay', enabled: () => api[ask]('/unpaid'), click }]);
      }, ask);
      await serverAtRest(app);
      await button(app, 'Pay').click();
      await expectRan(app, 'Pay');
      await clickOn(app, button(app, 'Pay'));
      await expectRan(app, 'Pay');
      await expect(button(app, 'Pay')).toBeDisabled();
    });
  }

  test('goes by an observable that is still live, without subscribing again', async ({ app }) => {
    await settle(app, () => {
      kit.held.may = new kit.BehaviorSubject(true);
      const enabled = () => {
        kit.log('asked');
        return kit.held.may;
      };
      kit.page.store.ticked.set('A');
      kit.page.useToolbar([kit.page.item('Pay', { enabled })]);
    });
    await button(app, 'Pay').click();
    await justBeforeInput(app, () => kit.held.may.next(false));
    await button(app, 'Pay').click();
    await expectRan(app, 'asked', 'Pay A');
  });
});

const SOURCES_WITH_DELETE: Cases = {
  'a function': () => () => [kit.page.item('Open'), !kit.held.isReadOnly() && kit.held.remove],
  'a contributed function': () => {
    const menu = kit.page.sharedMenu('invoices');
    menu.add([kit.page.item('Open')]);
    menu.add(() => [!kit.held.isReadOnly() && kit.held.remove]);
    return menu;
  },
  "a section's function": () => [
    kit.page.item('Open'),
    { type: 'section', children: () => [!kit.held.isReadOnly() && kit.held.remove] },
  ],
  'fromPrimeNg(signal)': () => {
    const remove = { label: 'Delete', command: () => kit.log('Delete') };
    const model = kit.computed(() => [{ label: 'Open' }, ...(kit.held.isReadOnly() ? [] : [remove])]);
    return kit.page.tools.fromPrimeNg(model);
  },
};

for (const [name, sourceOf] of Object.entries(SOURCES_WITH_DELETE)) {
  test(`an item that has just left ${name} neither runs nor stays`, async ({ app, page }) => {
    await change(app, () => {
      kit.held.isReadOnly = kit.signal(false);
      kit.held.remove = kit.page.item('Delete');
      kit.page.store.ticked.set('A');
    });
    await page.evaluate(`kit.page.useToolbar((${sourceOf})())`);

    await justBeforeInput(app, () => kit.held.isReadOnly.set(true));
    await button(app, 'Delete').click();
    await expect(toolbarButtons(app)).toHaveText(['Open']);

    await app.open();
    await change(app, () => kit.held.isReadOnly.set(false));
    await justBeforeInput(app, () => kit.held.isReadOnly.set(true));
    await app.item('Delete').click();
    await expect(app.items).toHaveText(['Open']);
    await expectRan(app);
  });
}

for (const query of ['', 'noWait']) {
  test.describe(query ? 'keys that do not wait' : 'keys that wait', () => {
    test.use({ query });

    test('a pending item ends the search for its key', async ({ app, page }) => {
      for (const isOpen of [false, true]) {
        await startAgain(app, () => {
          const { api, server } = kit.page;
          server.hold();
          kit.source.set([
            kit.page.item('Trash', { shortcut: 'Del', enabled: () => api.get('/can') }),
            kit.page.item('Erase', { shortcut: 'Del' }),
          ]);
        });
        await (isOpen ? app.open() : app.row('A').focus());
        await app.press('Delete');
        await page.evaluate(() => kit.page.server.release());
        await expectRan(app, ...(query ? [] : ['Trash A']));
      }
    });
  });
}

test('an item that leaves its source while its key waits does not run', async ({ app, page }) => {
  const LEAVINGS: Cases = {
    'a signal': () => {
      const items = kit.signal([kit.page.item('Open'), kit.held.remove]);
      kit.source.set(items);
      kit.held.leave = () => items.update(([open]) => [open]);
    },
    'a builder': () => {
      const menu = kit.held.menu.clear().add(kit.page.item('Open'), kit.held.remove);
      kit.held.leave = () => menu.removeLast();
    },
    'a shared menu': () => {
      const menu = kit.page.sharedMenu('invoices');
      menu.add([kit.page.item('Open')]);
      kit.source.set(menu);
      kit.held.leave = menu.add([kit.held.remove]);
    },
  };
  for (const [name, setUp] of Object.entries(LEAVINGS)) {
    for (const isOpen of [false, true]) {
      await test.step(`${name}, ${isOpen ? 'open' : 'closed'}`, async () => {
        await startAgain(app, () => {
          kit.page.useTarget({});
          kit.page.server.hold();
          kit.held.remove = kit.page.item('Delete', {
            shortcut: 'Del',
            enabled: () => kit.page.api.get('/can'),
          });
        });
        await change(app, setUp);
        await (isOpen ? app.open() : app.row('A').focus());
        await app.press('Delete');
        await page.evaluate(() => {
          kit.held.leave();
          kit.page.server.release();
        });
        await expectRan(app);
      });
    }
  }
});

test('the matches of a searchSource do not run once their <context-menu> is disabled', async ({
  app,
  page,
}) => {
  await change(app, () => {
    kit.source.set(kit.page.template());
    kit.options.set({ search: true, searchSource: (_, { query }) => [kit.page.item(`Find ${query}`)] });
  });
  await app.open();
  await page.keyboard.type('x');
  await expect(app.highlighted).toHaveText('Find x');
  await change(app, () => kit.page.isTemplateDisabled.set(true));
  await app.press('Enter');
  await expectRan(app);
});

/** Delete may run for A and B, in a section that can be disabled. */
const guardedDelete = () => {
  const { api, server, session, store } = kit.page;
  Object.assign(server.data, { '/may/guest': false, '/may/locked': false });
  store.ticked.set('AB');
  kit.held.isOnline = kit.signal(true);
  const enabled = ({ locked }) => api.fetch(`/may/${locked ? 'locked' : session.role()}`);
  const children = [kit.page.item('Delete', { shortcut: 'Del', appliesTo: 'many', enabled })];
  kit.page.useToolbar([{ type: 'section', enabled: kit.held.isOnline, children }]);
};

const CHANGES_WHILE_WAITING: Cases = {
  nothing: () => undefined,
  'the selection grows': () => kit.page.store.ticked.set('ABC'),
  'a record is locked': () => kit.page.store.edit('B', { locked: true }),
  'the role drops': () => kit.page.session.role.set('guest'),
  'a parent is disabled': () => kit.held.isOnline.set(false),
};

for (const [way, press] of Object.entries({
  'a key': (app) => app.row('A').press('Delete'),
  'a toolbar': (app) => button(app, 'Delete').click(),
})) {
  test(`${way} that waits for a yes runs only if nothing has changed meanwhile`, async ({ app, page }) => {
    for (const [name, run] of Object.entries(CHANGES_WHILE_WAITING)) {
      await test.step(name, async () => {
        await startAgain(app, guardedDelete);
        await serverAtRest(app);
        await page.evaluate(() => kit.page.server.hold());
        await press(app);
        await app.frames();
        await change(app, run);
        await page.evaluate(() => kit.page.server.release());
        await expectRan(app, ...(name === 'nothing' ? ['Delete AB'] : []));
      });
    }
  });
}

/** Each gives a source whose Delete rests on the server's word for the role. */
const RESTING_ON_ROLE: Cases = {
  "a parent's condition": () => [
    { type: 'section', visible: kit.held.ask, children: [kit.page.item('Delete')] },
    kit.page.item('Open'),
  ],
  'a source': () => async () => [(await kit.held.ask()) && kit.page.item('Delete'), kit.page.item('Open')],
  'a resource': () => {
    const may = kit.page.api.httpResource(() => `/may/${kit.page.session.role()}`);
    return [kit.page.item('Delete', { enabled: may })];
  },
};

for (const [name, sourceOf] of Object.entries(RESTING_ON_ROLE)) {
  test(`nothing runs on ${name} that has just become outdated`, async ({ app, page }) => {
    for (const target of [app.item('Delete'), button(app, 'Delete')]) {
      await startAgain(app, () => {
        const { api, server, session, store } = kit.page;
        server.data['/may/guest'] = false;
        store.ticked.set('A');
        kit.held.ask = () => api.fetch(`/may/${session.role()}`);
      });
      await page.evaluate(`kit.page.useToolbar((${sourceOf})())`);
      await openAnswered(app);
      await justBeforeInput(app, () => kit.page.session.role.set('guest'));
      await target.click();
      await expectRan(app);
    }
  });
}
