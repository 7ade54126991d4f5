import type { Scene } from '../scene';
import { expect, test } from '../test';
import type { User } from '../user';

function twoParents(submenuCloseDelay: number): void {
  kit.options.set({ submenuOpenDelay: 0, submenuCloseDelay });
  kit.source.set([
    kit.item('Share', { children: kit.numbered(8) }),
    kit.item('Sort', { children: kit.items('By name') }),
  ]);
}

/** Opens the first submenu, then heads for its foot and stops on the sibling that lies in the way. */
async function cutAcross(scene: Scene, user: User, side: 'left' | 'right'): Promise<void> {
  await user.rightClicks({ x: side === 'right' ? 400 : (await scene.corner()).x - 20, y: 300 });
  await user.pointsAt('Share');
  await scene.shows({ levels: 2 });
  const [from, sibling] = [await scene.box('Share'), await scene.box('Sort')];
  const direction = side === 'right' ? 1 : -1;
  expect(Math.sign((await scene.level(1)).x - from.x)).toBe(direction);
  for (const share of [0.3, 0.7, 1]) {
    await user.pointsAt({ x: from.x + direction * 40 * share, y: from.y + (sibling.y - from.y) * share });
  }
}

for (const side of ['right', 'left'] as const) {
  test(`heading diagonally for a submenu on the ${side} keeps it`, async ({ scene, user }) => {
    // So long that however slow the machine, the pointer never counts as resting.
    await scene.load(twoParents, 60_000);
    await cutAcross(scene, user, side);
    await scene.shows({ levels: 2, highlighted: ['Share'] });
    await user.clicks('Item 4');
    await scene.shows({ levels: 0, log: ['Item 4'] });
  });

  test(`resting on a sibling on the way to the ${side} switches to it`, async ({ scene, user }) => {
    await scene.load(twoParents, 300);
    await cutAcross(scene, user, side);
    await scene.shows({ levels: 2, highlighted: ['Sort'] });
    await user.clicks('By name');
    await scene.shows({ levels: 0, log: ['By name'] });
  });
}

test('moving straight down to a sibling switches with no wait', async ({ scene, user }) => {
  await scene.load(twoParents, 60_000);
  await user.rightClicks({ x: 400, y: 300 });
  await user.pointsAt('Share');
  await scene.shows({ levels: 2, highlighted: ['Share'] });
  await user.pointsAt('Sort');
  await scene.shows({ levels: 2, highlighted: ['Sort'] });
});
