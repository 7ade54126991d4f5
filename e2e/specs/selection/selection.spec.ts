import { change, dismiss } from '../../support/menus';
import { type App, expect, test } from '../../support/test';
import { WAYS } from '../../support/ways';
import { expectAccessible, play } from '../../support/features-page';

/** Five files in an immutable store, of which A, B and C have rows. `held.chosen` has the names of the selected. */
const files = () => {
  const { held } = kit;
  held.all = kit.signal([...'ABCDE'].map((name) => ({ name })));
  held.chosen = kit.signal('EBA');
  held.names = (subjects) => subjects.map(({ name }) => name).join('');
  held.edit = (names, fields) => {
    held.all.update((all) => all.map((file) => (names.includes(file.name) ? { ...file, ...fields } : file)));
    kit.rows.set(held.all().slice(0, 3));
  };
  held.edit('', {});
  held.options = {
    selection: () => [...held.chosen()].flatMap((name) => held.all().filter((file) => file.name === name)),
    subjectKey: (file) => file.name,
  };
  held.item = (text, fields) => ({
    text,
    click: (file, { subjects }) => kit.log(`${text} ${file?.name} of ${held.names(subjects)}`),
    ...fields,
  });
  held.children = kit.builder.newMenu();
  held.children.newMenuItem().set(
    held.item('Target', {
      id: 'target',
      shortcut: 'F2',
      accessKey: 't',
      appliesTo: 'many',
      enabled: (file) => !file.locked,
    }),
  );
  held.menu = kit.builder.newMenu().setOptions(held.options);
  held.menu.newMenuItem('Parent').setChildren(held.children);
  kit.source.set(held.menu);
};

// Jest has every other case, in the library's src/selection.spec.ts.
for (const way of WAYS) {
  test.describe(way.name, () => {
    test.use({ hasTouch: way.name === 'a tap' });

    test('acts on the whole selection, and on none of it once one record is locked', async ({ app }) => {
      await play(app, files);
      const pick = await way.approach(app);
      await pick();
      await app.expectLog('Target A of EBA');

      await dismiss(app);
      await change(app, files);
      await change(app, () => kit.held.edit('E', { locked: true }));
      const pickLocked = await way.approach(app);
      await pickLocked();
      await app.expectLog('Target A of EBA');
    });
  });
}

async function show(app: App, setUp: () => unknown = () => undefined, query = ''): Promise<void> {
  await play(app, files, query);
  await app.page.evaluate(() => kit.options.set(kit.held.options));
  await change(app, setUp);
}

const disabled = (app: App) => app.items.and(app.page.locator('[aria-disabled]'));

