import type { Locator } from '@playwright/test';
import { change, dismiss } from '../../support/menus';
import { styleOf } from '../../support/looks';
import { type App, box, expect, near, test } from '../../support/test';
import { expectAccessible, play } from '../../support/features-page';

/** The pixels at one end of a row that differ from its background, and the size of the box around them. */
async function inkAt(item: Locator, side: 'left' | 'right') {
  const { x, y, right, height } = await box(item);
  const clip = { x: side === 'left' ? x + 3 : right - 26, y: y + 3, width: 23, height: height - 6 };
  const image = await item.page().screenshot({ clip });
  return item.page().evaluate(
    async (bytes) => {
      const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
      context.drawImage(bitmap, 0, 0);
      const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
      const points: { x: number; y: number }[] = [];
      for (let at = 0; at < data.length / 4; at++) {
        const isInk = Math.abs(data[at * 4 + 1] - data[1]) > 50;
        if (isInk) points.push({ x: at % bitmap.width, y: Math.floor(at / bitmap.width) });
      }
      const extent = (values: number[]) =>
        values.length ? Math.max(...values) - Math.min(...values) + 1 : 0;
      return { points, width: extent(points.map(({ x }) => x)), height: extent(points.map(({ y }) => y)) };
    },
    [...image],
  );
}

const hasSpinner = async (item: Locator) => (await inkAt(item, 'right')).height > 8;

for (const forcedColors of ['none', 'active'] as const) {
  test.describe(`forced colours: ${forcedColors}`, () => {
    test.beforeEach(({ page }) => page.emulateMedia({ forcedColors }));

    test('a submenu has a chevron that points the way it opens, unless the app gives an arrow', async ({
      app,
      page,
    }) => {
      await app.play(() => kit.source.set([{ text: 'Share', children: kit.items('Mail') }]));
      for (const [dir, side, way] of [
        ['ltr', 'right', 1],
        ['rtl', 'left', -1],
      ] as const) {
        await page.evaluate((dir) => (document.dir = dir), dir);
        await app.open();
        const { points, height } = await inkAt(app.item('Share'), side);
        expect(height).toBeGreaterThanOrEqual(9);
        const tip = points[Math.floor(points.length / 2)];
        expect(Math.sign(tip.x - points[0].x)).toBe(way);
        await dismiss(app);
      }
      await page.addStyleTag({ content: `:root { --context-menu-submenu-arrow: '' }` });
      await app.open();
      expect((await inkAt(app.item('Share'), 'left')).points).toEqual([]);
    });

    test('each state of a checkbox and a radio has a mark of its own, and a command has none', async ({
      app,
    }) => {
      await app.play(() => {
        kit.options.set({ selection: kit.rows() });
        const states = { off: false, on: true, mixed: (row: { name: string }) => row.name === 'A' };
        const items = (['checkbox', 'radio'] as const).flatMap((type) =>
          Object.entries(states).map(([name, checked]) =>
            kit.item(`${type} ${name}`, { type, checked, appliesTo: 'many' }),
          ),
        );
        kit.source.set([...items, kit.item('Command', { appliesTo: 'many' })]);
      });
      await app.open();
      const marks: string[] = [];
      for (const item of await app.items.all())
        marks.push(JSON.stringify((await inkAt(item, 'left')).points));
      expect(marks.at(-1)).toBe('[]');
      expect(new Set(marks).size).toBe(7);
      await expect(app.item('radio mixed')).toHaveAttribute('aria-checked', 'false');
      await expect(app.item('checkbox mixed')).toHaveAttribute('aria-checked', 'mixed');
      await expectAccessible(app);
    });

    test('a pending item has a spinner, which a refused one has not, and the answer moves nothing', async ({
      app,
    }) => {
      await app.play(() => {
        const enabled = new kit.Subject<boolean>();
        kit.held.answer = enabled;
        kit.source.set([
          kit.item('Delete the whole project for good', { enabled }),
          kit.item('Move', { enabled: false }),
        ]);
      });
      await app.open();
      const pending = app.items.first();
      await expect(pending).toHaveAttribute('aria-busy', 'true');
      await expect(pending).toHaveAttribute('data-busy');
      await expect(pending).toHaveAccessibleDescription('Loading…');
      await expect.poll(() => hasSpinner(pending)).toBe(true);
      expect(await hasSpinner(app.item('Move'))).toBe(false);
      await expectAccessible(app);
      const before = await box(app.menus);
      await change(app, () => kit.held.answer.next(true));
      await expect(app.menus.locator('[aria-busy], [data-busy]')).toHaveCount(0);
      await expect(pending).toHaveAccessibleDescription('');
      expect(await hasSpinner(pending)).toBe(false);
      expect(await box(app.menus)).toEqual(before);
    });
  });
}

