import { change, dismiss } from '../../support/menus';
import { box, expect, test } from '../../support/test';
import { WAYS } from '../../support/ways';
import { play } from '../../support/features-page';

/** A parent and its child, whose condition reads a plain field that tells nobody of a change. */
const family = () => {
  const { held } = kit;
  const children = kit.builder.newMenu();
  children
    .newMenuItem()
    .set(kit.item('Target', { id: 'target', shortcut: 'F2', accessKey: 't' }))
    .setEnabled(() => !held.isLocked);
  held.menu = kit.builder.newMenu();
  held.menu.newMenuItem('Parent').setChildren(children);
  kit.source.set(held.menu);
};

/** Locks the item in the very task of the next input, so that nothing can be drawn in between. */
const lockAtNextInput = () => {
  const { held } = kit;
  held.beforeInput = () => (held.isLocked = true);
};

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    for (const type of ['click', 'keydown']) addEventListener(type, () => kit.held.beforeInput?.(), true);
  }),
);

// Jest has every other reason to refuse, in the library's src/gate.spec.ts.
for (const way of WAYS) {
  test.describe(way.name, () => {
    test.use({ hasTouch: way.name === 'a tap' });

    for (const query of ['', 'zone']) {
      test(`refuses an item that has just been disabled, and runs one that may run, once (${query || 'zoneless'})`, async ({
        app,
      }) => {
        await play(app, family, query);
        const pickLocked = await way.approach(app);
        await change(app, lockAtNextInput);
        await pickLocked();
        await app.expectLog();

        await dismiss(app);
        await change(app, () => (kit.held = {}));
        await change(app, family);
        const pick = await way.approach(app);
        await pick();
        await app.expectLog('Target A');
      });
    }
  });
}

test('a refused click follows no link and does not reach the content', async ({ app, page }) => {
  await app.play(() => kit.source.set([{ text: 'Leave', href: '#left', enabled: () => !kit.held.isLocked }]));
  await app.open();
  await app.item('Leave').hover();
  await app.frames();
  await page.evaluate(() => (kit.held.isLocked = true));
  await page.mouse.down();
  await page.mouse.up();
  await expect(app.item('Leave')).toBeDisabled();
  expect(page.url()).not.toContain('#left');
});

for (const query of ['', 'zone']) {
  test.describe(query || 'zoneless', () => {
    test('a double click runs a slow item that disables itself once, and one that does not twice', async ({
      app,
    }) => {
      await app.play(() => {
        const click = () => {
          kit.held.isBusy = true;
          kit.log('Send');
          kit.block(300);
        };
        kit.source.set([
          { text: 'Send', keepOpen: true, enabled: () => !kit.held.isBusy, click },
          kit.item('Zoom', { keepOpen: true }),
        ]);
      }, query);
      await app.open();
      await app.item('Send').dblclick();
      await app.item('Zoom').dblclick();
      await app.expectLog('Send', 'Zoom A', 'Zoom A');
    });

    test("a double click turns a template's slow checkbox on and off", async ({ app }) => {
      await app.goto('gate', query);
      await app.open('file 0');
      await app.item('Pin').dblclick();
      await app.expectLog('pinned true', 'pinned false');
    });

    test("a template's binding to a plain field is brought up to date", async ({ app, page }) => {
      await app.goto('gate', query);
      await app.open('file 0');
      const { midX, midY } = await box(app.item('Rename'));
      await page.evaluate(() => (kit.page.isFrozen = true));
      await page.mouse.click(midX, midY);
      await app.expectLog();
      await expect(app.item('Rename')).toBeDisabled();
    });

    test("a closed submenu's binding to its own `item` holds for a shortcut", async ({ app }) => {
      await app.goto('gate', query);
      for (const row of ['file 1', 'file 0']) {
        await app.row(row).press('F8');
        await app.open(row);
        await app.press('F8');
      }
      await app.expectLog('Shred one', 'Shred one');
    });

    for (const menu of ['given', 'bound']) {
      test(`under track $index an item does not keep another's answer (${menu} function)`, async ({
        app,
        page,
      }) => {
        await app.goto('gate', query);
        await app.open(menu);
        await expect(app.item('Copy')).toBeEnabled();
        await change(app, () => kit.page.commands.update((commands) => commands.toReversed()));
        await expect(app.items).toHaveText(['Erase', 'Copy']);
        await expect(app.item('Erase')).toBeDisabled();
        await expect(app.item('Copy')).toBeEnabled();
        await page.evaluate(() => kit.page.commands.set([{ label: 'Print', allowed: async () => true }]));
        await app.item('Print').click();
        await app.expectLog('Print');
      });
    }

    test('a function that is bound anew at every check is not asked at each, but is for a pick', async ({
      app,
      page,
    }) => {
      const asked = () => page.evaluate(() => kit.page.asked);
      const checkThrice = async () => {
        for (let check = 0; check < 3; check++)
          await change(app, () => kit.page.files.update((files) => [...files]));
      };
      await app.goto('gate', query);
      await app.open('bound');
      await checkThrice();
      const before = await asked();
      await checkThrice();
      expect(await asked()).toBe(before);
      await app.item('Copy').click();
      await app.expectLog('Copy');
      expect(await asked()).toBeGreaterThan(before);
    });

    for (const fault of ['throws', 'changes']) {
      test(`an unrelated template that ${fault} at every check costs no shortcut, and frees no locked row`, async ({
        app,
        page,
      }) => {
        await app.goto('gate', query);
        await page.evaluate((fault) => kit.page.fault.set(fault), fault);
        for (const [row, key] of [
          ['file 0', 'F2'],
          ['file 1', 'F8'],
          ['file 2', 'F8'],
        ])
          await app.row(row).press(key);
        await app.expectLog('Rename one', 'Shred three');
        await change(app, () => kit.page.fault.set(''));
        const errors = [...app.uncaught.splice(0), ...(await app.takeErrors())];
        expect(errors.filter((error) => !/Unrelated|NG0100/.test(error))).toEqual([]);
      });
    }
  });
}
