import { change } from '../../support/menus';
import type { App } from '../../support/test';
import { button, expect, test, withAndWithoutZone } from '../../support/real-app';

const row = (app: App, id: number) => app.row(`letter-${id}`);

async function tick(app: App, ...ids: number[]): Promise<void> {
  for (const id of ids) await row(app, id).getByRole('checkbox').click();
}

async function turn(app: App, to: 'Next' | 'Previous'): Promise<void> {
  await button(app, `${to} page`).click();
  await app.frames();
}

/** Scrolls far on, and gives the record that the element of this row shows there. */
async function recycle(app: App, id: number): Promise<number> {
  const element = (await row(app, id).elementHandle())!;
  await change(app, () => document.querySelector('cdk-virtual-scroll-viewport')!.scrollBy(0, 4000));
  await expect(row(app, 102)).toBeVisible();
  const shown = await element.evaluate((row) => row.isConnected && row.dataset['testid']);
  expect(shown).toMatch(/^letter-\d{2,3}$/);
  return Number(`${shown}`.replace('letter-', ''));
}

const holdServer = (app: App) =>
  change(app, () => {
    kit.page.server = new Promise((resolve) => (kit.held.answer = resolve));
  });
const answer = (app: App) => change(app, () => kit.held.answer());

withAndWithoutZone(() => {
  test.beforeEach(({ visit }) => visit('archive'));

  test('a selection that spans pages is one to the menu, the key and the toolbar', async ({ app }) => {
    await tick(app, 1);
    await turn(app, 'Next');
    await tick(app, 202);
    await app.open('letter-202');
    await app.item('Shred').click();
    await button(app, 'Shred').click();
    await turn(app, 'Previous');
    await row(app, 1).press('Delete');
    await app.expectLog('Shred 1,202', 'Shred 1,202', 'Shred 1,202');
  });

  test('a locked record on another page refuses them all, but not a row outside the selection', async ({
    app,
  }) => {
    await tick(app, 3);
    await turn(app, 'Next');
    await tick(app, 202);
    await row(app, 202).press('Delete');
    await app.open('letter-202');
    await app.item('Shred').click({ force: true });
    await app.press('Escape');
    await expect(button(app, 'Shred')).toBeDisabled();
    await row(app, 201).press('Delete');
    await app.open('letter-201');
    await app.item('Shred').click();
    await app.expectLog('Shred 201');
  });

  for (const [id, ran] of [
    [1, 'Shred 1,2'],
    [4, 'Shred 4'],
  ] as const) {
    test(`an open menu keeps its records when its row is recycled (${ran})`, async ({ app, page }) => {
      await tick(app, 1, 2);
      await app.open(`letter-${id}`);
      const shown = await recycle(app, id);
      await page.evaluate((id) => kit.page.selection.select(kit.page.letters()[id]), shown);
      await app.item('Shred').click();
      await app.expectLog(ran);
    });
  }

  const rebinds = {
    recycled: (app: App) => recycle(app, 1),
    'given to another page': (app: App) => change(app, () => kit.page.page.set(1)),
  };
  for (const [how, rebind] of Object.entries(rebinds)) {
    test(`a key that waits for the server is dropped when its row is ${how}`, async ({ app }) => {
      await tick(app, 1, 2);
      await holdServer(app);
      await row(app, 1).press('Delete');
      await rebind(app);
      await answer(app);
      await app.expectLog();
    });
  }

  test("a recycled row's button does not keep the answer for its last record", async ({ app }) => {
    await expect(button(app, 'Shred 1')).toBeEnabled();
    await holdServer(app);
    const shown = await recycle(app, 1);
    await expect(button(app, `Shred ${shown}`)).toBeDisabled();
    await answer(app);
    await button(app, 'Shred 102').click();
    await expect(button(app, 'Shred 103')).toBeDisabled();
    await app.expectLog('Shred 102');
  });
});
