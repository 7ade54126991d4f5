import { expect, test } from '../../support/test';
import { play } from '../../support/features-page';

const files = () => {
  addEventListener(
    'keydown',
    ({ key, defaultPrevented }) => /^(F\d|Delete)$/.test(key) && !defaultPrevented && kit.log(`page ${key}`),
  );
  kit.source.set([
    kit.item('Open', { shortcut: 'Enter' }),
    kit.item('Rename', { shortcut: 'F2' }),
    kit.item('Delete', { shortcut: 'Del', enabled: (row) => row.name !== 'B' }),
    { text: 'Share', children: [kit.item('Email', { shortcut: 'Mod+E' })] },
  ]);
};

for (const query of ['', 'zone']) {
  test.describe(query || 'zoneless', () => {
    test('keys run the item for the focused row, with no menu', async ({ app }) => {
      await play(app, files, query);
      await app.logEvents('opening', 'executed', 'closed');
      await app.row('B').press('F2');
      await app.row('A').press('Control+e');
      await app.expectLog('opening', 'Rename B', 'executed', 'opening', 'Email A', 'executed');
      await app.expectClosed();
    });

    test('a key that matches nothing checks no view', async ({ app, page }) => {
      await play(app, files, query);
      await app.row('A').focus();
      const before = await page.evaluate(() => kit.checks);
      await app.press('x', 'F4', 'Control+b');
      await app.frames();
      expect(await page.evaluate(() => kit.checks)).toBe(before);
    });

    test("a template's bindings are brought up to date first", async ({ app, page }) => {
      await play(
        app,
        () => addEventListener('keydown', () => kit.held.chosen.set(kit.held.next), true),
        query,
      );
      for (const [name, key] of [
        ['notes', 'F2'],
        ['locked', 'Delete'],
        ['draft', 'Delete'],
        ['memo', 'Control+e'],
      ]) {
        await page.evaluate((name) => (kit.held.next = name), name);
        await app.row('template').press(key);
      }
      await app.expectLog('Rename notes', 'Delete draft', 'Email memo');
    });
  });
}

test('they work in the open menu too, where Enter still runs the highlighted item', async ({ app }) => {
  await play(app, files);
  await app.open('B');
  await app.press('Delete', 'Control+e');
  await app.expectClosed();
  await app.openByKey('A');
  await app.press('ArrowDown', 'Enter');
  await app.expectLog('Email B', 'Rename A');
});

test('what is hidden, disabled, pending or loaded on demand does not run', async ({ app }) => {
  await play(app, () => {
    const run = (shortcut: string, fields = {}) => kit.item(shortcut, { shortcut, ...fields });
    const pending = new kit.Observable(() => kit.log('subscribed'));
    kit.source.set([
      run('A', { visible: false }),
      run('B', { enabled: undefined }),
      run('C', { enabled: pending }),
      run('D', { visible: () => Promise.resolve(true) }),
      { text: 'Hidden', visible: () => false, children: [run('E')] },
      { text: 'Disabled', enabled: kit.signal(false), children: [run('F')] },
      {
        text: 'On demand',
        children: () => {
          kit.log('called');
          return [run('G')];
        },
      },
      run('H', { type: 'passive' }),
      run('I', { type: 'header' }),
    ]);
    addEventListener('keydown', ({ key, defaultPrevented }) => defaultPrevented || kit.log(key));
  });
  await app.row('A').focus();
  await app.press(...'abcdefghi');
  await app.expectLog(...'abcdefghi');
});

test('an outer trigger gets the keys that the row has no item for, and no others', async ({ app, page }) => {
  await play(app, files);
  await page.evaluate(() =>
    kit.held.outer.set([kit.item('Delete', { shortcut: 'Del' }), kit.item('Refresh', { shortcut: 'F4' })]),
  );
  await app.row('A').press('Delete');
  await app.row('B').press('Delete');
  await app.row('B').press('F4');
  await app.expectLog('Delete A', 'page Delete', 'Refresh list');
});

test('typing, a button in the row and a prevented key are left alone', async ({ app, page }) => {
  await play(app, files);
  await page.getByRole('textbox').press('Delete');
  await page.getByRole('button', { name: 'Inner' }).press('Enter');
  await app.row('A').evaluate((row) => row.addEventListener('keydown', (event) => event.preventDefault()));
  await app.row('A').press('F2');
  await app.expectLog('page Delete', 'button');
});

test('a held key runs the item once', async ({ app, page }) => {
  await play(app, files);
  await app.row('A').focus();
  for (let count = 0; count < 3; count++) await page.keyboard.down('Delete');
  await app.expectLog('Delete A');
});

test('checkboxes, radios, split items and links run as by a click, open or closed', async ({ app, page }) => {
  await play(app, () => {
    Object.assign(kit.held, { bold: kit.signal(false), left: kit.signal(true), small: kit.signal(true) });
    kit.source.set([
      { text: 'Bold', type: 'checkbox', checked: kit.held.bold, shortcut: 'B' },
      { text: 'Left', type: 'radio', checked: kit.held.left },
      kit.item('Save', {
        split: true,
        shortcut: 'S',
        children: [
          { text: 'Small', type: 'radio', checked: kit.held.small },
          { text: 'Large', type: 'radio', shortcut: 'L' },
        ],
      }),
      { text: 'Help', href: (row) => `#/files/${row.name}`, shortcut: 'H' },
    ]);
  });
  const state = () => page.evaluate(() => [kit.held.bold(), kit.held.left(), kit.held.small()]);
  await app.row('A').focus();
  await app.press(...'blsh');
  expect(await state()).toEqual([true, true, false]);
  await expect(page).toHaveURL(/files\/A$/);

  await page.evaluate(() => kit.held.small.set(true));
  for (const key of 'blsh') {
    await app.open('B');
    await app.press(key);
    await app.expectClosed();
  }
  expect(await state()).toEqual([false, true, false]);
  await expect(page).toHaveURL(/files\/B$/);
  await app.expectLog('Save A', 'Save B');
});

test('a delegated builder menu gets the record of the focused element, before any engine is needed', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await play(
    app,
    () => {
      const stage = document.querySelector('#stage')!;
      stage.innerHTML = '<p tabindex="0" id="one">One</p><p tabindex="0" id="two">Two</p>';
      const menu = kit.builder.newMenu().add(kit.item('Rename', { shortcut: 'F2' }));
      kit.service.attach(stage, () => menu, { selector: 'p', subjectFor: ({ id }) => id });
      stage.querySelector('#two')!.dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', bubbles: true }));
    },
    'early',
  );
  await page.getByText('One').press('F2');
  await app.expectLog('Rename two', 'Rename one');
});

test('Mod is shown and announced as Ctrl', async ({ app }) => {
  await play(app, () => kit.source.set([kit.item('Copy', { shortcut: 'Mod+C' })]));
  await app.open();
  await expect(app.items).toContainText('Ctrl+C');
  await expect(app.items).toHaveAttribute('aria-keyshortcuts', 'Control+C');
});
