import { watchNewTabs } from '../../support/tabs';
import { expect, test } from '../../support/test';
import { play } from '../../support/features-page';

const routes = () =>
  kit.source.set([
    { text: 'String', route: '/about?tab=2#top' },
    { text: 'Relative', route: (row) => `${row.name}/my file?x=1`, shortcut: 'Mod+O' },
    { text: 'Commands', route: (row) => [row.name, { a: 1 }] },
    { text: 'Tree', route: kit.page.router.parseUrl('/about') },
    { text: 'Nowhere', route: '/nowhere' },
    { text: 'Off', route: '/about', enabled: false },
  ]);

test('each kind of route gives its address, relative to the trigger', async ({ app }) => {
  await play(app, routes);
  await app.open('B');
  expect(await app.items.evaluateAll((links) => links.map((link) => link.getAttribute('href')))).toEqual([
    '#/about?tab=2#top',
    '#/files/B/my%20file?x=1',
    '#/files/B;a=1',
    '#/about',
    '#/nowhere',
    null,
  ]);
});

test('a click, Enter and a shortcut navigate through the router', async ({ app, page }) => {
  await play(app, routes);
  await page.evaluate(() => addEventListener('hashchange', () => kit.log('the browser navigated')));
  await app.open('A');
  await app.item('Commands').click();
  await expect(page).toHaveURL(/#\/files\/A;a=1$/);
  await app.row('B').press('Control+o');
  await expect(page).toHaveURL(/#\/files\/B\/my%20file\?x=1$/);
  await app.openByKey('A');
  await app.press('Control+o');
  await expect(page).toHaveURL(/#\/files\/A\/my%20file\?x=1$/);
  await app.openByKey('A');
  await app.press('Enter');
  await expect(page).toHaveURL(/#\/about\?tab=2#top$/);
  await app.expectLog();
});

test('Ctrl+click and a middle click open a tab, and the page stays', async ({ app, page }) => {
  await play(app, routes);
  const tabs = await watchNewTabs(page);
  await app.open();
  await app.item('Tree').click({ modifiers: ['Control'] });
  await app.open();
  await app.item('Commands').click({ button: 'middle' });
  await expect.poll(() => [...tabs].map((url) => new URL(url).hash)).toEqual(['#/about', '#/files/A;a=1']);
  await expect(page).toHaveURL(/#\/files$/);
});

test('a navigation that fails is reported', async ({ app, page }) => {
  await play(app, routes);
  await app.open();
  await app.item('Nowhere').click();
  await expect.poll(() => page.evaluate(() => kit.errors.length)).toBe(1);
  expect(await app.takeErrors()).toEqual([expect.stringContaining('NG04002')]);
});

test('a route or an option without its feature names it', async ({ app, page }) => {
  await app.play(() => kit.source.set([{ text: 'Open', route: '/about' }]));
  await app.open();
  await app.press('Escape');
  for (const options of [{ search: true }, { sheet: true }]) {
    await page.evaluate((options) => {
      kit.source.set(kit.items('Copy'));
      kit.options.set(options);
    }, options);
    await app.frames();
    await app.row('A').click({ button: 'right' });
  }
  expect(await app.takeErrors()).toEqual(
    ['withRouter()', 'withSearch()', 'withSheet()'].map((name) => expect.stringContaining(name)),
  );
});
