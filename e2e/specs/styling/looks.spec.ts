import type { Locator } from '@playwright/test';
import { columns, contrast, styleOf } from '../../support/looks';
import {
  change,
  dismiss,
  ICON_FONTS,
  openSubmenu,
  panels,
  SHOWCASE_MENUS,
  useOptions,
} from '../../support/menus';
import { type App, box, expect, near, test } from '../../support/test';

const LIGHT = 'rgb(255, 255, 255)';
const DARK = 'rgb(39, 42, 49)';
const CLEAR = 'rgba(0, 0, 0, 0)';

/** Text starts in one column, shortcuts end in another, and each item takes one line. */
async function expectAligned(app: App) {
  const rows = await columns(app.menus.first().locator('a'));
  const shortcuts = rows.flatMap(({ shortcut }) => shortcut?.end ?? []);
  expect(shortcuts).toEqual(Array(3).fill(near(shortcuts[0])));
  for (const { text, shortcut, height } of rows) {
    expect(text.start).toEqual(near(rows[0].text.start));
    expect(text.end).toBeLessThanOrEqual(shortcut?.start ?? shortcuts[0]);
    expect(height).toEqual(near(rows[0].height));
  }
}

test.describe('themes', () => {
  test.beforeEach(({ app }) => app.goto('showcase'));

  test("'auto' follows the trigger's color-scheme, and 'light' and 'dark' overrule it", async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    for (const [theme, scheme, background] of [
      [undefined, 'normal', LIGHT],
      [undefined, 'light dark', DARK],
      ['light', 'dark', LIGHT],
      ['dark', 'light', DARK],
    ] as const) {
      await app.row('data').evaluate((row, scheme) => (row.style.colorScheme = scheme), scheme);
      await useOptions(app, { theme, animation: 'none' });
      await app.open('data');
      await openSubmenu(app, 'Share');
      for (const menu of await app.menus.all()) await expect(menu).toHaveCSS('background-color', background);
      await dismiss(app);
    }
  });

  test('a passive row that has focus keeps its colours', async ({ app, page }) => {
    await app.openByKey('data');
    await app.press('End');
    await expect(page.getByRole('textbox')).toBeFocused();
    for (const forcedColors of ['none', 'active'] as const) {
      await page.emulateMedia({ forcedColors });
      expect(await contrast(app.menus.locator('label'))).toBeGreaterThan(4.5);
    }
  });

  test("'none' keeps the layout, and adds no colour, frame or type", async ({ app }) => {
    await useOptions(app, { theme: 'none' });
    await app.open('data');
    await expectAligned(app);
    await expect(app.menus).toHaveCSS('background-color', CLEAR);
    await expect(app.menus).toHaveCSS('box-shadow', 'none');
    await expect(app.menus).toHaveCSS('border-top-width', '0px');
    await expect(app.item('Copy')).toHaveCSS('font-size', '16px');
    await openSubmenu(app, 'Share');
    const [{ text, row }] = await columns(app.item('Nearby'));
    expect(row.end - text.end, 'room for the arrow').toBeGreaterThan(20);
  });
});

test.describe('columns', () => {
  for (const menu of SHOWCASE_MENUS) {
    test(`text and shortcuts line up, in both directions (${menu})`, async ({ app, page }) => {
      await app.goto('showcase', ICON_FONTS);
      for (const dir of ['ltr', 'rtl']) {
        await page.evaluate((dir) => (document.dir = dir), dir);
        await app.open(menu);
        await expectAligned(app);
        await dismiss(app);
      }
    });
  }

  test('a name too long for a line wraps beside its icon', async ({ app }) => {
    await app.play(() =>
      kit.source.set(['Short', 'long_'.repeat(30)].map((text) => ({ text, icon: 'file' }))),
    );
    await app.open();
    const [short, long] = await columns(app.items);
    expect(long.text.start).toBe(short.text.start);
    expect(long.text.end).toBeLessThan(long.row.end);
  });

  test('a menu with no icons or checks leaves no room for them', async ({ app }) => {
    await app.play(() => kit.source.set(kit.items('Copy')));
    await app.open();
    const [{ text, row }] = await columns(app.items);
    expect(text.start - row.start).toEqual(near(10));
  });
});

