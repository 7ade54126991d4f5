import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import type { KeyedItem, KeyedType } from 'ngx-context-menu-kit/adapters';
import type {} from '../../fixture/src/pages/adapters';
import { checkedItems, dismiss, menuOnRightClick, panels, pick, useOptions } from '../../support/menus';
import { type App, box, expect, near, test } from '../../support/test';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The tests' jQuery comes without types.
declare const $: any;

const ICONS = ['edit', 'cut', 'copy', 'paste', 'delete', 'add', 'quit', 'loading'];

async function setUp(app: App, run: () => unknown, { jQuery = false } = {}) {
  await app.goto('adapters');
  if (jQuery) await app.page.addScriptTag({ path: 'node_modules/jquery/dist/jquery.js' });
  await app.page.evaluate(run);
  await app.frames();
}

async function expectAccessible({ page }: App) {
  expect((await new AxeBuilder({ page }).include('.ngx-contextmenu').analyze()).violations).toEqual([]);
}

test.describe("jQuery contextMenu's icons", () => {
  test.use({ deviceScaleFactor: 2, reducedMotion: 'reduce' });

  async function showIcons(app: App) {
    await app.page.evaluate((names) => {
      const items = Object.fromEntries(names.map((name) => [name, { name, icon: name }]));
      kit.held.menu = adaptersApi.fromKeyedItems({
        ...items,
        given: { name: 'given', icon: () => 'context-menu-icon context-menu-icon-quit', disabled: true },
      });
      kit.source.set(kit.held.menu);
    }, ICONS);
    await app.frames();
    await app.open();
  }

  /** For each pixel of a row's icon on the screen, whether it has the colour of the row's text. */
  async function ink(app: App, item: Locator): Promise<boolean[]> {
    const { x, y, width, height } = await box(item.locator('.ngx-contextmenu-icon'));
    const picture = await app.page.screenshot({ clip: { x, y, width, height } });
    return item.evaluate(
      async (item, bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
        canvas.drawImage(image, 0, 0);
        const { data } = canvas.getImageData(0, 0, image.width, image.height);
        const colour = getComputedStyle(item).color.match(/\d+/g)!.slice(0, 3).map(Number);
        return Array.from({ length: data.length / 4 }, (_, at) =>
          colour.every((part, channel) => Math.abs(data[4 * at + channel] - part) < 24),
        );
      },
      [...picture],
    );
  }

  /** Neither an empty column nor a filled box. */
  async function expectDrawn(app: App, name: string) {
    const pixels = await ink(app, app.item(name));
    const share = pixels.filter(Boolean).length / pixels.length;
    expect(share, name).toBeGreaterThan(0.03);
    expect(share, name).toBeLessThan(0.35);
    return pixels.join();
  }

  test('each name has a picture of its own', async ({ app }) => {
    await app.goto('adapters');
    await showIcons(app);
    const pictures = new Set<string>();
    for (const name of ICONS) pictures.add(await expectDrawn(app, name));
    expect(pictures.size).toBe(ICONS.length);
  });

  for (const look of ['light', 'dark', 'forced colours'] as const) {
    test(`have the text's colour in plain, highlighted and disabled rows: ${look}`, async ({ app, page }) => {
      await app.goto('adapters');
      if (look === 'forced colours') await page.emulateMedia({ forcedColors: 'active' });
      else await useOptions(app, { theme: look });
      await showIcons(app);
      await app.item('cut').hover();
      for (const name of ['edit', 'cut', 'given']) await expectDrawn(app, name);
    });
  }

  test('show under a nonce-only CSP with Trusted Types', async ({ app, page }) => {
    const policy = `default-src 'none'; script-src 'self'; style-src 'nonce-abc'; require-trusted-types-for 'script'; trusted-types angular`;
    await page.route(/page=adapters/, async (route) => {
      const response = await route.fetch();
      const body = (await response.text())
        .replace('<test-page', '$& ngCspNonce="abc"')
        .replace('<style', '$& nonce="abc"');
      await route.fulfill({ body, contentType: 'text/html', headers: { 'content-security-policy': policy } });
    });
    await app.goto('adapters');
    await page.evaluate(() =>
      addEventListener('securitypolicyviolation', (event) => kit.log(event.violatedDirective)),
    );
    await showIcons(app);
    await expectDrawn(app, 'copy');
    await app.expectLog();
    await expect(page.evaluate(() => (document.body.innerHTML = '<p></p>'))).rejects.toThrow('TrustedHTML');
  });

  test('show in a dialog inside a shadow root', async ({ app, page }) => {
    await setUp(app, () => {
      const root = document.querySelector('#stage')!.attachShadow({ mode: 'open' });
      root.innerHTML = '<dialog><p data-testid="inside">In a shadow root</p></dialog>';
      root.querySelector('dialog')!.showModal();
      kit.service.attach(
        root.querySelector('p')!,
        adaptersApi.fromKeyedItems({ a: { name: 'Add', icon: 'add' } }),
      );
    });
    await app.open('inside');
    await expect(page.locator('dialog').getByRole('menu')).toBeVisible();
    await expectDrawn(app, 'Add');
  });

  test("give way to the page's own picture for a name", async ({ app, page }) => {
    await app.goto('adapters');
    await page.addStyleTag({
      content: `.context-menu-icon-edit::before { content: 'E' }
        .ngx-contextmenu .context-menu-icon-cut { background: linear-gradient(red, blue) }`,
    });
    await showIcons(app);
    for (const name of ['edit', 'cut'])
      await expect(app.item(name).locator('i')).toHaveCSS('clip-path', 'none');
    await expectDrawn(app, 'copy');
  });

  test('loading turns, unless motion is reduced', async ({ app, page }) => {
    await app.goto('adapters');
    await showIcons(app);
    const turning = () =>
      app.item('loading').evaluate((item) => item.getAnimations({ subtree: true }).length);
    expect(await turning()).toBe(0);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    expect(await turning()).toBe(1);
  });
});