for (const query of ['', 'zone']) {
  test.describe(query || 'zoneless', () => {
    test('a record that leaves the selection leaves the menu, and none is added', async ({ app }) => {
      await show(app, () => kit.source.set([kit.held.item('Delete', { appliesTo: 'many' })]), query);
      await app.open();
      await change(app, () => {
        kit.held.chosen.set('ABCDE');
        kit.held.all.update((all) => all.slice(0, 4));
      });
      await app.item('Delete').click();
      await app.expectLog('Delete A of BA');
    });

    test('a record that is locked while the menu is open disables the item', async ({ app }) => {
      await show(
        app,
        () =>
          kit.source.set([
            kit.held.item('Now', { appliesTo: 'many', enabled: (file) => !file.locked }),
            kit.held.item('Later', { appliesTo: 'many', enabled: async (file) => !file.locked }),
          ]),
        query,
      );
      await app.open();
      await expect(disabled(app)).toHaveCount(0);
      await change(app, () => kit.held.edit('E', { locked: true }));
      await expect(disabled(app)).toHaveText(['Now', 'Later']);
    });

    for (const copies of ['a function', 'a SelectionModel of old copies']) {
      test(`a checkbox that keeps the menu open follows an immutable store, with ${copies}`, async ({
        app,
        page,
      }) => {
        await show(
          app,
          () => {
            const { held } = kit;
            held.edit('B', { starred: true });
            const click = (_, { subjects, checked }) => held.edit(held.names(subjects), { starred: checked });
            const checked = (file) => file.starred;
            kit.source.set([
              { text: 'Starred', type: 'checkbox', appliesTo: 'many', keepOpen: true, checked, click },
            ]);
            // The rows must outlive their records.
            const rows = kit.rows();
            held.edit = (names, fields) =>
              held.all.update((all) =>
                all.map((file) => (names.includes(file.name) ? { ...file, ...fields } : file)),
              );
            const subjectFor = (row) => held.all().find(({ name }) => name === row.dataset.testid);
            kit.options.set({ ...held.options, subjectFor });
            held.old = new kit.page.SelectionModel(true, [rows[0]]);
          },
          query,
        );
        const isAlone = copies !== 'a function';
        if (isAlone)
          await change(app, () => kit.options.update((options) => ({ ...options, selection: kit.held.old })));
        await app.open();
        const starred = app.item('Starred');
        await expect(starred).toHaveAttribute('aria-checked', isAlone ? 'false' : 'mixed');
        await starred.click();
        await expect(starred).toHaveAttribute('aria-checked', 'true');
        await starred.click();
        await expect(starred).toHaveAttribute('aria-checked', 'false');
        expect(await page.evaluate(() => kit.held.names(kit.held.all().filter((file) => file.starred)))).toBe(
          isAlone ? 'B' : '',
        );
      });
    }

    test('what `opening` selects is what the menu is about, and every event tells it', async ({ app }) => {
      await show(
        app,
        () => {
          kit.source.set([kit.held.item('Delete', { appliesTo: 'many' })]);
          const onEvent = ({ type, subjects }) => {
            if (type === 'opening') kit.held.chosen.set('CD');
            if (type !== 'highlighted') kit.log(`${type} ${kit.held.names(subjects)}`);
          };
          kit.options.set({ ...kit.held.options, onEvent });
        },
        query,
      );
      await app.open('C');
      await app.item('Delete').click();
      await app.expectLog(
        'opening C',
        'opened CD',
        'Delete C of CD',
        'executed CD',
        'closing CD',
        'closed CD',
      );
    });
  });
}

test('an async `enabled` is asked once for each record, and refuses until all have answered', async ({
  app,
  page,
}) => {
  await show(app, () => {
    kit.held.asked = [];
    const enabled = (file) => file.name === 'B' || new Promise((answer) => kit.held.asked.push(answer));
    kit.source.set([kit.held.item('Delete', { appliesTo: 'many', enabled })]);
  });
  await app.open();
  await change(app, () => kit.held.asked[0](true));
  await app.item('Delete').click({ force: true });
  await app.expectLog();
  await change(app, () => kit.held.asked[1](true));
  await app.item('Delete').click();
  await app.expectLog('Delete A of EBA');
  expect(await page.evaluate(() => kit.held.asked.length)).toBe(2);
});

test('records that are made anew at every look still get their async answer', async ({ app }) => {
  await show(app, () => {
    kit.options.set({ ...kit.held.options, selection: () => [{ name: 'A' }, { name: 'Z' }] });
    const enabled = () => new Promise((answer) => setTimeout(answer, 50, true));
    kit.source.set([kit.held.item('Delete', { appliesTo: 'many', enabled })]);
  });
  await app.open();
  await app.item('Delete').click();
  await app.expectLog('Delete A of AZ');
});

test('appliesTo hides and disables by the number of records', async ({ app, page }) => {
  await show(app, () => {
    const { item } = kit.held;
    kit.held.source = [
      { type: 'header', text: (file) => file.name },
      item('One', { enabled: (file) => file.name }),
      item('Many', { appliesTo: 'many', visible: (file) => file.name }),
      item('Any', { appliesTo: 'any' }),
      item('Split', { split: true, children: [item('Each', { appliesTo: 'many' })] }),
      {
        text: 'Locked',
        enabled: (file) => file.name !== 'E',
        children: [item('Each', { appliesTo: 'many' })],
      },
      { text: 'New', children: [item('Folder', { appliesTo: 'any' })] },
    ];
    kit.held.open = () => {
      kit.service.open(kit.held.source, kit.held.options);
    };
  });
  await page.evaluate(() => kit.held.open());
  await expect(disabled(app)).toHaveText(['One', 'Locked']);
  await app.item('Split').click();
  await app.item('Each').click();

  await page.evaluate(() => {
    kit.held.chosen.set('');
    kit.held.open();
  });
  await expect(app.menus.locator('li')).toHaveText(['Any', 'New']);
  await app.item('Any').click();

  await page.evaluate(() => {
    kit.held.chosen.set('B');
    kit.held.open();
  });
  await expect(disabled(app)).toHaveCount(0);
  await app.item('Split').click({ position: { x: 20, y: 10 } });
  await app.expectLog('Each E of EBA', 'Any undefined of ', 'Split B of B');
});

