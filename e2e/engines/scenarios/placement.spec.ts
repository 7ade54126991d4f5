import { expectInside, expectNear } from '../scene';
import { expect, test } from '../test';

/** How far a submenu may lie over its parent's border and padding. */
const OVERLAP = 6;

function threeLevels(direction: string): void {
  document.documentElement.dir = direction;
  const second = kit.item('Second', { children: kit.items('Third') });
  kit.source.set([kit.item('First', { children: [second] })]);
}

test('near the far edges the menu flips, clear of the scrollbars', async ({ scene, user }) => {
  await scene.load(() => {
    document.body.style.cssText = 'width: 3000px; height: 3000px';
  });
  const corner = await scene.corner();
  const low = await user.rightClicks({ x: 450, y: corner.y - 30 });
  expectNear(await scene.level(), { left: low.x, bottom: low.y });
  const far = await user.rightClicks({ x: corner.x - 30, y: 300 });
  expectNear(await scene.level(), { right: far.x, top: far.y });
  const both = await user.rightClicks({ x: corner.x - 30, y: corner.y - 30 });
  expectNear(await scene.level(), { right: both.x, bottom: both.y });
});

test('three levels from the right edge all go left, and none covers its parent', async ({ scene, user }) => {
  await scene.load(threeLevels, 'ltr');
  await user.rightClicks({ x: (await scene.corner()).x - 20, y: 300 });
  for (const [depth, text] of ['First', 'Second'].entries()) {
    await user.pointsAt(text);
    await scene.shows({ levels: depth + 2 });
    const [parent, child] = [await scene.level(depth), await scene.level(depth + 1)];
    expect(Math.abs(child.right - parent.left)).toBeLessThanOrEqual(OVERLAP);
  }
  await user.clicks('Third');
  await scene.shows({ levels: 0, log: ['Third'] });
});

test('right to left, the menu, its submenus and the arrow keys mirror', async ({ scene, user }) => {
  await scene.load(threeLevels, 'rtl');
  const at = await user.rightClicks({ x: 600, y: 500 });
  const root = await scene.level();
  expectNear(root, { right: at.x, top: at.y });
  await user.presses('ArrowDown', 'ArrowLeft');
  await scene.shows({ highlighted: ['First', 'Second'] });
  expect(Math.abs((await scene.level(1)).right - root.left)).toBeLessThanOrEqual(OVERLAP);
  await user.presses('ArrowRight');
  await scene.shows({ levels: 1 });
});

test('a tall level scrolls to the active item, whose submenu is beside it', async ({ scene, user }) => {
  await scene.load(() => {
    document.body.style.height = '3000px';
    kit.source.set(kit.numbered(100).with(79, kit.item('More', { children: kit.items('Child') })));
  });
  await user.rightClicks({ x: 450, y: 300 });
  const [root, corner] = [await scene.level(), await scene.corner()];
  expectInside(root, { left: 0, top: 0, right: corner.x, bottom: corner.y });
  await user.presses('m', 'ArrowRight');
  await scene.shows({ highlighted: ['More', 'Child'], scrollY: 0 });
  const row = await scene.box('More');
  expectInside(row, root);
  const submenu = await scene.level(1);
  expectInside(submenu, { left: row.right - OVERLAP, top: 0, right: corner.x, bottom: corner.y });
  expect(Math.abs(submenu.y - row.y)).toBeLessThan(row.height / 2);
  await user.clicks('Child');
  await scene.shows({ levels: 0, log: ['Child'] });
});

test('the wheel scrolls a tall level and not the page', async ({ scene, user }) => {
  await scene.load(() => {
    document.body.style.height = '3000px';
    kit.source.set(kit.numbered(30));
  });
  await user.rightClicks({ x: 450, y: 300 });
  const root = await scene.level();
  await user.scrolls(root, 600);
  await expect.poll(async () => (await scene.box('Item 30')).bottom).toBeLessThan(root.bottom);
  await user.scrolls(root, 600);
  await scene.shows({ levels: 1, scrollY: 0 });
});

test('End reaches the last of 10,000 items, and the level does not move', async ({ scene, user }) => {
  await scene.load(() => kit.source.set(kit.numbered(10_000)));
  await user.opensByKey('#first');
  const root = await scene.level();
  await user.presses('End');
  await scene.shows({ highlighted: ['Item 10000'] });
  expectNear(await scene.level(), root);
  for (const text of ['Item 10000', 'Item 9985']) expectInside(await scene.box(text), root);
  await user.clicks('Item 9999');
  await scene.shows({ levels: 0, log: ['Item 9999 first'] });
});

for (const [selector, zoom] of [
  ['html', 1.5],
  ['body', 0.75],
  ['#things', 1.5],
] as const) {
  test(`with zoom ${zoom} on ${selector}, the menu is at the pointer and its submenu beside it`, async ({
    scene,
    user,
  }) => {
    await scene.load(threeLevels, 'ltr');
    await scene.run(
      (selector, zoom) => {
        document.querySelector<HTMLElement>(selector)!.style.zoom = `${zoom}`;
      },
      selector,
      zoom,
    );
    // Engines disagree on what a box measures under zoom, so the pointer finds out where things are.
    const scale = selector === '#things' ? 1 : zoom;
    const at = await user.rightClicks({ x: 200, y: 80 * zoom });
    const inFirstRow = (x: number) => ({ x: at.x + x * scale, y: at.y + 10 * scale });
    await user.pointsAt(inFirstRow(10));
    await scene.shows({ levels: 2, highlighted: ['First'] });
    await user.pointsAt(inFirstRow(180));
    await scene.shows({ levels: 3, highlighted: ['First', 'Second'] });
    await user.clicks(inFirstRow(350));
    await scene.shows({ levels: 0, log: ['Third second'] });

    const corner = await scene.run(() => ({ x: innerWidth, y: innerHeight }));
    const far = await user.rightClicks({ x: corner.x - 30, y: corner.y - 30 });
    await user.pointsAt({ x: far.x - 10 * scale, y: far.y - 10 * scale });
    await scene.shows({ levels: 2, highlighted: ['First'] });
  });
}

test('a transformed box that clips neither moves nor cuts the menu', async ({ scene, user }) => {
  await scene.load();
  const at = await user.rightClicks('#moved');
  expectNear(await scene.level(), { left: at.x, top: at.y });
  expect((await scene.box('Delete')).y).toBeGreaterThan((await scene.box('#transformed')).bottom);
  await user.clicks('Delete');
  await scene.shows({ levels: 0, log: ['Delete moved'] });
});

test('scrolling a container closes the menu of a row inside it, and no other', async ({ scene, user }) => {
  await scene.load();
  const { left, y } = await scene.box('#scroller');
  await user.rightClicks('#scrolled');
  await scene.shows({ levels: 1 });
  await user.scrolls({ x: left + 10, y }, 60);
  await scene.shows({ levels: 0 });

  await user.rightClicks('#first');
  await user.scrolls({ x: left + 10, y }, 600);
  await expect
    .poll(() => scene.run(() => document.getElementById('scroller')!.scrollTop))
    .toBeGreaterThan(200);
  await scene.shows({ levels: 1 });
});