test.describe("jQuery contextMenu's demos", () => {
  test('with jQuery, callbacks keep state on this, and get opt.$trigger', async ({ app }) => {
    await setUp(
      app,
      () =>
        kit.source.set(
          adaptersApi.fromKeyedItems({
            print: {
              name: 'Print',
              disabled() {
                return !this.data('ready');
              },
              visible: (_, opt) => opt.$trigger.is('.row'),
              icon: ($trigger, $row) =>
                $('<i>').addClass(`${$row.prop('localName')}-${$trigger.data('testid')}`),
              callback(_, opt) {
                kit.log(`${this instanceof $} ${$(this).length} ${opt.$trigger[0] === opt.trigger}`);
                kit.log($(this).text().trim());
              },
            },
            prepare: {
              name: 'Prepare',
              callback() {
                this.data('ready', true);
                return false;
              },
            },
          }),
        ),
      { jQuery: true },
    );
    await app.open();
    await expect(app.item('Print')).toBeDisabled();
    await expect(app.item('Print').locator('i')).toHaveClass('li-A');
    await app.item('Prepare').click();
    await app.item('Print').click();
    await app.expectLog('true 1 true', 'Row A');
    await app.open('B');
    await expect(app.item('Print')).toBeDisabled();
  });

  test("with jQuery, this still has the element's own members", async ({ app }) => {
    await setUp(
      app,
      () =>
        kit.source.set(
          adaptersApi.fromKeyedItems({
            mark: {
              name: 'Mark',
              callback() {
                this.title = `${this.dataset.testid} ${this.getAttribute('tabindex')}`;
              },
            },
          }),
        ),
      { jQuery: true },
    );
    await pick(app, 'A', 'Mark');
    await expect(app.row('A')).toHaveAttribute('title', 'A 0');
  });

  test('a text input renames its trigger through event.data.$trigger', async ({ app, page }) => {
    await setUp(
      app,
      () => {
        kit.options.set({ openOn: 'click' });
        const events: KeyedItem['events'] = {
          focus: ({ target, data }) => $(target).val(data.$trigger.text().trim()),
          focusout: ({ target, data }) => data.$trigger.text($(target).val()),
        };
        kit.source.set(adaptersApi.fromKeyedItems({ rename: { name: 'Rename', type: 'text', events } }));
      },
      { jQuery: true },
    );
    await app.row('B').click();
    const field = page.getByRole('textbox', { name: 'Rename' });
    await field.click();
    await expect(field).toHaveValue('Row B');
    await field.fill('Budget');
    await page.mouse.click(900, 600);
    await expect(page.locator('.row')).toHaveText(['Row A', 'Budget', 'Row C']);
  });

  test('inputs keep a state for each trigger through opening and closed', async ({ app }) => {
    await setUp(app, () => {
      const menu = adaptersApi.fromKeyedItems({ done: { name: 'Done', type: 'checkbox' } });
      const first = menu.values();
      kit.source.set(menu);
      kit.options.set({
        onEvent: ({ type, subject }) => {
          if (type === 'opening') menu.setValues(subject.values ?? first);
          if (type === 'closed') subject.values = menu.values();
        },
      });
    });
    await pick(app, 'A', 'Done');
    for (const [row, checked] of [
      ['B', false],
      ['A', true],
    ] as const) {
      await dismiss(app);
      await app.open(row);
      await expect(app.item('Done')).toBeChecked({ checked });
    }
  });

  test("a type in jQuery's own table fills its row, hears the highlight and keys, and hides the menu", async ({
    app,
  }) => {
    await setUp(
      app,
      () => {
        const swatches: KeyedType = function (item, _, root) {
          $(`<span>${item.caption} <b>Red</b> <b>Blue</b></span>`)
            .appendTo(this)
            .on('click', 'b', ({ target }: Event) => {
              kit.log(`${$(target).text()} ${root.$trigger.data('testid')}`);
              root.$menu.trigger('contextmenu:hide');
            });
          this.on('contextmenu:focus contextmenu:blur', ({ type }: Event) => kit.log(type));
          this.on('keydown', ({ which }: KeyboardEvent) => kit.log(`key ${which}`));
        };
        $.contextMenu = { types: { swatches } };
        kit.source.set(
          adaptersApi.fromKeyedItems({ tag: { type: 'swatches', caption: 'Tag' }, open: { name: 'Open' } }),
        );
      },
      { jQuery: true },
    );
    await app.open();
    await expectAccessible(app);
    await app.press('ArrowDown', 'ArrowRight', 'ArrowDown');
    await app.expectLog('contextmenu:focus', 'key 39', 'key 40', 'contextmenu:blur');
    await dismiss(app);
    await app.open('B');
    await app.item('Tag Red Blue').getByText('Blue').click();
    await app.expectClosed();
    expect(await app.page.evaluate(() => kit.lines.slice(4))).toEqual([
      'contextmenu:focus',
      'Blue B',
      'contextmenu:blur',
    ]);
  });

  test('without jQuery a custom type gets an element: a command runs, and a control can be used', async ({
    app,
    page,
  }) => {
    await setUp(app, () =>
      kit.source.set(
        adaptersApi.fromKeyedItems(
          { size: { type: 'slider' }, star: { type: 'starred', name: 'Keep' } },
          {
            callback: (key) => kit.log(key),
            types: {
              slider(_, opt) {
                this.innerHTML = '<label>Size <input type="range" max="9" value="4"></label>';
                this.oninput = () => kit.log(`${this.querySelector('input').value} ${opt.subject.name}`);
              },
              starred(item) {
                this.append(`★ ${item.name}`);
              },
            },
          },
        ),
      ),
    );
    await app.openByKey();
    await expect(page.getByRole('slider', { name: 'Size' })).toBeFocused();
    await expectAccessible(app);
    await app.press('ArrowRight', 'Tab', 'Enter');
    await app.expectClosed();
    await app.open('B');
    await page.getByRole('slider').press('ArrowRight');
    await app.expectLog('5 A', 'star', '6 B');
  });

  test('a title heads the menu, as text, and names its items', async ({ app, page }) => {
    await setUp(app, () =>
      kit.source.set(
        adaptersApi.fromKeyedItems({ cut: { name: 'Cut' } }, { title: (row) => `<${row.name}>` }),
      ),
    );
    await app.openByKey();
    await expect(page.getByRole('group', { name: '<A>' })).toHaveText('<A>');
    await expect(app.item('Cut')).toBeFocused();
    await expectAccessible(app);
  });

  test('a disabled trigger shows no menu until it is enabled again', async ({ app, page }) => {
    await setUp(app, () => kit.options.set({ fallback: 'nothing' }));
    expect(await menuOnRightClick(app, app.row('A'))).toBe('none');
    await page.evaluate(() => kit.source.set(adaptersApi.fromKeyedItems({ cut: { name: 'Cut' } })));
    await app.frames();
    expect(await menuOnRightClick(app, app.row('A'))).toBe('ours');
  });

  test('an animation takes its kind from the option and its duration from the variable', async ({ app }) => {
    await setUp(app, () => {
      document.body.style.setProperty('--context-menu-animation-duration', '250ms');
      kit.options.set({ animation: 'slide' });
      kit.source.set(adaptersApi.fromKeyedItems({ cut: { name: 'Cut' } }));
    });
    await app.open();
    await expect(panels(app)).toHaveCSS('animation-duration', '0.25s');
    await expect(panels(app)).toContainClass('ngx-contextmenu-slide');
  });

  test('a menu is built for each opening, later too, on an event of the app', async ({ app, page }) => {
    await setUp(
      app,
      () => {
        kit.held.items = $.Deferred();
        kit.options.set({ openOn: 'swiped' });
        kit.source.set(async (row) =>
          adaptersApi.fromKeyedItems({ move: { name: `Move ${row.name}`, items: kit.held.items.promise() } }),
        );
      },
      { jQuery: true },
    );
    await app.row('B').dispatchEvent('swiped');
    await app.item('Move B').click();
    await page.evaluate(() => {
      kit.held.items.resolve({ up: { name: 'Up' } });
    });
    await expect(app.item('Up')).toBeVisible();
  });
});

