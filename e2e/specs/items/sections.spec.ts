import { change } from '../../support/menus';
import { type App, box, expect, test } from '../../support/test';
import { expectAccessible, play } from '../../support/features-page';

/** What the root level shows: `-` is a separator. */
const lines = (app: App) =>
  expect.poll(() =>
    app.menus
      .first()
      .locator('li')
      .evaluateAll((rows) =>
        rows.map((row) => (row.role === 'separator' ? '-' : row.innerText.trim())).filter(Boolean),
      ),
  );

test('sections are groups, set off by one separator, and an empty one leaves no trace', async ({ app }) => {
  await play(app, () =>
    kit.source.set([
      { type: 'section', children: kit.items('Open') },
      null,
      { type: 'section', text: 'Hollow', children: [null, { text: 'Secret', visible: false }] },
      {
        type: 'section',
        text: 'Share',
        children: [
          null,
          kit.item('Mail'),
          { type: 'section', text: 'Near', children: kit.items('Beam') },
          kit.item('Post'),
        ],
      },
      kit.item('Delete'),
    ]),
  );
  await app.open();
  await lines(app).toEqual(['Open', '-', 'Share', 'Mail', '-', 'Near', 'Beam', '-', 'Post', '-', 'Delete']);
  await expect(app.menus).toMatchAriaSnapshot(`
    - menu:
      - group:
        - menuitem "Open"
      - group "Share":
        - menuitem "Mail"
        - group "Near":
          - menuitem "Beam"
        - menuitem "Post"
      - menuitem "Delete"`);
  await expectAccessible(app);
  await app.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await app.expectLog('Beam A');
});

test('a section that comes later or fails costs only itself, and has its shortcuts once loaded', async ({
  app,
}) => {
  await play(app, () =>
    kit.source.set([
      kit.item('Open', { keepOpen: true }),
      { type: 'section', children: () => new Promise((resolve) => (kit.held.load = resolve)) },
      { type: 'section', children: () => Promise.reject(new Error('Offline')) },
    ]),
  );
  await app.open();
  await lines(app).toEqual(['Open', '-', 'Loading…', '-', 'Could not load']);
  await app.item('Open').click();
  await change(app, () => kit.held.load([kit.item('Print', { shortcut: 'F2' })]));
  await app.press('F2');
  await app.expectLog('Open A', 'Print A');
  expect(await app.takeErrors()).toEqual(['Offline']);
});

test('a section is a parent for enabled, shortcuts, search and radios', async ({ app, page }) => {
  await play(app, () => {
    const radios = (...texts) =>
      texts.map((text, index) => ({ type: 'radio', text, checked: kit.signal(!index), keepOpen: true }));
    kit.options.set({ search: true });
    kit.source.set([
      {
        type: 'section',
        enabled: (row) => row.name === 'A',
        children: [kit.item('Wipe', { shortcut: 'F2' })],
      },
      { type: 'section', text: 'Size', children: radios('Small', 'Large') },
      { type: 'section', text: 'Tone', children: radios('Light', 'Dark') },
    ]);
  });
  await app.row('A').press('F2');
  await app.row('B').press('F2');
  await app.open('B');
  await expect(app.item('Wipe')).toBeDisabled();
  await app.press('F2');
  await app.item('Dark').click();
  await expect(page.getByRole('menuitemradio', { checked: true })).toHaveText(['Small', 'Dark']);
  await page.keyboard.type('larg');
  await expect(app.items).toHaveText(['LargeSize']);
  await app.expectLog('Wipe A');
});

test('rows in a section outlive a source that makes it anew', async ({ app }) => {
  await play(app, () => {
    const count = kit.signal(0);
    const add = () => ({
      id: 'add',
      text: `Add ${count()}`,
      keepOpen: true,
      click: () => count.set(count() + 1),
    });
    kit.source.set(kit.computed(() => [{ type: 'section', children: [add()] }]));
  });
  await app.open();
  await app.item('Add 0').click();
  await app.item('Add 1').click();
  await expect(app.highlighted).toHaveText('Add 2');
});

test(
  'a section with no source, inside itself, or horizontal without its feature is named',
  { tag: '@development' },
  async ({ app }) => {
    await app.play(() => {
      const loop = [];
      loop.push({ type: 'section', children: loop });
      kit.source.set([
        { type: 'section' },
        { type: 'section', children: loop },
        { type: 'section', layout: 'horizontal', children: kit.items('Cut') },
      ]);
    });
    await app.open();
    await lines(app).toEqual(['Could not load', '-', 'Could not load', '-', 'Cut']);
    expect(await app.takeErrors()).toEqual(
      ['has no source', 'inside itself', 'withHorizontalSections()'].map((cause) =>
        expect.stringContaining(cause),
      ),
    );
  },
);

test.describe('a horizontal section', () => {
  const strip = () => {
    const icon = { class: '', ligature: '■' };
    kit.source.set([
      kit.item('Open'),
      {
        type: 'section',
        layout: 'horizontal',
        children: ['Cut', 'Copy', 'Paste'].map((text) => kit.item(text, { icon, shortcut: 'F2' })),
      },
      kit.item('Delete'),
    ]);
  };

  for (const [dir, along, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    test(`shows icons side by side, and is one row for Up and Down (${dir})`, async ({ app, page }) => {
      await play(app, strip);
      await page.evaluate((dir) => (document.dir = dir), dir);
      await app.openByKey();
      const [cut, copy] = [await box(app.item('Cut')), await box(app.item('Copy'))];
      expect([copy.y, copy.x > cut.x]).toEqual([cut.y, dir === 'ltr']);
      await expect(app.item('Cut')).toHaveAttribute('title', 'Cut');
      await expect(app.item('Cut').getByText('Cut')).not.toBeInViewport();
      await expect(app.item('Open').locator('.ngx-contextmenu-icon')).toHaveCount(0);
      await expectAccessible(app);
      for (const [key, name] of [
        ['ArrowDown', 'Cut'],
        [along, 'Copy'],
        ['ArrowDown', 'Delete'],
        ['ArrowUp', 'Cut'],
        [back, 'Paste'],
        ['ArrowUp', 'Open'],
      ]) {
        await app.press(key);
        await expect(app.item(name)).toBeFocused();
      }
    });
  }

  test('wraps when narrow', async ({ app, page }) => {
    await page.setViewportSize({ width: 240, height: 500 });
    await play(app, () => {
      const children = kit.numbered(12).map((item) => ({ ...item, icon: { class: '', ligature: '●' } }));
      kit.source.set([{ type: 'section', layout: 'horizontal', children }]);
    });
    await app.open();
    const [first, second, last] = await Promise.all(
      [1, 2, 12].map((number) => box(app.item(`Item ${number}`))),
    );
    expect([second.y === first.y, last.y > first.y, last.right < 240]).toEqual([true, true, true]);
  });

  test('gives ordinary rows to a search', async ({ app, page }) => {
    await play(app, strip);
    await change(app, () => kit.options.set({ search: true }));
    await app.open();
    await page.keyboard.type('c');
    await expect(app.item('Cut').getByText('Cut')).toBeInViewport();
    expect((await box(app.item('Copy'))).y).toBeGreaterThan((await box(app.item('Cut'))).y);
  });
});