test('with no selection, appliesTo does not count', async ({ app, page }) => {
  await play(app, files);
  await page.evaluate(() => {
    kit.service.open([kit.held.item('One')]);
  });
  await app.item('One').click();
  await app.expectLog('One undefined of ');
});

test('an array, a Set and a SelectionModel with its own rule are selections', async ({ app, page }) => {
  await show(app, () => kit.source.set([kit.held.item('Go', { appliesTo: 'many', shortcut: 'F2' })]));
  for (const kind of [0, 1, 2]) {
    await page.evaluate((kind) => {
      const [a, b] = kit.rows();
      const model = new kit.page.SelectionModel(
        true,
        [{ ...b }, { ...a }],
        true,
        (x, y) => x.name === y.name,
      );
      kit.options.set({ selection: [[b, a], kit.signal(new Set([b, a])), model][kind] });
    }, kind);
    await app.row('A').press('F2');
    await app.open('C');
    await app.press('F2');
    await app.expectClosed();
  }
  await app.expectLog(...[0, 1, 2].flatMap(() => ['Go A of BA', 'Go C of C']));
});

test("a list's Delete takes its selection from any row that shares it, and else only from one that is in it", async ({
  app,
  page,
}) => {
  await play(app, files);
  await page.evaluate(() => {
    const items = [kit.held.item('Delete', { appliesTo: 'many', shortcut: 'Del' })];
    kit.service.attach(document.querySelector('test-rows')!, items, kit.held.options);
  });
  await change(app, () => {
    // The list between them has a subject of its own, which is no file.
    const list = document.querySelector('#list')!;
    list.replaceWith(...list.children);
  });
  await app.row('C').press('Delete');
  await app.expectLog('Delete E of EBA');
  await change(app, () => kit.held.menu.setOptions({ selection: [] }));
  await app.row('C').press('Delete');
  await app.row('B').press('Delete');
  await app.expectLog('Delete E of EBA', 'Delete E of EBA');
});

test("under inherit, each trigger's items have its own records", async ({ app }) => {
  await show(app, () => {
    kit.options.set({ ...kit.held.options, inherit: true });
    kit.source.set([kit.held.item('Rename')]);
    kit.held.outer.set([{ text: 'Empty', click: (_, { subjects }) => kit.log(`Empty ${subjects}`) }]);
  });
  await app.open();
  await expect(disabled(app)).toHaveText(['Rename']);
  await app.item('Empty').click();
  await app.expectLog('Empty list');
});

test('the heading names the records and the root level, in a search and a sheet too', async ({ app }) => {
  await show(app, () => {
    const heading = (file, { subjects }) => (subjects.length > 1 ? `${subjects.length} <files>` : '');
    kit.options.set({ ...kit.held.options, heading, search: true, sheet: true });
  });
  await app.open();
  await expect(app.menus).toHaveAccessibleName('3 <files>');
  await expectAccessible(app);
  await app.page.getByRole('searchbox').fill('targ');
  await expect(app.menus.locator('li')).toContainText(['3 <files>', 'Target']);
  await expect(app.highlighted).toContainText('Target');
  await dismiss(app);
  await app.open('C');
  await expect(app.menus).toHaveAccessibleName('Context menu');
  await expect(app.menus.locator('li')).toHaveText(['Parent']);
});

test('a wrong selection is named', { tag: '@development' }, async ({ app, page }) => {
  await play(app);
  for (const options of ['{ selection: "A" }', '{ selection: () => 7 }'])
    await expect(page.evaluate(`kit.service.open(kit.items('Copy'), ${options})`)).rejects.toThrow(
      /"selection" takes a SelectionModel, an array, a Set/,
    );
});
