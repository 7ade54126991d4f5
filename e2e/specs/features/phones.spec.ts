import type { Page } from '@playwright/test';
import { change } from '../../support/menus';
import { type App, box, expect, near, test } from '../../support/test';
import { touchscreen } from '../../support/touch';
import { expectAccessible, play } from '../../support/features-page';

test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

const menu = () =>
  kit.source.set([
    kit.item('Copy', { shortcut: 'Ctrl+C' }),
    { text: 'Share', children: kit.items('Mail', 'Fax') },
  ]);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function longPress(app: App): Promise<void> {
  const finger = await touchscreen(app.page);
  await finger.down([100, 20]);
  await app.settled();
  await finger.up();
}

/** The sheet's sides, from those of the screen. */
const gaps = (page: Page) =>
  page.locator('.ngx-contextmenu-sheet').evaluate((sheet) => {
    const { left, right, bottom } = sheet.getBoundingClientRect();
    const { offsetLeft, offsetTop, width, height } = visualViewport!;
    return [left - offsetLeft, offsetLeft + width - right, offsetTop + height - bottom];
  });

for (const [width, scale] of [
  [800, 1],
  [500, 1],
  [0, 2],
]) {
  test(`the sheet is as wide as the screen, with content of ${width} px and a zoom of ${scale}`, async ({
    app,
    page,
  }) => {
    await play(app, menu);
    await page
      .locator('#stage')
      .evaluate((stage, width) => (stage.style.cssText = `width: ${width}px; height: 9px`), width);
    await (
      await page.context().newCDPSession(page)
    ).send('Emulation.setPageScaleFactor', { pageScaleFactor: scale });
    await longPress(app);
    expect(await gaps(page)).toEqual([near(0), near(0), near(0)]);
  });
}

test('a phone held sideways gets the sheet, with no key hints', async ({ app, page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await play(app, menu);
  await longPress(app);
  expect((await gaps(page))[2]).toEqual(near(0));
  await expect(page.getByText('Ctrl+C')).toBeHidden();
});

test('the handle closes the sheet by a tap, a mouse and the keys, which also reach the back row', async ({
  app,
  page,
}) => {
  await play(app, menu);
  await change(app, () => kit.options.set({ sheet: true }));
  await app.logEvents('closed');
  await longPress(app);
  await expectAccessible(app);
  await button(page, 'Close').tap();
  await app.expectClosed();
  await app.open();
  await button(page, 'Close').click();
  await app.expectClosed();
  await app.openByKey();
  await app.press('ArrowDown', 'Enter');
  for (const [key, target] of [
    ['ArrowUp', button(page, 'Back, Share')],
    ['ArrowUp', button(page, 'Close')],
    ['ArrowUp', app.item('Fax')],
    ['ArrowDown', button(page, 'Close')],
    ['ArrowDown', button(page, 'Back, Share')],
    ['Space', app.item('Share')],
    ['ArrowDown', button(page, 'Close')],
    ['Enter', app.row('A')],
  ] as const) {
    await app.press(key);
    await expect(target).toBeFocused();
  }
  await app.expectLog('closed outside', 'closed outside', 'closed outside');
});

test('one signal switches every word of an open menu', async ({ app, page }) => {
  await play(app, () => {
    kit.held.texts = kit.signal({});
    kit.options.set({
      sheet: true,
      search: true,
      texts: kit.held.texts,
    });
    const later = new Promise(() => undefined);
    kit.source.set([
      kit.item('Copy', { shortcut: 'Mod+D' }),
      { text: later },
      { text: () => Promise.reject(new Error('No')) },
      { text: 'More', children: [] },
    ]);
  });
  await app.openByKey();
  await change(app, () =>
    kit.held.texts.set({
      ...{
        menu: 'Menü',
        loading: 'Lädt',
        empty: 'Leer',
        error: 'Fehler',
        search: 'Suche',
        noMatch: 'Nichts',
        back: 'Zurück',
        close: 'Zu',
      },
      matches: (count) => `${count} Treffer`,
      shortcut: (keys) => keys.replace('Ctrl', 'Strg'),
    }),
  );
  await expect(app.items).toHaveText(['CopyStrg+D', 'Lädt', 'Fehler', 'More']);
  await expect(app.item('Copy')).toHaveAttribute('aria-keyshortcuts', 'Control+D');
  await expect(app.menus).toHaveAccessibleName('Menü');
  await expect(button(page, 'Zu')).toBeVisible();
  for (const [text, status] of [
    ['cop', '1 Treffer'],
    ['zzz', 'Nichts'],
    ['', ''],
  ]) {
    await page.getByPlaceholder('Suche').fill(text);
    await expect(page.getByRole('status')).toHaveText(status);
  }
  await app.item('More').click();
  await expect(app.items).toHaveText(['Leer']);
  await change(app, () => kit.held.texts.set({ back: 'Retour' }));
  await expect(button(page, 'Retour, More')).toBeVisible();
  await expect(app.items).toHaveText(['Empty']);
  expect(await app.takeErrors()).toEqual(['No']);
});

test('at 568 by 320, an arrow shows that the sheet scrolls', async ({ app, page }) => {
  await page.setViewportSize({ width: 568, height: 320 });
  await play(app, () => kit.source.set(kit.numbered(12)));
  await longPress(app);
  expect(await app.menus.evaluate((list) => getComputedStyle(list, '::after').height)).toBe('18px');
  expect((await box(app.menus)).bottom).toBeLessThan(320);
});
