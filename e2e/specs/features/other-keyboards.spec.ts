import { change } from '../../support/menus';
import { type App, expect, test } from '../../support/test';
import { play } from '../../support/features-page';

test('Alt and a letter is a shortcut beside a search field', async ({ app }) => {
  await play(app, () => {
    kit.options.set({ search: true });
    kit.source.set([kit.item('Details', { shortcut: 'Alt+D' })]);
  });
  await app.open();
  await app.press('Alt+d');
  await app.expectLog('Details A');
});

test('typing in an editor built on EditContext runs no shortcut', async ({ app, page }) => {
  await play(app, () => kit.source.set([kit.item('Delete', { shortcut: 'D' })]));
  await page.evaluate('document.querySelector("[data-testid=A]").editContext = new EditContext()');
  await app.row('A').press('d');
  await app.row('B').press('d');
  await app.expectLog('Delete B');
});

test('a link keeps `download` and `rel` when its shortcut runs it', async ({ app, page }) => {
  await play(app, () =>
    kit.source.set([
      { text: 'Save', shortcut: 'F2', href: 'data:text/plain,Hello', attributes: { download: 'hello.txt' } },
      { text: 'Leave', shortcut: 'F4', href: '?page=playground', attributes: { rel: 'noreferrer' } },
    ]),
  );
  const download = page.waitForEvent('download');
  await app.row('A').press('F2');
  expect((await download).suggestedFilename()).toBe('hello.txt');
  await app.row('A').press('F4');
  await page.waitForURL(/playground/);
  expect(await page.evaluate(() => document.referrer)).toBe('');
});

test('aria-keyshortcuts has the names of UI Events, and a hint that is no keys is a description', async ({
  app,
}) => {
  await app.play(() =>
    kit.source.set(
      ['Ctrl++', 'Option+D', 'Ctrl + K', 'Alt+↑', 'PgDn', 'mod+space', 'F2 ⌘e', 'G then I'].map((shortcut) =>
        kit.item('Go', { shortcut }),
      ),
    ),
  );
  await app.open();
  expect(await app.items.evaluateAll((items) => items.map((item) => item.ariaKeyShortcuts))).toEqual([
    ...['Control+Plus', 'Alt+D', 'Control+K', 'Alt+ArrowUp', 'PageDown', 'Control+Space', 'F2 Meta+E'],
    null,
  ]);
  await expect(app.items.last()).toHaveAccessibleDescription('G then I');
});

test("a parent's shortcut opens its submenu, at any depth, unless it is disabled", async ({ app }) => {
  await play(app, () =>
    kit.source.set([
      { text: 'Locked', shortcut: 'F4', enabled: false, children: kit.items('No') },
      { text: 'Share', children: [{ text: 'More', shortcut: 'F2', children: kit.items('Fax') }] },
    ]),
  );
  await app.open();
  await app.press('F4');
  await app.expectOpen(1);
  await app.press('F2');
  await expect(app.item('Fax')).toBeFocused();
  await app.press('Enter');
  await app.expectLog('Fax A');
});

for (const search of [false, true]) {
  test(`a chord that the menu has no use for is kept from the browser (search: ${search})`, async ({
    app,
    page,
  }) => {
    await play(app, () => {
      kit.source.set(kit.items('Copy'));
      addEventListener('keydown', (event) => (kit.held[event.key] = event), true);
    });
    await page.evaluate((search) => kit.options.set({ search }), search);
    await app.open();
    await app.press('Control+s', 'Control+v');
    expect(await page.evaluate(() => [kit.held.s.defaultPrevented, kit.held.v.defaultPrevented])).toEqual([
      true,
      !search,
    ]);
  });
}

async function endComposition({ page }: App, ...keys: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (const key of keys)
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      code: key,
      windowsVirtualKeyCode: 229,
    });
}

test("the Enter and Escape that end Safari's composition are left to it", async ({ app, page }) => {
  await play(app, () => {
    kit.options.set({ search: true });
    kit.source.set(kit.items('Copy'));
  });
  await app.open();
  await page.keyboard.type('co');
  await endComposition(app, 'Enter', 'Escape', 'Escape');
  await app.expectOpen();
  await app.expectLog();
});

test("a key that ends Safari's composition runs no shortcut of a trigger", async ({ app }) => {
  await play(app, () => kit.source.set([kit.item('Open', { shortcut: 'Enter' })]));
  await app.row('A').focus();
  await endComposition(app, 'Enter');
  await app.row('B').press('Enter');
  await app.expectLog('Open B');
});

test('a text field that is a trigger gets letters and Backspace after Down', async ({ app, page }) => {
  await play(app);
  await change(app, () => {
    const items = [{ text: 'No match', enabled: false }, kit.item('Erase', { shortcut: 'Backspace' })];
    kit.service.attach(document.querySelector('input')!, items, { openOn: 'focus' });
  });
  const field = page.getByRole('textbox', { name: 'Name' });
  await field.click();
  await app.press('a', 'ArrowDown');
  await expect(app.item('No match')).toBeFocused();
  await app.press('b', 'c', 'ArrowDown', 'Backspace');
  await expect(field).toHaveValue('ab');
  await expect(field).toBeFocused();
  await app.expectOpen();
  await app.expectLog();
});
