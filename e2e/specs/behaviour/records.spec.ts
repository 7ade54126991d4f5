import { change } from '../../support/menus';
import {
  approach,
  button,
  clickOn,
  collectWarnings,
  expect,
  expectRan,
  forEachWay,
  justBeforeInput,
  runBy,
  startAgain,
  test,
  tick,
  toolbarButtons,
} from '../../support/invoices';

/** Selections that are not quite the rows' records, and what then runs for row A. */
const CASES: [name: string, setUp: () => unknown, ...ran: string[]][] = [
  [
    'records that share a key stay themselves',
    () => {
      kit.page.store.ticked.set('AB');
      kit.page.useTarget({ appliesTo: 'many' }, { ...kit.page.bySelection, subjectKey: () => 'same' });
    },
    'Target AB',
  ],
  [
    "a SelectionModel's older copy does not speak for a row that is locked",
    () => {
      const { store, tools } = kit.page;
      const selection = new tools.SelectionModel(
        true,
        store.all().slice(0, 2),
        true,
        (a, b) => a.id === b.id,
      );
      store.edit('A', { locked: true });
      kit.page.useTarget({ appliesTo: 'many', enabled: ({ locked }) => !locked }, { selection });
    },
  ],
];

forEachWay((way) => {
  test('acts on the records that the person sees', async ({ app }) => {
    for (const [name, setUp, ...ran] of CASES) {
      await test.step(name, async () => {
        await startAgain(app, setUp);
        await runBy(app, way);
        await expectRan(app, ...ran);
      });
    }
    await test.step('a record that the store has removed is left out', async () => {
      await startAgain(app, () => {
        kit.page.store.ticked.set('ABC');
        kit.page.useTarget({ appliesTo: 'many' }, kit.page.bySelection);
      });
      const pick = await approach(app, way);
      await change(app, () => kit.page.store.remove('C'));
      await pick();
      await expectRan(app, 'Target AB');
    });
    await test.step("with no key, a locked copy of the row's record is still refused", async () => {
      await startAgain(app, () => kit.page.useTarget({ enabled: ({ locked }) => !locked }));
      const pick = await approach(app, way);
      await change(app, () => kit.page.store.edit('A', { locked: true }));
      await pick();
      await expectRan(app);
    });
  });
});

const useCommands = () =>
  kit.page.useToolbar([
    kit.page.item('Rename', { shortcut: 'F2' }),
    kit.page.item('Delete', { shortcut: 'Del', appliesTo: 'many', enabled: ({ locked }) => !locked }),
    kit.page.item('Export', { shortcut: 'F4', appliesTo: 'any' }),
  ]);

test.describe('with a toolbar and keys', () => {
  test.beforeEach(({ app }) => change(app, useCommands));

  test('a key is about the selection whenever there is one, and else about the focused row', async ({
    app,
  }) => {
    await app.row('D').press('Delete');
    for (const name of 'ABCC') await tick(app, name);
    await app.press('Delete');
    await expectRan(app, 'Delete D', 'Delete AB');
  });

  test('a key is refused when the toolbar is, though the focused row would do', async ({ app }) => {
    await change(app, () => kit.page.store.edit('B', { locked: true }));
    for (const name of 'ABCC') await tick(app, name);
    await expect(button(app, 'Delete')).toBeDisabled();
    await app.press('Delete', 'F2');
    await expectRan(app);
  });

  test("in an open menu, a key is about that menu's records", async ({ app }) => {
    for (const name of 'AB') await tick(app, name);
    await app.open('C');
    await app.press('Delete');
    await expectRan(app, 'Delete C');
  });

  test('a row with no record does not stand for the selection, as a trigger with no subject does', async ({
    app,
  }) => {
    await tick(app, 'A');
    for (const setUp of [
      () => kit.page.placeholder.set(null),
      () => kit.page.placeholder.set(undefined),
      () => kit.options.set({ ...kit.page.bySelection, subjectFor: () => undefined }),
    ]) {
      await change(app, setUp);
      await app.open('loading');
      await expect(app.items).toHaveText([/Export/]);
      await app.press('Delete', 'F4');
      await app.expectClosed();
    }
    await change(app, () => kit.options.set(kit.page.bySelection));
    await app.open('rest');
    await app.item('Delete').click();
    await expectRan(app, 'Export', 'Export', 'Export', 'Delete A');
  });

  test('nor does it for a key, or for the service', async ({ app }) => {
    await tick(app, 'A');
    await app.row('loading').press('Delete');
    await change(app, () => {
      kit.page.menus.open(kit.source(), { ...kit.options(), subject: null });
    });
    await expect(app.items).toHaveText([/Export/]);
    await expectRan(app);
  });

  test('nor do actions whose subject has not loaded', async ({ app }) => {
    await tick(app, 'A');
    await change(app, () => kit.page.toolbarConfig.set(undefined));
    await change(app, () =>
      kit.page.toolbarConfig.set({ ...kit.page.bySelection, subject: kit.signal(null) }),
    );
    await expect(toolbarButtons(app)).toHaveText(['Export']);
  });

  test('records leave an open menu with the selection, none joins it, and it closes with its subject', async ({
    app,
  }) => {
    await change(app, () => {
      const heading = (_, { subjects }) => subjects.map(({ name }) => name).join('');
      kit.page.store.ticked.set('ABC');
      kit.options.set({ ...kit.page.bySelection, heading });
    });
    await app.open('B');
    await expect(app.menus).toHaveAccessibleName('ABC');
    await change(app, () => kit.page.store.ticked.set('BCD'));
    await expect(app.menus).toHaveAccessibleName('BC');
    await change(app, () => kit.page.store.ticked.set('ABD'));
    await expect(app.menus).toHaveAccessibleName('B');
    await expect(app.item('Rename')).toBeEnabled();
    await change(app, () => kit.page.store.ticked.set('AD'));
    await app.expectClosed();
  });
});

