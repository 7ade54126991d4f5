import { change } from '../../support/menus';
import { type App, expect, test } from '../../support/test';
import { play } from '../../support/features-page';

const asking = () => {
  const { held } = kit;
  held.asked = [];
  const enabled = () => new Promise((answer) => held.asked.push(answer));
  kit.source.set([
    kit.item('Rename', { shortcut: 'F2', enabled }),
    {
      text: 'More',
      enabled: new kit.BehaviorSubject(true),
      children: [kit.item('Shred', { shortcut: 'F4', enabled })],
    },
  ]);
  document.addEventListener('keydown', ({ key }) => /F\d/.test(key) && kit.log(`page ${key}`));
};

const answer = (app: App) => change(app, () => kit.held.asked.forEach((answer) => answer(true)));

for (const query of ['wait', 'wait&zone']) {
  for (const [key, ran] of [
    ['F2', 'Rename A'],
    ['F4', 'Shred A'],
  ]) {
    for (const isOpen of [false, true]) {
      test(`${key} is taken at once and runs on the answer (${query}, ${isOpen ? 'open' : 'closed'})`, async ({
        app,
        page,
      }) => {
        await play(app, asking, query);
        await (isOpen ? app.openByKey() : app.row('A').focus());
        await app.press(key);
        expect(await page.evaluate(() => [...kit.lines])).toEqual([]);
        await answer(app);
        await app.expectLog(ran);
        expect(await page.evaluate(() => kit.held.asked.length)).toBe(isOpen && key === 'F4' ? 2 : 1);
      });
    }
  }
}

const ENDINGS: Record<string, (app: App) => Promise<unknown>> = {
  'a no': (app) => change(app, () => kit.held.asked[0](false)),
  'focus leaving': (app) => app.row('B').focus(),
  Escape: (app) => app.press('Escape'),
  'a second going by': (app) => app.page.waitForTimeout(1100),
  'the row going': (app) => change(app, () => kit.rows.update((rows) => rows.slice(1))),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`${name} drops the run`, async ({ app }) => {
    await play(app, asking, 'wait');
    await app.row('A').press('F2');
    await end(app);
    await answer(app);
    await app.expectLog();
  });
}

test('a key that is pressed again while it waits runs once', async ({ app }) => {
  await play(app, asking, 'wait');
  await app.row('A').focus();
  await app.press('F2', 'F2');
  await answer(app);
  await app.expectLog('Rename A');
});

test(
  'without `wait`, development mode says why the key did nothing',
  { tag: '@development' },
  async ({ app, page }) => {
    await play(app, asking);
    const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
    await app.row('A').press('F2');
    expect((await warning).text()).toContain('withShortcuts({ wait: true })');
    await answer(app);
    await app.expectLog('page F2');
  },
);