test.describe('contextMenuCommon', () => {
  test('labels show with their shortcuts, and an element stays live', async ({ app, page }) => {
    await setUp(
      app,
      () => {
        kit.held.label = $('<span>Fetch <b>all</b></span>');
        kit.source.set(
          adaptersApi.fromKeyedItems({
            fresh: { label: '<New>' },
            save: { label: ['Save', 'Ctrl+S'] },
            fetch: { label: [kit.held.label, $('<i>F5</i>')] },
          }),
        );
      },
      { jQuery: true },
    );
    await app.open();
    await expect(app.items).toHaveText(['<New>', 'SaveCtrl+S', 'Fetch allF5']);
    await expect(app.item('Save')).toHaveAttribute('aria-keyshortcuts', 'Control+S');
    await page.evaluate(() => {
      kit.held.label.text('Fetching');
    });
    await expect(app.item('Fetching')).toBeVisible();
  });

  test('a checkbox or radio runs the callback with its new state, and closes the menu', async ({ app }) => {
    await setUp(app, () => {
      const items = {
        grid: { label: 'Grid', type: 'checkbox', checked: true },
        day: { label: 'Day', type: 'radio', radiogroup: 'span', checked: false },
        week: { label: 'Week', type: 'radio', radiogroup: 'span', checked: false },
      };
      const callback = (key: string) => kit.log(`${key} ${items[key as 'grid'].checked}`);
      kit.source.set(adaptersApi.fromKeyedItems(items, { callback }));
    });
    await app.open();
    await expect(checkedItems(app)).toHaveText(['Grid', 'Day']);
    for (const name of ['Grid', 'Week']) {
      await app.item(name).click();
      await app.expectClosed();
      await app.open();
    }
    await expect(checkedItems(app)).toHaveText(['Week']);
    await app.expectLog('grid false', 'week true');
  });
});