test('with no key, an action gets the first record while its copy is allowed too', async ({ app }) => {
  await change(app, () => {
    const click = (invoice) => kit.log(invoice.note ?? 'first');
    kit.source.set([{ text: 'Delete', enabled: async ({ locked }) => !locked, click }]);
  });
  await app.open();
  await change(app, () => kit.page.store.edit('A', { note: 'copy' }));
  await app.item('Delete').click();
  await app.open();
  await change(app, () => kit.page.store.edit('A', { locked: true }));
  await clickOn(app, app.item('Delete'));
  await expectRan(app, 'first');
});

test('a change of the store in the very task of a pick counts', async ({ app }) => {
  for (const [run, ...ran] of [
    [() => kit.page.store.remove('B'), 'Delete A'],
    [() => kit.page.store.remove('A')],
    [() => kit.page.store.edit('B', { locked: true })],
  ] as const) {
    await startAgain(app, useCommands);
    await change(app, () => kit.page.store.ticked.set('AB'));
    await app.open();
    await justBeforeInput(app, run);
    await app.item('Delete').click();
    await expectRan(app, ...ran);
  }
});

test('a key that two records share is named', { tag: '@development' }, async ({ app }) => {
  const warnings = collectWarnings(app);
  await change(app, () => {
    kit.page.store.ticked.set('AB');
    kit.source.set([kit.page.item('Delete', { appliesTo: 'many' })]);
    kit.options.set({ ...kit.page.bySelection, subjectKey: () => 'same' });
  });
  await app.open();
  await app.item('Delete').click();
  expect(warnings).toEqual([expect.stringContaining('subjectKey')]);
});

test('a selection of ids among records that are objects is refused, with the reason', async ({ app }) => {
  await change(app, () => {
    const { store } = kit.page;
    store.edit('B', { locked: true });
    const enabled = (invoice) => !invoice.locked;
    kit.source.set([kit.item('Delete', { shortcut: 'Del', appliesTo: 'many', enabled })]);
    kit.options.set({
      selection: store.all().map(({ id }) => id),
      subjectKey: (record) => record.id ?? record,
    });
  });
  await app.row('A').press('Delete');
  await app.row('A').click({ button: 'right' });
  await app.press('Delete');
  await expectRan(app);
  const errors = [...app.uncaught.splice(0), ...(await app.takeErrors())];
  expect(errors).toContainEqual(expect.stringContaining('selection'));
});

test("a plug-in's item is for one record, whatever the host's section is for", async ({ app }) => {
  await change(app, () => {
    const plugIns = kit.page.sharedMenu('plug-ins');
    plugIns.add([kit.page.item('Sign', { shortcut: 'F2' }), kit.page.item('Help', { appliesTo: 'any' })]);
    kit.page.useToolbar([{ type: 'section', appliesTo: 'any', children: plugIns }]);
  });
  await expect(toolbarButtons(app)).toHaveText(['Help']);
  await app.row('rest').press('F2');
  await app.open('rest');
  await expect(app.items).toHaveText(['Help']);
  await app.press('Escape');
  for (const name of 'AB') await tick(app, name);
  await expect(button(app, 'Sign')).toBeDisabled();
  await app.press('F2');
  await tick(app, 'B');
  await button(app, 'Sign').click();
  await expectRan(app, 'Sign A');
});

test.describe('a shortcut with no menu open', () => {
  test.beforeEach(({ app }) =>
    change(app, () => {
      const { held } = kit;
      const onEvent = (event) => {
        kit.log(`${event.type} ${event.subjects.map(({ name }) => name).join('')}`);
        if (event.type === 'opening') held.onOpening?.(event);
      };
      kit.options.set({ ...kit.page.bySelection, onEvent });
      kit.source.set([
        kit.page.item('Delete', { shortcut: 'Del', appliesTo: 'many', enabled: () => !held.noted?.locked }),
        kit.page.item('Pay', { shortcut: 'F4', enabled: () => kit.page.api.get('/unpaid') }),
        { text: 'Move to', shortcut: 'F6', children: [kit.page.item('Archive')] },
      ]);
    }),
  );

  test('sends `opening` with its records, and other typing sends nothing', async ({ app }) => {
    await change(app, () => kit.page.store.ticked.set('AB'));
    await app.row('C').focus();
    await app.press('x', 'F8', 'Shift', 'Delete');
    await expectRan(app, 'opening AB', 'Delete AB', 'executed AB');
  });

  test('obeys a veto', async ({ app }) => {
    await change(app, () => (kit.held.onOpening = (event) => event.preventDefault()));
    await app.row('A').focus();
    await app.press('Delete', 'F4', 'F6');
    await expectRan(app, 'opening A', 'opening A', 'opening A');
    await app.expectClosed();
  });

  test('goes by the row that the app notes in `opening`', async ({ app }) => {
    await change(app, () => {
      kit.page.store.edit('B', { locked: true });
      kit.held.onOpening = ({ subjects }) => (kit.held.noted = subjects[0]);
    });
    for (const row of 'ABC') await app.row(row).press('Delete');
    await expectRan(
      app,
      'opening A',
      'Delete A',
      'executed A',
      'opening B',
      'opening C',
      'Delete C',
      'executed C',
    );
  });

  test("opens a parent's submenu", async ({ app }) => {
    await app.row('B').press('F6');
    await expect(app.item('Archive')).toBeFocused();
    await app.press('Enter');
    const lines = await app.page.evaluate(() => kit.lines);
    expect(lines.filter((line) => /^(opening|Archive)/.test(line))).toEqual(['opening B', 'Archive B']);
  });
});