test.describe('variables', () => {
  const RED = 'rgb(200, 0, 0)';
  const list = (app: App) => app.menus.first();
  const item = (name: string) => (app: App) => app.item(name);
  const part = (selector: string) => (app: App) => app.page.locator(selector).first();

  /** Each variable, a value, and where that value shows: on which element, in which property. */
  const VARIABLES: [
    name: string,
    value: string,
    on: (app: App) => Locator,
    property: string,
    pseudo?: string,
  ][] = [
    ['background', RED, list, 'background-color'],
    ['color', 'rgb(1, 0, 0)', item('Copy'), 'color'],
    ['muted-color', 'rgb(2, 0, 0)', part('text=Ctrl+Shift+C'), 'color'],
    ['disabled-color', 'rgb(3, 0, 0)', item('Delete'), 'color'],
    ['active-background', 'rgb(4, 0, 0)', item('Mail'), 'background-color'],
    ['active-color', 'rgb(5, 0, 0)', item('Mail'), 'color'],
    ['border-color', 'rgb(6, 0, 0)', list, 'border-top-color'],
    ['divider-color', 'rgb(7, 0, 0)', part('[role=separator]'), 'border-top-color'],
    ['backdrop', 'rgba(8, 0, 0, 0.5)', part('.ngx-contextmenu-backdrop'), 'background-color'],
    ['font-family', 'monospace', item('Mail'), 'font-family'],
    ['font-size', '19px', item('Mail'), 'font-size'],
    ['padding', '11px', list, 'padding'],
    ['item-padding', '3px', item('Copy'), 'padding-left'],
    ['item-height', '50px', item('Mail'), 'height'],
    ['gap', '13px', part('.ngx-contextmenu-icon'), 'margin-right'],
    ['icon-size', '25px', part('[role=menu] img'), 'width'],
    ['radius', '2px', list, 'border-radius'],
    ['item-radius', '1px', item('Copy'), 'border-radius'],
    ['shadow', `${RED} 1px 2px 3px 4px`, list, 'box-shadow'],
    ['min-width', '260px', (app) => app.menus.last(), 'width'],
    ['max-width', '300px', list, 'width'],
    ['max-height', '400px', list, 'height'],
    ['z-index', '77', part('.ngx-contextmenu-host'), 'z-index'],
    ['submenu-arrow', '"»"', item('Share'), 'content', '::after'],
    ['animation-duration', '0.01s', (app) => panels(app).last(), 'animation-duration'],
  ];

  const PLACES = { 'the trigger': '[data-testid=data]', 'the page': ':root' };
  for (const [place, selector] of Object.entries(PLACES)) {
    test(`each one set on ${place} shows at every level`, async ({ app, page }) => {
      await app.goto('showcase', ICON_FONTS);
      const declarations = VARIABLES.map(([name, value]) => `--context-menu-${name}: ${value}`);
      await page.addStyleTag({ content: `${selector} { ${declarations.join(';')} }` });
      await useOptions(app, { backdrop: true });
      await app.openByKey('data');
      await app.press('s', 'ArrowRight');
      await expect(app.item('Mail')).toBeFocused();
      for (const [name, value, on, property, pseudo] of VARIABLES) {
        expect.soft((await styleOf(on(app), property, pseudo)).replace(' / ""', ''), name).toBe(value);
      }
    });
  }

  test("one set on a menuClass shows, and one trigger's do not reach another's menu", async ({
    app,
    page,
  }) => {
    await app.goto('showcase');
    await page.addStyleTag({
      content: `.warm { --context-menu-color: ${RED} } [data-testid=data] { --context-menu-background: black }`,
    });
    await useOptions(app, { menuClass: 'warm' });
    await app.open('data');
    await dismiss(app);
    await app.open('template');
    await expect(app.item('Copy')).toHaveCSS('color', RED);
    await expect(app.menus).toHaveCSS('background-color', LIGHT);
  });

  test('a Material theme is matched by variables alone', async ({ app, page }) => {
    await app.goto('showcase', 'css=material/azure-blue.css');
    await page.addStyleTag({
      content: `html {
        --context-menu-background: var(--mat-sys-surface-container);
        --context-menu-color: var(--mat-sys-on-surface);
        --context-menu-active-background: var(--mat-sys-secondary-container);
        --context-menu-active-color: var(--mat-sys-on-secondary-container);
        --context-menu-border-color: transparent;
        --context-menu-font-family: var(--mat-sys-label-large-font);
        --context-menu-font-size: var(--mat-sys-label-large-size);
        --context-menu-radius: var(--mat-sys-corner-extra-small);
        --context-menu-shadow: var(--mat-sys-level2);
        --context-menu-item-height: 48px;
      }
      #list {
        background: var(--mat-sys-surface-container);
        color: var(--mat-sys-on-surface);
        font: var(--mat-sys-label-large);
        border-radius: var(--mat-sys-corner-extra-small);
        box-shadow: var(--mat-sys-level2);
      }`,
    });
    await app.openByKey('data');
    for (const property of [
      'background-color',
      'color',
      'font-family',
      'font-size',
      'border-radius',
      'box-shadow',
    ]) {
      await expect(app.menus).toHaveCSS(property, await styleOf(page.locator('#list'), property));
    }
    await expect(app.menus).not.toHaveCSS('background-color', CLEAR);
    await expect(app.item('Open')).toHaveCSS('height', '48px');
    expect(await contrast(app.item('Open'))).toBeGreaterThan(4.5);
  });
});

