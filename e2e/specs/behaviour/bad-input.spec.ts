import { expect, test } from '../../support/test';

test.describe('rule 26: text stays text', () => {
  test('text, titles, shortcuts and classes stay text', async ({ app, page }) => {
    const markup = '<img src=x onerror="kit.log(1)">';
    await app.goto();
    await page.evaluate(
      (markup) =>
        kit.source.set([
          { type: 'header', text: markup },
          { text: markup, title: markup, shortcut: markup, class: markup, icon: markup, accessKey: 'x' },
        ]),
      markup,
    );
    await app.open();
    await expect(app.item(markup)).toHaveAttribute('title', markup);
    await expect(app.menus).toHaveText(markup.repeat(3));
    await expect(app.menus.locator('img')).toHaveCount(0);
  });

  for (const url of ['javascript:kit.log(1)', ' JaVa\tScript:kit.log(1)']) {
    test(`a link to ${JSON.stringify(url)} runs no script`, async ({ app, page }) => {
      await app.goto();
      await page.evaluate((url) => kit.source.set([{ text: 'Link', href: url }]), url);
      await app.open();
      expect(await app.item('Link').evaluate((link: HTMLAnchorElement) => link.protocol)).not.toBe(
        'javascript:',
      );
      await app.item('Link').click();
      await app.expectClosed();
      await app.expectLog();
    });
  }

  test("an icon's URL is only ever the address of an image", async ({ app, page }) => {
    const url = 'missing.png" onerror="kit.log(1)';
    await app.goto();
    await page.evaluate((url) => kit.source.set([{ text: 'Open', icon: { url } }]), url);
    await app.open();
    const image = app.item('Open').locator('img');
    await expect(image).toHaveAttribute('src', url);
    await expect(image).toHaveJSProperty('complete', true);
    await app.expectLog();
  });

  test('attributes refuses handlers and URLs, says so once, and sets the rest', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        kit.item('Run', {
          attributes: {
            onClick: 'kit.log(1)',
            HREF: 'javascript:kit.log(2)',
            'a b': 1,
            ['__proto__']: { onclick: 'kit.log(3)' } as never,
            'data-ok': 'yes',
          },
        }),
      ]),
    );
    await app.open();
    await expect(app.item('Run')).toHaveAttribute('data-ok', 'yes');
    await app.item('Run').click();
    await app.expectLog('Run A');
    expect(await app.takeErrors()).toEqual(
      ['onClick', 'HREF', 'a b', '__proto__'].map((name) => expect.stringContaining(`cannot set "${name}"`)),
    );
  });
});

test.describe('rule 27: a callback that fails', () => {
  test('a failing callback costs one item and is reported once', async ({ app, page }) => {
    await app.play(() => {
      const fail = (message: string) => () => {
        throw new Error(message);
      };
      kit.source.set([
        { text: fail('text') },
        { text: () => Promise.reject(new Error('promise')) },
        { text: 'Enabled', enabled: fail('enabled') },
        { text: 'Visible', visible: fail('visible') },
        { text: 'Icon', icon: fail('icon') },
        kit.item('Fine'),
      ]);
    });
    await app.open();
    await page.evaluate(() => kit.rows.update((rows) => [...rows]));
    await expect(page.getByRole('menuitem', { disabled: true })).toHaveText([
      'Could not load',
      'Could not load',
      'Enabled',
      'Visible',
    ]);
    await app.item('Fine').click();
    await app.expectLog('Fine A');
    expect((await app.takeErrors()).sort()).toEqual(['enabled', 'icon', 'promise', 'text', 'visible']);
  });

  test('a template that throws costs one item', async ({ app, page }) => {
    await app.goto('template');
    await page.evaluate(() => kit.source.set([{ content: kit.page.broken() }, kit.item('Fine')]));
    await app.open('custom');
    await expect(app.items).toHaveText(['Could not load', 'Fine']);
    expect(await app.takeErrors()).toEqual([expect.stringContaining("reading 'name'")]);
  });

  test('an action that throws or rejects is reported, and the menu closes', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        { text: 'Throws', click: () => JSON.parse('{') },
        { text: 'Rejects', click: () => Promise.reject(new Error('later')) },
      ]),
    );
    for (const name of ['Throws', 'Rejects']) {
      await app.open();
      await app.item(name).click();
      await app.expectClosed();
    }
    expect(await app.takeErrors()).toEqual([expect.stringContaining('JSON'), 'later']);
  });

  test('an action may open another menu, which stays and later returns focus to the row', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        {
          text: 'Next',
          click: (subject, { event }) => kit.service.open(kit.items('Second'), { subject, event }),
        },
      ]),
    );
    await app.logEvents('opened', 'executed', 'closed');
    await app.open('B');
    await app.item('Next').click();
    await app.item('Second').click();
    await app.expectLog(
      'opened',
      'executed',
      'closed execute',
      'opened',
      'Second B',
      'executed',
      'closed execute',
    );
    await expect(app.row('B')).toBeFocused();
  });

  test('an action may destroy its own menu', async ({ app }) => {
    await app.goto('template');
    await app.open('doomed');
    await app.item('Self-destruct').click();
    await app.expectLog('opening', 'opened', 'closed execute');
    await app.expectClosed();
  });
});

test.describe('rule 28: a wrong source, id or option', () => {
  const wrongSources: [string, () => void, RegExp][] = [
    ['a number', () => kit.source.set(5 as never), /menu source takes .* but got the number 5/],
    ['the builder service', () => kit.source.set(kit.builder as never), /newMenu\(\)/],
    [
      'an unknown menuId',
      () => kit.source.set('nope'),
      /No menu has the menuId "nope"\. Add <context-menu menuId="nope">/,
    ],
    [
      'a list of strings',
      () => kit.source.set(['Copy'] as never),
      /entry takes an item .* but got the string "Copy"/,
    ],
    [
      '20,001 entries',
      () => kit.source.set(kit.numbered(20_001)),
      /at most 20,000 entries in a level, but got 20001/,
    ],
    [
      'an endless function',
      () =>
        kit.source.set(function again() {
          return again;
        }),
      /gave no menu after 32 calls/,
    ],
  ];
  for (const [name, setUp, message] of wrongSources) {
    // A production build has shorter messages, but for its limits.
    const tag = /entries|endless/.test(name) ? [] : '@development';
    test(
      `${name} is refused at a trigger and thrown from a call, and the next menu works`,
      { tag },
      async ({ app, page }) => {
        await app.play(setUp);
        await app.row('A').click({ button: 'right' });
        expect(await app.takeErrors()).toEqual([expect.stringMatching(message)]);
        await expect(
          page.evaluate(() => kit.service.show.next({ contextMenu: kit.source() })),
        ).rejects.toThrow(message);
        await app.expectClosed();
        await page.evaluate(() => kit.source.set(kit.items('Fine')));
        await app.open();
      },
    );
  }

  test('a menu that contains itself stops at 32 levels', async ({ app }) => {
    await app.play(() => {
      const menu = kit.builder.newMenu();
      menu.newMenuItem('Again').setChildren(menu);
      kit.source.set(menu);
    });
    await app.openByKey();
    await app.press(...Array(32).fill('ArrowRight'));
    await expect(app.menus).toHaveCount(32);
    expect(await app.takeErrors()).toEqual([expect.stringContaining('at most 32 levels')]);
  });
});
