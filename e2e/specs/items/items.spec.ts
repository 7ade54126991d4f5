import {
  change,
  checkedItems,
  dismiss,
  ICON_FONTS,
  openSubmenu,
  pick,
  SHOWCASE_MENUS,
  useOptions,
} from '../../support/menus';
import { watchNewTabs } from '../../support/tabs';
import { box, expect, near, test } from '../../support/test';

test.describe('entries', () => {
  test('null is a separator, other falsy values are skipped, and spare separators collapse', async ({
    app,
  }) => {
    await app.play(() => {
      const [one, two] = kit.items('One', 'Two');
      const hidden = kit.item('Hidden', { visible: false });
      kit.source.set([null, one, false, 0, '', undefined, null, hidden, { type: 'separator' }, two, null]);
    });
    await app.open();
    await expect(app.menus.locator('> li')).toHaveText(['One', '', 'Two']);
    await expect(app.menus.getByRole('separator')).toHaveCount(1);
  });

  test('enabled and visible count by truthiness, and undefined is false', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        { text: 'Absent' },
        { text: 'Truthy', enabled: () => 'yes', visible: () => 1 },
        { text: 'Zero', enabled: () => 0 },
        { text: 'Undefined', enabled: undefined },
        { text: 'Gone', visible: undefined },
        { text: 'Blank', visible: () => '' },
      ]),
    );
    await app.open();
    await expect(app.items).toHaveText(['Absent', 'Truthy', 'Zero', 'Undefined']);
    await expect(app.menus.getByRole('menuitem', { disabled: true })).toHaveText(['Zero', 'Undefined']);
  });

  test('frozen entries work, since the library never changes them', async ({ app }) => {
    await app.play(() => {
      const children = Object.freeze([Object.freeze(kit.item('Small', { type: 'radio' }))]);
      const entries = [
        kit.item('Wrap', { type: 'checkbox', checked: false }),
        kit.item('Size', { children }),
      ];
      kit.source.set(Object.freeze(entries.map((entry) => Object.freeze(entry))));
    });
    await pick(app, 'A', 'Wrap');
    await pick(app, 'A', 'Size', 'Small');
    await app.expectLog('Wrap A', 'Small A');
  });

  test('click gets the subject, both events, the trigger, the menu, and its item with id and data', async ({
    app,
    page,
  }) => {
    await app.play(() =>
      kit.source.set([
        {
          text: 'Run',
          id: 'run',
          data: { cost: 3 },
          click: (row, { event, openingEvent, trigger, menu, menuItem, checked }) =>
            (kit.held.seen = [
              row.name,
              event!.type,
              openingEvent!.type,
              trigger!.getAttribute('data-testid'),
              menu === kit.service.current(),
              menuItem.id,
              menuItem.data,
              checked,
            ]),
        },
      ]),
    );
    await app.open('B');
    await expect(page.locator('#run')).toHaveCount(0);
    await app.press('ArrowDown', 'Enter');
    const seen = await page.evaluate(() => kit.held.seen);
    expect(seen).toEqual(['B', 'keydown', 'contextmenu', 'B', true, 'run', { cost: 3 }, undefined]);
  });

  test('a header and a passive row neither run nor close the menu', async ({ app, page }) => {
    await app.play(() =>
      kit.source.set([
        kit.item('', { type: 'header', text: (row) => `Row ${row.name} actions` }),
        kit.item('Copy'),
        kit.item('3 kB', { type: 'passive' }),
      ]),
    );
    await app.open();
    await page.getByText('Row A actions').click();
    await page.getByText('3 kB').click();
    await app.expectOpen();
    await expect(app.highlighted).toHaveCount(0);
    await expect(app.items).toHaveText(['Copy']);
    await app.expectLog();
  });

  test('title, class and attributes are read from the subject, and stay live', async ({ app, page }) => {
    await app.play(() => {
      const isArmed = kit.signal(true);
      kit.held.isArmed = isArmed;
      const item = kit.item('Delete', {
        title: (row) => (isArmed() ? `Removes ${row.name}` : null),
        class: () => (isArmed() ? 'danger loud' : 'calm'),
        attributes: (row) =>
          isArmed() ? { 'data-row': row.name, 'aria-description': 'For good' } : { lang: 'de' },
      });
      kit.source.set([item]);
    });
    await app.open('C');
    const item = app.item('Delete');
    await expect(item).toHaveAttribute('title', 'Removes C');
    await expect(item).toContainClass('danger loud');
    await expect(item).toHaveAttribute('data-row', 'C');
    await expect(item).toHaveAccessibleDescription('For good');
    await page.evaluate(() => kit.held.isArmed.set(false));
    await expect(item).toContainClass('calm');
    await expect(item).not.toHaveClass(/danger|loud/);
    await expect(item).toHaveAttribute('lang', 'de');
    await expect(item).not.toHaveAttribute('title');
    await expect(item).not.toHaveAttribute('data-row');
  });

  test('the default item is bold, and is active first only when opened by keyboard', async ({ app }) => {
    await app.play(() => kit.source.set([kit.item('Preview'), kit.item('Open', { default: true })]));
    await app.open();
    await expect(app.highlighted).toHaveCount(0);
    await expect(app.item('Preview')).toHaveCSS('font-weight', '400');
    await expect(app.item('Open')).toHaveCSS('font-weight', '600');
    await dismiss(app);
    await app.openByKey();
    await app.press('Enter');
    await app.expectLog('Open A');
  });
});