test.describe('animations', () => {
  test.beforeEach(async ({ app, page }) => {
    await app.play(() => kit.source.set(kit.items('Copy', 'Paste')));
    // Paused, so that the test chooses the moment to look at.
    await page.addStyleTag({ content: 'div.ngx-contextmenu.dropdown { animation-play-state: paused }' });
  });

  /** How the menu looks at the start or the end of the animation that it is playing. */
  function frameAt(app: App, moment: 'start' | 'end') {
    return panels(app).evaluate((panel, moment) => {
      const [animation] = panel.getAnimations();
      animation.currentTime =
        moment === 'start' ? 0 : +animation.effect!.getComputedTiming().endTime! - 0.001;
      const { opacity, transform } = getComputedStyle(panel);
      const { m11: scale, m42: shift, m23: tilt } = new DOMMatrix(transform);
      const round = (value: number) => Math.round(value * 100) / 100 + 0;
      return { opacity: round(+opacity), scale: round(scale), shift: round(shift), isTilted: !!round(tilt) };
    }, moment);
  }

  const finish = (app: App) => panels(app).evaluate((panel) => panel.getAnimations()[0].finish());
  const AT_REST = { opacity: 1, scale: 1, shift: 0, isTilted: false };

  for (const [animation, difference] of [
    [undefined, {}],
    ['zoom', { scale: 0.6 }],
    ['pop', { scale: 0.85 }],
    ['flip', { isTilted: true }],
    ['slide', { shift: -10 }],
    ['rise', { shift: 40 }],
  ] as const) {
    test(`${animation ?? 'the default fade'} plays in, and backwards out`, async ({ app, page }) => {
      await page.addStyleTag({
        content:
          '.rise { animation: rise 1s } @keyframes rise { from { opacity: 0; transform: translateY(40px) } }',
      });
      await useOptions(app, { animation });
      const hidden = { ...AT_REST, opacity: 0, ...difference };
      await page.mouse.click(300, 60, { button: 'right' });
      expect([await frameAt(app, 'start'), await frameAt(app, 'end')]).toEqual([hidden, AT_REST]);
      await finish(app);
      expect(await box(app.menus)).toMatchObject({ x: near(300), y: near(60) });
      await app.press('Escape');
      expect([await frameAt(app, 'start'), await frameAt(app, 'end')]).toEqual([AT_REST, hidden]);
      await finish(app);
      await app.expectClosed();
    });
  }

  test("'none' shows and removes it at once", async ({ app }) => {
    await useOptions(app, { animation: 'none' });
    await app.row('A').click({ button: 'right' });
    await expect(panels(app)).toHaveCSS('opacity', '1');
    await app.press('Escape');
    expect(await panels(app).count()).toBe(0);
  });

  test('a slide comes from the anchor, unless a variable sets its direction', async ({ app, page }) => {
    await useOptions(app, { animation: 'slide', anchor: { x: 300, y: 690 } });
    await app.row('A').click({ button: 'right' });
    expect((await frameAt(app, 'start')).shift).toBe(10);
    await page.addStyleTag({ content: '#list { --context-menu-animation-direction: 1 }' });
    await app.row('B').click({ button: 'right' });
    expect((await frameAt(app, 'start')).shift).toBe(-10);
  });
});

test.describe('markup', () => {
  test('every type of item has its documented element, with its content directly inside', async ({ app }) => {
    await app.goto('showcase');
    await app.open('template');
    for (const [selector, count] of Object.entries({
      'li[role=none] > a[role=menuitem]': 6,
      'li[role=none] > a[role=menuitem] > em': 1,
      'li[role=none] > a[role=menuitemcheckbox]': 1,
      'li[role=none] > a[role=menuitemradio]': 2,
      'li > span.passive > label': 1,
      'li.divider[role=separator]': 2,
      '* > :is(.dropdown-item, .dropdown-divider)': 0,
    })) {
      await expect(app.menus.locator(`> ${selector}`), selector).toHaveCount(count);
    }
  });

  test('element resets lose to the default rules, and `.ngx-contextmenu a` wins, in either order', async ({
    app,
    page,
  }) => {
    await app.play(() => kit.source.set([...kit.items('Copy'), kit.item('Paste', { enabled: false })]));
    await app.openByKey();
    const looks = () =>
      Promise.all(
        [app.menus, app.item('Copy'), app.item('Paste')].flatMap((element) =>
          ['color', 'background-color', 'padding', 'display'].map((property) => styleOf(element, property)),
        ),
      );
    const before = await looks();
    await page.addStyleTag({
      content: 'body ul, ul li a { color: red; background: none; padding: 0; display: inline }',
    });
    expect(await looks()).toEqual(before);

    await change(app, () => {
      const rule = '.ngx-contextmenu a { color: rgb(1, 2, 3); background: rgb(4, 5, 6); padding: 7px }';
      document.head.prepend(Object.assign(document.createElement('style'), { textContent: rule }));
    });
    const won = ['rgb(1, 2, 3)', 'rgb(4, 5, 6)', '7px', before.at(-1)];
    expect((await looks()).slice(4)).toEqual([...won, ...won]);
  });
});