test.describe('the fluent AngularJS builder', () => {
  test('an opening handler vetoes with preventDefault, and open and close are heard', async ({ app }) => {
    await app.play(() => {
      const menu = kit.builder.newMenu();
      menu.newMenuItem('Open');
      kit.source.set(menu);
      kit.options.set({
        onEvent: (event) => event.type === 'opening' && event.subject.name === 'A' && event.preventDefault(),
      });
    });
    await app.logEvents('opened', 'closed');
    expect(await menuOnRightClick(app, app.row('A'))).toBe('none');
    await pick(app, 'B', 'Open');
    await app.expectLog('opened', 'closed execute');
  });
});

test.describe('how do I', () => {
  const play = (app: App) => app.play(() => kit.source.set(kit.items('Copy', 'Paste')));

  test('hold a menu open or shut with a value', async ({ app, page }) => {
    await app.goto('other-libraries');
    expect(await menuOnRightClick(app, app.row('held'))).toBe('browser');
    await page.getByLabel('Shown').check();
    await app.item('Copy').click();
    await app.press('Escape');
    await page.mouse.click(900, 600);
    await app.expectOpen();
    await page.getByLabel('Shown').uncheck();
    await app.expectClosed();
    await app.expectLog('Copy');
  });

  test('fix the width and the height', async ({ app, page }) => {
    await play(app);
    await page.addStyleTag({
      content: `body { --context-menu-min-width: 120px; --context-menu-max-width: 120px }
        .tall > ul { height: 200px }`,
    });
    await useOptions(app, { menuClass: 'tall' });
    for (const count of [1, 40]) {
      await page.evaluate(
        (count) => kit.source.set(kit.items(...Array(count).fill('Wide '.repeat(count % 9)))),
        count,
      );
      await app.frames();
      await app.open();
      expect(await box(app.menus)).toMatchObject({ width: 120, height: 200 });
      await dismiss(app);
    }
  });

  test('slide in sideways', async ({ app, page }) => {
    await play(app);
    await page.addStyleTag({
      content:
        '.sideways { animation: sideways 60s paused } @keyframes sideways { from { translate: -1em } }',
    });
    await useOptions(app, { animation: 'sideways' });
    await page.mouse.click(300, 20, { button: 'right' });
    expect(await box(app.menus)).toMatchObject({ x: near(286), y: near(20) });
    await panels(app).evaluate((panel) => panel.getAnimations()[0].finish());
    expect(await box(app.menus)).toMatchObject({ x: near(300), y: near(20) });
  });

  test('keep the arrow on one side', async ({ app, page }) => {
    await play(app);
    for (const [placement, edge] of [
      ['right', 'x'],
      ['left', 'right'],
      ['bottom', 'y'],
      ['top', 'bottom'],
    ] as const) {
      await useOptions(app, { arrow: true, placement, fit: 'shift', anchor: { x: 500, y: 300 } });
      await app.open();
      const [menu, arrow] = [await box(app.menus), await box(page.locator('.ngx-contextmenu-arrow'))];
      expect(edge === 'x' || edge === 'right' ? arrow.midX : arrow.midY).toEqual(near(menu[edge]));
      await dismiss(app);
    }
  });

  test('draw the submenu arrow with a template', async ({ app }) => {
    await app.goto('other-libraries');
    await app.open('arrow');
    const more = app.item('More');
    expect(await more.evaluate((item) => getComputedStyle(item, '::after').content)).toMatch(/^""( \/ "")?$/);
    expect((await box(more)).right - (await box(more.getByText('→'))).right).toEqual(near(7));
    await more.getByText('→').click();
    await expect(app.item('Paste')).toBeVisible();
  });

  test('let a right-click through the backdrop, and no other click', async ({ app, page }) => {
    await app.play(() => {
      kit.source.set(kit.items('Copy'));
      document.querySelector('#list')!.addEventListener('click', () => kit.log('page clicked'));
      kit.options.set({
        backdrop: true,
        onEvent: ({ type, reason, event }) => {
          if (type !== 'closed' || reason !== 'outside' || event?.type !== 'contextmenu') return;
          const { clientX, clientY } = event as MouseEvent;
          document.elementFromPoint(clientX, clientY)?.dispatchEvent(new MouseEvent('contextmenu', event));
        },
      });
    });
    await app.open();
    await page.mouse.click(600, 100);
    await app.expectClosed();
    await app.open();
    await app.openAt(600, 100);
    expect(await box(app.menus)).toMatchObject({ x: near(600), y: near(100) });
    await app.item('Copy').click();
    await app.expectLog('Copy C');
  });

  test('know when the menu has been placed again', async ({ app, page }) => {
    await app.play(() => {
      document.body.style.height = '2000px';
      kit.source.set(kit.items('Copy'));
      kit.options.set({
        anchor: 'trigger',
        closeOn: ['outside'],
        onEvent: ({ type }) => {
          const pane = type === 'opened' && document.querySelector('.cdk-overlay-pane.ngx-contextmenu');
          if (!pane) return;
          const placed = () => kit.log(`${pane.getBoundingClientRect().y}`);
          new MutationObserver(placed).observe(pane, { attributeFilter: ['style'] });
        },
      });
    });
    await app.open('C');
    await app.item('Copy').hover();
    await app.expectLog();
    await page.evaluate(() => scrollTo(0, 30));
    await app.expectLog('90');
    await page.evaluate(() => {
      document.querySelector<HTMLElement>('#list')!.style.paddingTop = '100px';
      document.body.style.overflowAnchor = 'none';
      kit.service.current()!.reposition();
    });
    await app.expectLog('90', '190');
  });

  test('log every event', async ({ app, page }) => {
    await play(app);
    await page.evaluate(() => {
      kit.service.events.subscribe(({ type }) => kit.log(type));
    });
    await app.openByKey();
    await app.press('Enter');
    await app.expectLog('opening', 'opened', 'highlighted', 'Copy A', 'executed', 'closing', 'closed');
  });
});
