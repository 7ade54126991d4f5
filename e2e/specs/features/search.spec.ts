import type { Page } from '@playwright/test';
import { box, expect, near, test } from '../../support/test';
import { expectAccessible, openInShadowRoot, play } from '../../support/features-page';

const field = (page: Page) => page.getByRole('searchbox');
const labels = (page: Page) => page.getByRole('menu').locator('.ngx-contextmenu-label');
const marks = (page: Page) =>
  page.evaluate(() =>
    [...(CSS.highlights.get('ngx-contextmenu-match') as unknown as Set<StaticRange>)].map(
      ({ startContainer, startOffset, endOffset }) =>
        startContainer.textContent!.slice(startOffset, endOffset),
    ),
  );

const tree = () => {
  kit.options.set({ search: true });
  kit.source.set([
    kit.item('Save a copy'),
    kit.item('Copy path', { enabled: false }),
    kit.item('Delete', { shortcut: 'Del' }),
    kit.item('Copy hidden', { visible: false }),
    {
      text: 'Share',
      children: [
        kit.item('Email', { shortcut: 'E' }),
        { text: 'More', children: kit.items('Copy link', 'Résumé (a+b)') },
      ],
    },
    { text: 'Locked', enabled: false, children: kit.items('Copy locked') },
    {
      text: 'Recent',
      children: () => {
        kit.log('loaded');
        return kit.items('Copy recent');
      },
    },
  ]);
};

for (const query of ['', 'zone']) {
  test(`typing finds the items of every level, and Enter runs the first enabled one ${query}`, async ({
    app,
    page,
  }) => {
    await play(app, tree, query);
    await app.open('B');
    await expect(field(page)).toBeFocused();
    await page.keyboard.type('copy');
    await expect(labels(page)).toHaveText(['Copy path', 'Copy link', 'Save a copy']);
    await expect(app.item('Copy link')).toHaveAccessibleDescription('Share › More');
    await expect(field(page)).toHaveAttribute(
      'aria-activedescendant',
      (await app.item('Copy link').getAttribute('id'))!,
    );
    await expect(page.getByRole('status')).toHaveText('3 matches');
    expect(await marks(page)).toEqual(['Copy', 'Copy', 'copy']);
    await expectAccessible(app);
    await app.press('Enter');
    await app.expectLog('Copy link B');
    await expect(app.row('B')).toBeFocused();
  });
}

test('words match in any order, whatever the case or accents, and stay text', async ({ app, page }) => {
  await play(app, tree);
  await app.open();
  await page.keyboard.type('(A+ resume');
  await expect(labels(page)).toHaveText(['Résumé (a+b)']);
  expect(await marks(page)).toEqual(['(a+', 'Résumé']);
  await field(page).fill('<b>.*');
  await expect(labels(page)).toHaveText(['No matches']);
  await expect(page.getByRole('status')).toHaveText('No matches');
  await app.press('Enter');
  await app.expectOpen();
});

test('Escape clears the field and then closes, and editing runs no shortcut', async ({ app, page }) => {
  await play(app, tree);
  await app.open();
  await app.press('e', 'Home', 'Delete', 'Delete', 'x', 'Escape');
  await expect(field(page)).toHaveValue('');
  await expect(app.items).toHaveCount(6);
  await app.press('Escape');
  await app.expectClosed();
  await app.expectLog();
});

test('arrows move and open submenus, and typing in one goes to the field', async ({ app, page }) => {
  await play(app, tree);
  await app.openByKey();
  await app.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  await expect(app.item('Email')).toBeFocused();
  await page.keyboard.type('rec');
  await expect(field(page)).toHaveValue('rec');
  await expect(labels(page)).toHaveText(['Recent']);
  await app.expectLog();
  await app.press('ArrowRight', 'Enter');
  await app.expectLog('loaded', 'Copy recent A');
});

test('the field comes with 15 items, submenus counted, also when they come later', async ({ app, page }) => {
  await play(app, () =>
    kit.source.set([{ text: 'All', children: [...kit.numbered(13), { text: 'No', visible: false }] }]),
  );
  await app.open();
  await expect(field(page)).toHaveCount(0);
  await app.press('Escape');
  await page.evaluate(() => {
    kit.held.later = new kit.Subject();
    kit.source.set(kit.held.later);
  });
  await app.open();
  await page.evaluate(() => kit.held.later.next([{ text: 'All', children: kit.numbered(14) }]));
  await expect(field(page)).toBeFocused();
});

test('template items are found by what they show', async ({ app, page }) => {
  await play(app, () => kit.options.set({ search: true }));
  await app.open('template');
  await page.keyboard.type('plan');
  await expect(app.items).toContainText(['Rename plan', 'Email plan']);
  await app.item('Email plan').click();
  await app.expectLog('Email plan');
});

test("matches stay live, and a radio among them leaves another level's alone", async ({ app, page }) => {
  await play(app, () => {
    const held = Object.assign(kit.held, {
      left: kit.signal(true),
      small: kit.signal(true),
      shows: kit.signal(false),
    });
    const menu = kit.builder.newMenu().setOptions({ search: true });
    menu.add({ text: 'Left', type: 'radio', checked: held.left });
    menu.add({
      text: 'Size',
      children: [
        { text: 'Small', type: 'radio', checked: held.small },
        { text: 'Large', type: 'radio', visible: held.shows },
      ],
    });
    kit.source.set(menu);
  });
  await app.open();
  await page.keyboard.type('large');
  await page.evaluate(() => kit.held.shows.set(true));
  await app.item('Large').click();
  expect(await page.evaluate(() => [kit.held.left(), kit.held.small()])).toEqual([true, false]);
});

test('10,000 items are searched, and a menu that contains itself', async ({ app, page }) => {
  await play(app, () => {
    const items = kit.numbered(10_000);
    items.push({ text: 'Again', children: items });
    kit.source.set(items);
  });
  await app.open();
  await page.keyboard.type('item');
  await expect(page.getByRole('status')).toHaveText('10000 matches');
  await app.press('ArrowUp');
  await expect(app.item('Item 10000')).toBeInViewport();
  await page.keyboard.type(' 1');
  await expect(app.item('Item 12')).toBeInViewport();
  await page.keyboard.type('999');
  await app.press('Enter');
  await app.expectLog('Item 1999 A');
});

test('the field stays in place in a menu that opened upwards', async ({ app, page }) => {
  await play(app, tree);
  await page.evaluate(() => (document.body.style.paddingTop = '620px'));
  await app.open();
  const { x, y, width } = await box(field(page));
  await page.keyboard.type('link');
  await app.frames();
  expect(await box(field(page))).toMatchObject({ x: near(x), y: near(y), width: near(width) });
});

test('it is styled in a shadow root, under a CSP nonce', async ({ app, page }) => {
  await openInShadowRoot(app, { search: true });
  await expect(page.getByRole('search')).toHaveCSS('display', 'flex');
  await page.keyboard.type('pa');
  await app.press('Enter');
  await app.expectLog('Paste');
});
