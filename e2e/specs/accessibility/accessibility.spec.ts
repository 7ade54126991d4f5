import AxeBuilder from '@axe-core/playwright';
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
import { type App, box, expect, test } from '../../support/test';

/** It wants all content inside a landmark, which no overlay on the body is. It is advice, not part of WCAG. */
const LANDMARK_ADVICE = 'region';

async function expectNoViolations(app: App, disabledRules = [LANDMARK_ADVICE]) {
  await app.settled();
  // The legacy mode scans in place, where the other opens a tab for each scan. The page has no frames.
  const { violations } = await new AxeBuilder({ page: app.page })
    .setLegacyMode()
    .disableRules(disabledRules)
    .analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  await expect(app.menus.first()).toBeVisible();
}

/** Opens the showcase by keyboard, with Mail active in the submenu of Share. */
async function openToMail(app: App, menu: string) {
  await app.openByKey(menu);
  await app.press('s', 'ArrowRight');
  await expect(app.item('Mail')).toBeFocused();
  await app.settled();
}

test.describe('rule 25: axe and display settings', () => {
  for (const theme of ['light', 'dark', 'none'] as const) {
    test(`axe finds nothing with every type of item and a submenu open (${theme})`, async ({ app }) => {
      await app.goto('showcase', ICON_FONTS);
      await useOptions(app, { theme, anchor: { x: 300, y: 100 } });
      await openToMail(app, 'data');
      await expectNoViolations(app);
    });
  }

  test('axe has not even advice on a template menu whose container is a landmark', async ({ app }) => {
    await app.goto('showcase', ICON_FONTS);
    await change(app, () => kit.options.set({ container: document.querySelector('main')! }));
    await openToMail(app, 'template');
    await expectNoViolations(app, []);
  });

  test("axe finds nothing in Bootstrap's look", async ({ app }) => {
    await app.goto('showcase', 'css=bootstrap5/bootstrap.css');
    await change(app, () => kit.page.useBootstrap4.set(true));
    await openToMail(app, 'template');
    await expectNoViolations(app);
  });

  test('axe finds nothing at a menu button, with loading, failed and empty levels, an arrow and a backdrop', async ({
    app,
    page,
  }) => {
    await app.play(() => {
      const slow = new Promise<never>(() => undefined);
      const empty = [{ text: slow }, { text: 'Empty', children: [] }];
      const failed = [
        { text: () => Promise.reject(new Error('offline')) },
        { text: 'Deeper', children: empty },
      ];
      const options = { openOn: 'click', arrow: true, backdrop: true, theme: 'dark' } as const;
      const entries = [
        { text: 'Slow', children: slow },
        { text: 'Failed', children: failed },
      ];
      kit.service.attach(document.querySelector('button')!, entries, options);
    });
    await page.getByRole('button').click();
    await openSubmenu(app, 'Slow');
    await expectNoViolations(app);
    for (const name of ['Failed', 'Deeper', 'Empty']) await app.item(name).click();
    await app.expectOpen(4);
    await expectNoViolations(app);
    expect(await app.takeErrors()).toEqual(['offline']);
  });

  test('axe finds nothing in a menu that scrolls and draws only part of its items', async ({ app }) => {
    await app.play(() => kit.source.set([{ type: 'header', text: 'All' }, ...kit.numbered(2000)]));
    await app.openByKey();
    await app.press('PageDown');
    await expectNoViolations(app);
  });

  for (const menu of SHOWCASE_MENUS) {
    test(`a screen reader gets each item's role, name and state, and no icon or hint (${menu})`, async ({
      app,
    }) => {
      await app.goto('showcase', ICON_FONTS);
      await app.open(menu);
      await expect(app.menus).toMatchAriaSnapshot(`
        - menu "Context menu":
          - menuitem "Open"
          - menuitem "Copy"
          - menuitem "Share"
          - menuitem "Delete" [disabled]
          - menuitem "Help"
          - menuitem "Tag notes"
          - separator
          - group "View":
            - menuitemcheckbox "Wrap" [checked]
            - menuitemradio "Small" [checked]
            - menuitemradio "Large" [checked=false]
          - separator
          - menuitem:
            - textbox "Note"
      `);
    });
  }

  for (const [colorScheme, query] of [
    ['light', ''],
    ['dark', 'css=bootstrap5/bootstrap.css'],
  ] as const) {
    test(`forced colours show the frame, the highlight and the marks, whatever the app's own (${colorScheme})`, async ({
      app,
      page,
    }) => {
      await page.emulateMedia({ forcedColors: 'active', colorScheme });
      await app.goto('showcase', query);
      await page.addStyleTag({
        content: `#list { --context-menu-active-color: Highlight;
                          --context-menu-border-color: transparent; --context-menu-color: ${colorScheme === 'dark' ? '#111' : '#eee'} }
                  h1 { color: GrayText; background: Highlight }`,
      });
      const system = page.locator('h1');
      await openToMail(app, 'data');
      await expect(app.menus.first()).toHaveCSS(
        'border-top-color',
        await styleOf(app.menus.first(), 'color'),
      );
      await expect(app.item('Mail')).toHaveCSS('background-color', await styleOf(system, 'background-color'));
      await expect(app.item('Delete')).toHaveCSS('color', await styleOf(system, 'color'));
      expect(await contrast(app.item('Mail')), 'highlighted text').toBeGreaterThan(4.5);
      for (const name of ['Wrap', 'Small'])
        expect(await contrast(app.item(name), '::before'), name).toBeGreaterThan(4.5);
      await app.press('ArrowLeft', 'ArrowDown');
      await expect(app.item('Delete')).toHaveCSS('outline-style', 'solid');
    });
  }

  for (const menu of SHOWCASE_MENUS) {
    test(`at 200% text it doubles, stays on screen, and cuts nothing off (${menu})`, async ({
      app,
      page,
    }) => {
      await page.setViewportSize({ width: 400, height: 600 });
      await app.goto('showcase', ICON_FONTS);
      await page.addStyleTag({ content: 'html { font-size: 200% }' });
      await openToMail(app, menu);
      await expect(app.item('Copy')).toHaveCSS('font-size', '28px');
      expect((await box(app.item('Share').locator('img'))).width).toBeGreaterThan(28);
      for (const level of await app.menus.all()) {
        await expect(level).toBeInViewport({ ratio: 1 });
        expect(await level.evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
      }
      for (const { text, shortcut, row } of await columns(app.menus.locator('a')))
        expect(Math.max(text.end, shortcut?.end ?? 0)).toBeLessThanOrEqual(row.end);
      const [{ text }] = await columns(app.item('Copy'));
      expect(text.end - text.start, 'the word is whole beside its long shortcut').toBeGreaterThan(55);
      await app.press('ArrowLeft', 'End');
      await expect(page.getByRole('textbox')).toBeInViewport({ ratio: 1 });
    });
  }

  test("reduced motion turns off the built-in animations and the app's own", async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await app.goto('showcase');
    await page.addStyleTag({
      content: '.slow, .ngx-contextmenu-zoom { animation: slow 60s } @keyframes slow { from { opacity: 0 } }',
    });
    for (const animation of ['zoom', 'slow']) {
      await useOptions(app, { animation });
      await app.row('data').click({ button: 'right' });
      await expect(panels(app)).toHaveCSS('opacity', '1');
      expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
      await app.press('Escape');
      expect(await panels(app).count()).toBe(0);
    }
  });

  test('for a mouse, rows are compact and still 24 px tall', async ({ app }) => {
    await app.goto('showcase');
    await app.open('data');
    for (const { height } of await columns(app.items)) {
      expect(height).toBeGreaterThanOrEqual(24);
      expect(height).toBeLessThan(44);
    }
  });

  test.describe('on a touch screen', () => {
    test.use({ hasTouch: true, isMobile: true, viewport: { width: 400, height: 800 } });

    for (const [look, theme, query] of [
      ['the default look', 'auto', ''],
      ['no theme', 'none', ''],
      ['Bootstrap 3', 'auto', 'css=bootstrap3/bootstrap.css'],
    ] as const) {
      test(`every row that takes a tap is 44 px tall, at every level (${look})`, async ({ app }) => {
        await app.goto('showcase', query);
        await useOptions(app, { theme, openOn: 'click' });
        for (const menu of SHOWCASE_MENUS) {
          await app.row(menu).tap();
          await app.item('Share').tap();
          await app.expectOpen(2);
          await app.settled();
          const heights = (await columns(app.items)).map(({ height }) => Math.round(height));
          expect(heights).toEqual(Array(13).fill(44));
          await dismiss(app);
        }
      });
    }
  });
});