test.describe('checkboxes and radios', () => {
  test('a controlled one reports the new state, and shows only what the app decides', async ({ app }) => {
    await app.play(() => {
      const report =
        (name: string) =>
        (_: unknown, { checked }: { checked?: boolean }) =>
          kit.log(`${name} ${checked}`);
      kit.source.set([
        { type: 'checkbox', text: 'Fixed', checked: true, click: report('Fixed') },
        {
          type: 'checkbox',
          text: 'Star',
          checked: (row) => row.starred,
          click: (row, { checked }) => (row.starred = checked),
        },
        { type: 'radio', text: 'Left', checked: true, click: report('Left') },
        { type: 'radio', text: 'Right', checked: false, click: report('Right') },
      ]);
    });
    for (const name of ['Fixed', 'Star', 'Left', 'Right']) await pick(app, 'A', name);
    await app.expectLog('Fixed false', 'Left true', 'Right true');
    await app.open('A');
    await expect(checkedItems(app)).toHaveText(['Fixed', 'Star', 'Left']);
    await dismiss(app);
    await app.open('B');
    await expect(checkedItems(app)).toHaveText(['Fixed', 'Left']);
    await expect(app.menus.getByRole('menuitemcheckbox')).toHaveText(['Fixed', 'Star']);
    await expect(app.menus.getByRole('menuitemradio')).toHaveText(['Left', 'Right']);
  });

  test('the menu writes to a signal before the action runs, and follows it', async ({ app, page }) => {
    await app.play(() => {
      kit.held.signals = [kit.signal(false), kit.signal<unknown>(10)] as const;
      const [wrap, size] = kit.held.signals;
      const shared = { keepOpen: true, click: () => kit.log(`${wrap()} ${size()}`) };
      kit.source.set([
        { type: 'checkbox', text: 'Wrap', checked: wrap, ...shared },
        { type: 'radio', text: 'Zero', group: size, value: 0, ...shared },
        { type: 'radio', text: 'Ten', group: size, value: 10, ...shared },
      ]);
    });
    await app.openByKey();
    await expect(checkedItems(app)).toHaveText(['Ten']);
    await app.press('Space', 'ArrowDown', 'Enter');
    await expect(checkedItems(app)).toHaveText(['Wrap', 'Zero']);
    await app.item('Wrap').click();
    await app.expectLog('true 10', 'true 0', 'false 0');
    await page.evaluate(() => kit.held.signals[1].set(10));
    await expect(checkedItems(app)).toHaveText(['Ten']);
  });

  test('a radio unchecks the rest of its group, which is its name or else its level', async ({ app }) => {
    await app.play(() => {
      const radios = (group: string | undefined, ...texts: string[]) =>
        texts.map((text, index) =>
          kit.item(text, { type: 'radio', group, checked: kit.signal(!index), keepOpen: true }),
        );
      kit.source.set([
        ...radios('sort', 'Name', 'Date'),
        ...radios(undefined, 'List', 'Grid'),
        { text: 'Zoom', children: radios(undefined, 'Near', 'Far') },
      ]);
    });
    await pick(app, 'A', 'Date', 'Zoom', 'Far');
    await expect(checkedItems(app)).toHaveText(['Date', 'List', 'Far']);
    await app.item('Grid').click();
    await openSubmenu(app, 'Zoom');
    await expect(checkedItems(app)).toHaveText(['Date', 'Grid', 'Far']);
  });

  test('a mark is drawn only while checked, and a disabled one does not toggle', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        { type: 'checkbox', text: 'On', checked: kit.signal(true), enabled: false },
        { type: 'checkbox', text: 'Off', checked: kit.computed(() => false) },
      ]),
    );
    await app.open();
    await app.item('On').click({ force: true });
    await expect(checkedItems(app)).toHaveText(['On']);
    const isDrawn = (item: Element) =>
      getComputedStyle(item, '::before').backgroundColor !== 'rgba(0, 0, 0, 0)';
    expect([await app.item('On').evaluate(isDrawn), await app.item('Off').evaluate(isDrawn)]).toEqual([
      true,
      false,
    ]);
  });
});