for (const [reducedMotion, turns] of [
  ['no-preference', true],
  ['reduce', false],
] as const) {
  test(`the spinner waits, and then ${turns ? 'turns' : 'stands still under reduced motion'}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.play(() => kit.source.set([kit.item('Delete', { enabled: new kit.Subject() })]));
    await app.open();
    const item = app.item('Delete');
    const styleAt = async (time: number, property: string) => {
      await item.evaluate((item, time) => {
        const [spin] = item.getAnimations({ subtree: true });
        spin.pause();
        spin.currentTime = time;
      }, time);
      return styleOf(item, property, '::after');
    };
    expect([await styleAt(250, 'opacity'), await styleAt(350, 'opacity')]).toEqual(['0', '1']);
    expect((await styleAt(400, 'rotate')) !== (await styleAt(600, 'rotate'))).toBe(turns);
  });
}

for (const [look, query] of Object.entries({
  default: '',
  Material: 'css=material/azure-blue.css&css=themes/material.css',
})) {
  test(`the arrows of a level that scrolls never cover the highlight (${look})`, async ({ app }) => {
    await play(app, () => kit.source.set(kit.numbered(50)), query);
    await app.openByKey();
    await app.press('i');
    const overlap = () =>
      app.highlighted.evaluate((row) => {
        const list = row.parentElement!;
        const { paddingTop, paddingBottom } = getComputedStyle(list);
        const covered = (edge: string, padding: string) => {
          const arrow = getComputedStyle(list, edge);
          return arrow.content === 'none' ? 0 : parseFloat(padding) + parseFloat(arrow.height);
        };
        const top = list.getBoundingClientRect().top + list.clientTop;
        const bottom = top + list.clientHeight;
        const own = row.getBoundingClientRect();
        return Math.max(
          top + covered('::before', paddingTop) - own.top,
          own.bottom - bottom + covered('::after', paddingBottom),
        );
      });
    for (const key of ['ArrowUp', 'ArrowDown']) {
      for (let step = 0; step < 30; step++) {
        await app.press(key);
        expect(await overlap()).toBeLessThanOrEqual(0);
      }
    }
  });
}

test.describe("the app's text keeps its own direction, and stays in its column", () => {
  /** Where a text's first and last letters are, and its two ends. */
  const lettersOf = (app: App, text: string) =>
    app.menus.getByText(text).evaluate((element) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const node = walker.nextNode() as Text;
      const rect = (start: number, end: number) => {
        const range = new Range();
        range.setStart(node, start);
        range.setEnd(node, end);
        return range.getBoundingClientRect();
      };
      const { left, right } = rect(0, node.length);
      const start = node.data.search(/\S/);
      const end = node.data.trimEnd().length;
      return { first: rect(start, start + 1).x, last: rect(end - 1, end).x, left, right };
    });

  test('right to left', async ({ app, page }) => {
    await app.play(() => {
      document.dir = 'rtl';
      kit.options.set({ heading: '2 items' });
      kit.source.set([
        kit.item('2024 Agenda.txt'),
        kit.item('פתח'),
        kit.item('Save', { description: '3 pages' }),
      ]);
    });
    await app.open();
    const { right } = await lettersOf(app, 'פתח');
    for (const text of ['2 items', '2024 Agenda.txt', '3 pages']) {
      const letters = await lettersOf(app, text);
      expect(letters.first, text).toBeLessThan(letters.last);
      expect(letters.right, text).toEqual(near(right));
    }
    await expect(page.getByRole('menu', { name: '2 items' })).toBeVisible();
  });

  test('left to right', async ({ app }) => {
    await app.play(() => kit.source.set(kit.items('Open', 'סדר יום!')));
    await app.open();
    const letters = await lettersOf(app, 'סדר יום!');
    expect(letters.last).toEqual(near(letters.left));
    expect(letters.left).toEqual(near((await lettersOf(app, 'Open')).left));
  });

  test('in a template, with and without an icon', async ({ app, page }) => {
    await app.goto('icons');
    await page.evaluate(() => (document.dir = 'rtl'));
    await app.open('files');
    for (const text of ['2024 Agenda.txt', '2025 Plan.txt', '2026 Notes.txt']) {
      const { first, last } = await lettersOf(app, text);
      expect(first, text).toBeLessThan(last);
    }
    const icon = await box(app.item('2026 Notes.txt').locator('mat-icon'));
    expect(icon.x).toBeGreaterThan((await lettersOf(app, '2026 Notes.txt')).right);
  });
});