test.describe('what a screen reader needs', () => {
  test('an access key and passive text describe an item', async ({ app }) => {
    await app.play(() =>
      kit.source.set([
        kit.item('Copy', { accessKey: 'y', title: 'Tip' }),
        { type: 'passive', text: 'Owner: Sam' },
        null,
        kit.item('Move'),
        { type: 'passive', text: '3 MB' },
      ]),
    );
    await app.open();
    await expect(app.item('Copy')).toHaveAccessibleDescription('Tip (y)');
    await expect(app.item('Move')).toHaveAccessibleDescription('Owner: Sam 3 MB');
  });

  test("a submenu has its item's name, also one from aria-label, and follows a change", async ({ app }) => {
    await app.play(() => {
      kit.held.text = kit.signal('Share');
      kit.source.set([
        { text: kit.held.text, shortcut: 'Ctrl+S', description: 'With others', children: kit.items('Mail') },
        kit.item('…', { attributes: { 'aria-label': 'More' }, children: kit.items('Print') }),
      ]);
    });
    await app.openByKey();
    await app.press('ArrowRight');
    await expect(app.menus.last()).toHaveAccessibleName('Share');
    await change(app, () => kit.held.text.set('Send'));
    await expect(app.menus.last()).toHaveAccessibleName('Send');
    await app.press('ArrowLeft', 'ArrowDown', 'ArrowRight');
    await expect(app.menus.last()).toHaveAccessibleName('More');
  });

  test('the first item takes over the element of Loading…, and a live region says its name', async ({
    app,
    page,
  }) => {
    await app.play(() => kit.source.set(new Promise((resolve) => (kit.held.resolve = resolve))));
    await app.openByKey();
    await change(app, () => {
      kit.held.focused = document.activeElement;
      kit.held.resolve(kit.items('Copy', 'Paste'));
    });
    await expect(app.item('Copy')).toBeFocused();
    await expect(app.item('Copy')).toBeEnabled();
    expect(await page.evaluate(() => kit.held.focused === document.activeElement)).toBe(true);
    await expect(page.locator('[aria-live]')).toHaveText('Copy');
    await app.press('ArrowDown');
    await expect(page.locator('[aria-live]')).toBeEmpty();
  });

  test('a menu closed by a key outlives the move of focus, unseen and deaf', async ({ app, page }) => {
    await app.play(() => {
      kit.source.set([kit.item('Help', { href: '#help' })]);
      kit.options.set({ animation: 'none' });
      // Holds the moment still.
      addEventListener(
        'keydown',
        () => setTimeout(() => document.getAnimations().forEach((timer) => timer.pause())),
        true,
      );
    });
    await app.openByKey();
    const { midX, midY } = await box(app.item('Help'));
    await app.press('Escape');
    await expect(app.row('A')).toBeFocused();
    await expect(app.item('Help')).toBeAttached();
    await expect(page.locator('.ngx-contextmenu-host')).toHaveCSS('opacity', '0');
    await page.mouse.click(midX, midY);
    expect(page.url()).not.toContain('#help');
    await change(app, () => document.getAnimations().forEach((timer) => timer.finish()));
    await app.expectClosed();
  });
});