test.describe('keys', () => {
  test('a shortcut is a hint: shown, told to screen readers, and not bound', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        kit.item('Copy', { shortcut: 'Ctrl+C' }),
        kit.item('Go', { shortcut: (row) => `⇧⌘${row.name}` }),
      ]),
    );
    await app.open('B');
    await expect(app.item('Copy').getByText('Ctrl+C')).toBeVisible();
    await expect(app.item('Copy')).toHaveAttribute('aria-keyshortcuts', 'Control+C');
    await expect(app.item('Go').getByText('⇧⌘B')).toBeVisible();
    await expect(app.item('Go')).toHaveAttribute('aria-keyshortcuts', 'Shift+Meta+B');
    await app.press('Control+c');
    await app.expectOpen();
    await app.expectLog();
  });

  test('an access key is underlined, and runs its item or enters its submenu', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        kit.item('Tidy'),
        kit.item('Cut', { accessKey: 'T' }),
        kit.item('Delete', { accessKey: 'd', enabled: false }),
        kit.item('Share', { accessKey: 'h', children: [kit.item('Text', { accessKey: 't' })] }),
      ]),
    );
    await app.open();
    await expect(app.menus.locator('u')).toHaveText(['t', 'D', 'h']);
    await expect(app.menus.locator('u').first()).toHaveCSS('text-decoration-line', 'underline');
    await app.press('t');
    await app.open();
    await app.press('h');
    await expect(app.item('Text')).toBeFocused();
    await app.press('Shift+T');
    await app.open();
    await app.press('d');
    await app.expectOpen();
    await app.expectLog('Cut A', 'Text A');
  });
});

