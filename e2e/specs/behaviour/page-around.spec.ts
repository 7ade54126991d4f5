import { setTimeout as delay } from 'node:timers/promises';
import { change, menuOnRightClick, useOptions } from '../../support/menus';
import { pointAt, rawInput } from '../../support/raw-input';
import { type App, box, expect, test } from '../../support/test';
import { touchscreen } from '../../support/touch';
import { play } from '../../support/features-page';

const twoItems = () => kit.source.set(kit.items('Copy', 'Paste'));

/** Waits until what the page does no longer counts as its answer to the opening. */
async function afterOpening(app: App): Promise<void> {
  await delay(100);
  for (let pair = 0; pair < 3; pair++) await app.frames();
}

test.describe('during a view transition', () => {
  test.beforeEach(async ({ app, page }) => {
    await app.goto('view-transitions');
    await page.addStyleTag({ content: '::view-transition-group(root) { animation-duration: 60s }' });
    await change(app, () =>
      kit.source.set([
        kit.item('Copy'),
        kit.item('Locked', { enabled: false }),
        { text: 'Share', children: kit.items('Mail') },
        { text: 'Help', href: '#/help' },
      ]),
    );
    await page.mouse.click(100, 20, { button: 'right' });
    await page.waitForFunction(() => kit.held.transition?.ready.then(() => true));
    expect(await page.evaluate(() => document.elementFromPoint(150, 40)!.localName)).toBe('html');
  });

  const click = async (app: App, name: string) => {
    await pointAt(app, app.item(name));
    await app.page.mouse.down();
    await app.page.mouse.up();
  };

  test('a click runs an item, unless it is disabled', async ({ app }) => {
    await click(app, 'Locked');
    await app.expectOpen();
    await click(app, 'Copy');
    await app.expectLog('Copy A');
  });

  test('hovering opens a submenu, whose items run', async ({ app }) => {
    await pointAt(app, app.item('Share'));
    await click(app, 'Mail');
    await app.expectLog('Mail A');
  });

  test('a link is followed', async ({ app, page }) => {
    await click(app, 'Help');
    await expect(page).toHaveURL(/#\/help$/);
  });

  test('a press that outlasts the transition runs its item once', async ({ app, page }) => {
    await pointAt(app, app.item('Copy'));
    await page.mouse.down();
    await change(app, () => kit.held.transition.skipTransition());
    await page.mouse.up();
    await app.expectLog('Copy A');
  });

  test('a click outside closes the menu', async ({ app, page }) => {
    await page.mouse.click(800, 500);
    await app.expectClosed();
    await app.expectLog();
  });
});

test.describe('over a menu', () => {
  test.use({ hasTouch: true });

  test.beforeEach(async ({ app, page }) => {
    await app.play(twoItems);
    await page.addStyleTag({ content: 'body { height: 3000px; width: 3000px }' });
  });

  async function expectPageStill(app: App): Promise<void> {
    await app.expectLog();
    await app.expectOpen();
    expect(await app.page.evaluate(() => scrollX + scrollY)).toBe(0);
  }

  for (const count of [2, 60]) {
    test(`of ${count} items, the wheel moves only the menu`, async ({ app, page }) => {
      await page.evaluate((count) => {
        kit.source.set(kit.numbered(count));
        document.addEventListener('wheel', () => kit.log('wheel'));
      }, count);
      await app.open();
      await app.item('Item 1').hover();
      for (const down of [3, 5000, 100]) await page.mouse.wheel(0, down);
      await expect(app.item(`Item ${count}`)).toBeInViewport();
      await page.mouse.wheel(100, 0);
      await expectPageStill(app);
    });
  }

  test('a finger does not scroll the page', async ({ app, page }) => {
    await app.open('C');
    const { midX, midY } = await box(app.item('Paste'));
    const finger = await touchscreen(page);
    await finger.down([midX, midY]);
    for (const up of [20, 50, 100]) await finger.move(midX, midY - up);
    await finger.up();
    await expectPageStill(app);
  });
});

for (const [className, log] of [
  ['has-backdrop', ['click']],
  ['mat-drawer-backdrop', []],
] as const) {
  test(`an outside click on .${className} ${log.length ? 'reaches it' : 'closes only the menu'}`, async ({
    app,
    page,
  }) => {
    await app.play(twoItems);
    await app.stage(
      `<button class="${className}" style="margin-left: 600px" onclick="kit.log('click')">Go</button>`,
    );
    await app.open();
    await page.getByRole('button', { name: 'Go' }).click();
    await app.expectClosed();
    await app.expectLog(...log);
  });
}

test.describe('focus that a script moves', () => {
  test.beforeEach(async ({ app }) => {
    await app.play(twoItems);
    await app.logEvents('closed');
  });

  for (const role of ['textbox', 'button'] as const) {
    test(`to a ${role} of the page closes the menu, and stays there`, async ({ app, page }) => {
      await app.open();
      await afterOpening(app);
      await page.getByRole(role).focus();
      await app.expectLog('closed blur');
      await expect(page.getByRole(role)).toBeFocused();
    });
  }

  test('back to the row leaves the menu open, with its keys', async ({ app }) => {
    await app.open();
    await afterOpening(app);
    await app.row('A').focus();
    await app.press('ArrowDown', 'Enter');
    await app.expectLog('Copy A', 'closed execute');
  });

  test("leaves the menu open without 'blur' in closeOn, as a click does without 'outside'", async ({
    app,
    page,
  }) => {
    await useOptions(app, { closeOn: ['outside'] });
    await app.openAt(600, 20);
    await afterOpening(app);
    await page.getByRole('textbox').focus();
    await app.expectOpen();
    await useOptions(app, { closeOn: ['blur'] });
    await app.openAt(400, 100);
    await afterOpening(app);
    await page.getByRole('button').click();
    await app.expectOpen();
  });
});

for (const passesItems of [true, false]) {
  test(
    `the opening press, released outside, ${passesItems ? 'closes the menu if it passed' : 'leaves it open if it missed'} the items`,
    { tag: '@opens-on-press' },
    async ({ app, page }) => {
      await app.play(twoItems);
      await app.logEvents('closed');
      await page.mouse.move(300, 20);
      await page.mouse.down({ button: 'right' });
      await app.settled();
      if (passesItems) await pointAt(app, app.item('Paste'));
      await page.mouse.move(100, 300);
      await page.mouse.up({ button: 'right' });
      await app.expectLog(...(passesItems ? ['closed outside'] : []));
    },
  );
}

test('a hover menu gives focus back to what had it at the Down that entered it', async ({ app, page }) => {
  await app.play(twoItems);
  await useOptions(app, { openOn: 'hover' });
  await page.getByRole('textbox').click();
  await app.row('A').hover();
  await app.settled();
  await page.getByRole('button').focus();
  await app.press('ArrowDown');
  await expect(app.item('Copy')).toBeFocused();
  await app.press('Escape');
  await expect(page.getByRole('button')).toBeFocused();
});

test.describe('a right-click', () => {
  const CASES = [
    ['an input', '<p data-menu><input id="box"></p>', 'browser'],
    ['a textarea', '<p data-menu><textarea id="box"></textarea></p>', 'browser'],
    ['editable text', '<div data-menu><div contenteditable><p id="box">Text</p></div></div>', 'browser'],
    ['an input that is the trigger', '<p data-menu><input id="box" data-menu></p>', 'ours'],
    [
      'editable text that is the trigger',
      '<div data-menu contenteditable><p id="box">Text</p></div>',
      'ours',
    ],
    ['a read-only input', '<p data-menu><input id="box" readonly></p>', 'ours'],
    ['a checkbox', '<p data-menu><input id="box" type="checkbox"></p>', 'ours'],
    ["a terminal's unseen box", '<p data-menu><textarea id="box" style="opacity: 0"></textarea></p>', 'ours'],
  ];
  for (const [name, html, whose] of CASES) {
    test(`in ${name} gives ${whose === 'ours' ? 'our' : "the browser's"} menu`, async ({ app, page }) => {
      await app.goto();
      await app.stage(html);
      expect(await menuOnRightClick(app, page.locator('#box'))).toBe(whose);
    });
  }
});

test.describe('Shift+F10', () => {
  const CASES = [
    ['a box that shows', '<textarea></textarea>', 0],
    ['a box of one pixel', '<textarea style="width: 1px; padding: 0; border: 0"></textarea>', 1],
    ['a box that is clipped away', '<div style="height: 0; overflow: hidden"><textarea></textarea></div>', 1],
    ['a box with clear text', '<textarea style="color: transparent"></textarea>', 1],
  ] as const;
  for (const [name, html, levels] of CASES) {
    test(`in ${name} ${levels ? 'opens our menu' : 'is left to the browser'}`, async ({ app, page }) => {
      await app.goto();
      await app.stage(`<div data-menu>Editor ${html}</div>`);
      await page.locator('textarea').press('Shift+F10');
      await app.expectOpen(levels);
    });
  }
});

test.describe("under a browser's translator", () => {
  /** Rewrites the menu's text as Chrome's does. */
  const translate = (app: App, words: Record<string, string>) =>
    app.menus.evaluate((menu, words) => {
      for (const element of menu.querySelectorAll<HTMLElement>('*')) {
        for (const node of element.childNodes) {
          const textContent = node instanceof Text && element.translate && words[node.data];
          if (textContent) node.replaceWith(Object.assign(document.createElement('font'), { textContent }));
        }
      }
    }, words);

  test('ligatures and the names of keys stay as they are', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        kit.item('Remove', { icon: { class: 'material-icons', ligature: 'delete' }, shortcut: 'End' }),
      ]),
    );
    await app.open();
    await translate(app, { Remove: 'Entfernen', delete: 'löschen', End: 'Ende' });
    await expect(app.items).toHaveText('deleteEntfernenEnd');
  });

  for (const search of [false, true]) {
    test(`${search ? 'search' : 'typeahead'} goes by the words that show`, async ({ app, page }) => {
      await play(app, () => kit.source.set(kit.items('Kopieren', 'Löschen', 'Drucken')));
      await useOptions(app, { search });
      await app.open();
      await translate(app, { Kopieren: 'Copy', Löschen: 'Delete', Drucken: 'Print' });
      await (await rawInput(page)).type('de');
      await app.press('Enter');
      await app.expectLog('Löschen A');
    });
  }
});