test.describe("beside a page's own stylesheet", () => {
  for (const sheet of ['bootstrap3/bootstrap.css', 'bootstrap5/bootstrap.css', 'tailwind/preflight.css']) {
    for (const order of ['before', 'after']) {
      test(`it is in place, aligned and readable with ${sheet} loaded ${order} it`, async ({ app, page }) => {
        await app.goto('showcase', `${ICON_FONTS}&css=${sheet}`);
        if (order === 'after') {
          await app.open('data');
          await dismiss(app);
          await page.addStyleTag({ url: `vendor/${sheet}` });
        }
        await useOptions(app, { anchor: { x: 300, y: 100 } });
        for (const menu of SHOWCASE_MENUS) {
          await app.openByKey(menu);
          const root = await box(app.menus);
          expect(root).toMatchObject({ x: near(300), y: near(100) });
          expect(parseFloat(await styleOf(app.item('Copy'), 'font-size'))).toBeGreaterThanOrEqual(14);
          await expectAligned(app);
          expect(await contrast(app.item('Delete')), 'disabled').toBeLessThan(
            (await contrast(app.item('Copy'))) / 2,
          );

          await app.press('s', 'ArrowRight');
          await app.settled();
          expect((await box(app.menus.last())).x).toEqual(near(root.right));
          expect((await box(app.item('Mail'))).y).toEqual(near((await box(app.item('Share'))).y));
          await expect(app.item('Mail')).not.toHaveCSS('background-color', CLEAR);
          for (const name of ['Copy', 'Help', 'Share', 'Mail'])
            expect(await contrast(app.item(name)), name).toBeGreaterThan(4.5);
          await dismiss(app);
        }
      });
    }
  }

  test("the page's `a:hover` does not recolour a row, and `.ngx-contextmenu a:hover` does", async ({
    app,
    page,
  }) => {
    await app.goto('showcase');
    await page.addStyleTag({ content: 'a:hover { color: #0056b3; text-decoration: underline }' });
    await app.open('data');
    const help = app.item('Help');
    await help.hover();
    await expect(help).toHaveCSS('color', LIGHT);
    await expect(help).toHaveCSS('text-decoration-line', 'none');
    await page.addStyleTag({ content: '.ngx-contextmenu a:hover { color: rgb(1, 2, 3) }' });
    await expect(help).toHaveCSS('color', 'rgb(1, 2, 3)');
  });

  test("useBootstrap4 gives every level the look of Bootstrap's own dropdown", async ({ app, page }) => {
    await app.goto('showcase', `${ICON_FONTS}&css=bootstrap5/bootstrap.css`);
    await change(app, () => {
      kit.page.useBootstrap4.set(true);
      document.body.dataset['bsTheme'] = 'dark';
      document.body.insertAdjacentHTML(
        'beforeend',
        `<ul id="own" class="dropdown-menu"><li><a class="dropdown-item" id="own-item"></a>
         <a class="dropdown-item disabled"></a></li><li class="dropdown-divider"></li></ul>`,
      );
    });
    await app.open('template');
    await expectAligned(app);
    await openSubmenu(app, 'Share');
    for (const [ours, theirs] of [
      [app.menus.first(), '#own'],
      [app.menus.last(), '#own'],
      [app.item('Copy'), '#own-item'],
      [app.item('Message'), '#own-item'],
      [app.item('Delete'), '#own .disabled'],
      [app.menus.locator('li.divider.dropdown-divider').first(), '#own .dropdown-divider'],
    ] as const) {
      for (const property of [
        'color',
        'background-color',
        'font-size',
        'padding-top',
        'padding-left',
        'border-top',
      ])
        expect(await styleOf(ours, property), `${property} of ${theirs}`).toBe(
          await styleOf(page.locator(theirs), property),
        );
    }
    await app.item('Mail').click();
    await app.expectLog('Mail notes');
  });

  test('forRoot({ useBootstrap4 }) does so for the menus of an NgModule app', async ({ app }) => {
    await app.goto('legacy', 'zone&bootstrap&css=bootstrap5/bootstrap.css');
    await app.open();
    await expect(app.items.first()).toContainClass('dropdown-item');
    await expect(app.items.first()).toHaveCSS('padding-left', '16px');
  });
});