test.describe('links', () => {
  test.beforeEach(({ app }) =>
    app.play(() =>
      kit.source.set([
        kit.item('Here', { href: (row) => `#${row.name}` }),
        kit.item('New tab', { href: '#tab', target: () => '_blank' }),
        kit.item('Locked', { href: '#locked', enabled: false }),
      ]),
    ),
  );

  test('a click follows it and runs its action, unless it is disabled', async ({ app, page }) => {
    await app.open('B');
    await app.item('Locked').click({ force: true });
    await app.item('Here').click();
    await expect(page).toHaveURL(/#B$/);
    await app.expectLog('Here B');
    await app.expectClosed();
  });

  // With no animation the link is out of the page before the browser follows it.
  for (const animation of ['fade', 'none']) {
    for (const [how, name, input, hash] of [
      ['a middle click', 'Here', { button: 'middle' }, '#A'],
      ['Ctrl+click', 'Here', { modifiers: ['ControlOrMeta'] }, '#A'],
      ['a target', 'New tab', {}, '#tab'],
    ] as const) {
      test(`${how} asks for a new tab and closes the menu (animation: ${animation})`, async ({
        app,
        page,
      }) => {
        await useOptions(app, { animation });
        const address = page.url();
        const tabs = await watchNewTabs(page);
        await app.open();
        await app.item(name).click(input as object);
        await expect.poll(() => [...tabs]).toEqual([address + hash]);
        await app.expectLog(`${name} A`);
        await app.expectClosed();
        expect(page.url()).toBe(address);
      });
    }
  }

  test('an action can keep it from being followed, as a router does', async ({ app, page }) => {
    await change(app, () =>
      kit.source.set([{ text: 'Route', href: '#route', click: (_, { event }) => event!.preventDefault() }]),
    );
    await pick(app, 'A', 'Route');
    await app.openByKey();
    await app.press('Enter');
    await app.expectClosed();
    await expect(page).not.toHaveURL(/#/);
  });
});

test.describe('icons', () => {
  for (const menu of SHOWCASE_MENUS) {
    test(`classes, a ligature, an image and a template are drawn at one size (${menu})`, async ({
      app,
      page,
    }) => {
      await app.goto('showcase', ICON_FONTS);
      await app.open(menu);
      await page.evaluate(() => document.fonts.ready);
      const loaded = await page.evaluate(() =>
        [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
      );
      expect(loaded).toEqual(
        expect.arrayContaining([expect.stringMatching(/Awesome/), expect.stringMatching(/Material/)]),
      );
      await expect(app.item('Share').locator('img')).toHaveJSProperty('naturalWidth', 64);

      const column = (await box(app.item('Share').locator('img'))).midX;
      for (const [name, selector] of [
        ['Open', '.fa-solid.fa-folder-open'],
        ['Copy', '.material-icons:text-is("content_copy")'],
        ['Share', 'img'],
        ['Delete', 'svg'],
      ]) {
        const icon = await box(app.item(name).locator(selector));
        const { midY } = await box(app.item(name));
        expect(icon, name).toMatchObject({ midX: near(column), midY: near(midY), height: near(15.4) });
        expect(icon.width, name).toBeLessThan(20);
      }
    });
  }

  test('an icon can depend on the subject, and change its form while open', async ({ app, page }) => {
    await app.play(() => {
      const isBusy = kit.signal(false);
      kit.held.isBusy = isBusy;
      const icon = (row: { name: string }) =>
        isBusy() ? { class: 'font', ligature: 'sync' } : `icon-${row.name}`;
      kit.source.set([{ text: 'Save', icon }]);
    });
    await app.open('B');
    await expect(app.item('Save').locator('i')).toHaveClass('icon-B');
    await page.evaluate(() => kit.held.isBusy.set(true));
    await expect(app.item('Save').locator('i.font:not(.icon-B)')).toHaveText('sync');
  });
});

test.describe('keepOpen', () => {
  test('as a field it can depend on the subject, and keeps a submenu open too', async ({ app }) => {
    await app.play(() =>
      kit.source.set([{ text: 'Zoom', children: [kit.item('In', { keepOpen: (row) => row.name === 'A' })] }]),
    );
    await pick(app, 'A', 'Zoom', 'In', 'In');
    await app.expectOpen(2);
    await expect(app.item('In')).toBeFocused();
    await dismiss(app);
    await pick(app, 'B', 'Zoom', 'In');
    await app.expectClosed();
    await app.expectLog('In A', 'In A', 'In B');
  });

  test('as a call it holds for that run alone, with focus back on the item', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        {
          text: () => (kit.held.isAsked ? 'Really delete' : 'Delete'),
          click: (_, { keepOpen }) => {
            if (kit.held.isAsked) {
              kit.log('deleted');
              return;
            }
            kit.held.isAsked = true;
            keepOpen();
          },
        },
      ]),
    );
    await pick(app, 'A', 'Delete');
    await expect(app.item('Really delete')).toBeFocused();
    await app.press('Enter');
    await app.expectLog('deleted');
    await expect(app.row('A')).toBeFocused();
    await app.expectClosed();
  });
});

test('an item with content is found by typing, shows its shortcut, and runs like any other', async ({
  app,
}) => {
  await app.goto('template');
  await change(app, () =>
    kit.source.set([
      kit.item('Unseen', { id: 'own', content: kit.page.custom(), shortcut: 'F2' }),
      { content: { component: kit.page.badge, inputs: { label: 'Fixed' } }, click: () => kit.log('badge') },
    ]),
  );
  await app.open('custom');
  await expect(app.items).toHaveText([/^A own A\s*F2$/, 'Fixed in the list']);
  await app.press('f', 'Enter');
  await pick(app, 'custom', 'A own A');
  await app.expectLog('badge', 'Unseen A');
});

test.describe('in a template', () => {
  test.beforeEach(async ({ app }) => {
    await app.goto('wiring');
    await change(app, () => kit.source.set('sort'));
    await app.open();
  });

  test('two-way radios of a named group uncheck each other', async ({ app, page }) => {
    await expect(checkedItems(app)).toHaveText(['Name']);
    await app.item('Date').click();
    await expect(checkedItems(app)).toHaveText(['Date']);
    expect(await page.evaluate(() => [kit.page.byName, kit.page.byDate])).toEqual([false, true]);
  });

  test("an item waits for a promise, and its icon's template gets the whole context", async ({
    app,
    page,
  }) => {
    await expect(app.items).toHaveText(['Name', 'Date']);
    await page.evaluate(() => kit.held.allow(true));
    await expect(app.item('Save')).toBeEnabled();
    await expect(app.item('Save').locator('i')).toHaveAttribute('title', 'file file save');
  });
});

test.describe('later values', () => {
  test('text follows an observable, and enabled and visible wait for their promises', async ({
    app,
    page,
  }) => {
    await app.play(() => {
      const answer = new Promise<boolean>((resolve) => (kit.held.answer = resolve));
      kit.held.progress = new kit.BehaviorSubject('0%');
      kit.source.set([
        { text: kit.held.progress },
        { text: 'Allowed', enabled: answer },
        { text: 'Denied', enabled: answer.then((yes) => !yes) },
        { text: 'Shown', visible: answer },
        { text: 'Hidden', visible: answer.then((yes) => !yes) },
      ]);
    });
    await app.open();
    const disabled = app.menus.getByRole('menuitem', { disabled: true });
    await expect(app.items).toHaveText(['0%', 'Allowed', 'Denied']);
    await expect(disabled).toHaveText(['Allowed', 'Denied']);
    await page.evaluate(() => {
      kit.held.progress.next('50%');
      kit.held.answer(true);
    });
    await expect(app.items).toHaveText(['50%', 'Allowed', 'Denied', 'Shown']);
    await expect(disabled).toHaveText(['Denied']);
  });

  test('children are read each time the submenu opens, and a signal of them is followed', async ({
    app,
    page,
  }) => {
    await app.play(() => {
      let reads = 0;
      kit.held.tags = kit.signal(kit.items('Red'));
      kit.source.set([
        { text: 'Recent', children: (row) => kit.items(`${row.name} ${++reads}`) },
        { text: 'Tags', children: kit.held.tags },
      ]);
    });
    await app.openByKey();
    await app.press('ArrowRight');
    await expect(app.item('A 1')).toBeFocused();
    await app.press('ArrowLeft', 'ArrowRight');
    await expect(app.item('A 2')).toBeFocused();
    await app.press('ArrowLeft', 'ArrowDown', 'ArrowRight');
    await page.evaluate(() => kit.held.tags.set(kit.items('Red', 'Blue')));
    await expect(app.menus.last().getByRole('menuitem')).toHaveText(['Red', 'Blue']);
  });

  test('a menu that fails says so, and is asked again at the next opening', async ({ app, page }) => {
    await app.play(() => kit.source.set(() => (kit.held.request = new kit.Subject<never>())));
    await app.open();
    await page.evaluate(() => kit.held.request.error(new Error('offline')));
    await expect(app.item('Could not load')).toBeDisabled();
    await expect(app.menus).not.toHaveAttribute('aria-busy');
    expect(await app.takeErrors()).toEqual(['offline']);
    await dismiss(app);
    await app.open();
    await page.evaluate(() => kit.held.request.next(kit.items('Copy')));
    await expect(app.items).toHaveText(['Copy']);
  });

  test("in a folder tree, a slow folder's answer never shows under the next one hovered", async ({
    app,
    page,
  }) => {
    await app.play(() => {
      const folder = (text: string) => ({
        text,
        children: () => new Promise<never>((done) => (kit.held[text] = done)),
      });
      kit.source.set([folder('Music'), folder('Photos')]);
    });
    await app.open();
    for (const name of ['Music', 'Photos']) {
      await app.item(name).hover();
      await expect(page.getByRole('menu', { name })).toHaveText('Loading…');
    }
    await change(app, () => kit.held.Music(kit.items('Jazz')));
    await expect(app.items).toHaveText(['Music', 'Photos', 'Loading…']);
    await page.evaluate(() => kit.held.Photos(kit.items('Trips', 'Family')));
    await app.item('Family').click();
    await app.expectLog('Family A');
  });

  test('a promise can give a builder, or the menuId of a template menu', async ({ app }) => {
    await app.goto('wiring');
    await change(app, () => {
      const built = kit.builder.newMenu().add({ text: 'Declared', children: Promise.resolve('more') });
      kit.source.set(Promise.resolve(built));
    });
    await pick(app, 'A', 'Declared', 'Print file');
    await app.expectLog('more open file', 'more close execute');
  });
});
