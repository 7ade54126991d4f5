import { expectNear } from '../scene';
import { test } from '../test';
import { click, move, press, release } from '../user';

test('a right press puts the corner at the pointer, and its release does nothing', async ({
  scene,
  user,
}) => {
  await scene.load(() => {
    for (const type of ['click', 'auxclick']) document.addEventListener(type, () => kit.log(type));
  });
  await user.does(move({ x: 450, y: 300 }), press('right'));
  expectNear(await scene.level(), { left: 450, top: 300 });
  await user.does(release('right'));
  await scene.shows({ levels: 1, focus: 'menu', highlighted: [], log: [] });
});

test('a pick straight after the right-click runs once', async ({ scene, user }) => {
  await scene.load();
  await user.does(...click({ x: 450, y: 300 }, 'right'), ...click({ x: 490, y: 320 }, 'left'));
  await scene.shows({ levels: 0, log: ['Open'] });
});

test('a release after slipping onto an item runs nothing', async ({ scene, user }) => {
  // Shifted and not flipped, the menu lies under the pointer.
  await scene.load(() => kit.options.set({ fit: 'shift' }));
  const corner = await scene.corner();
  await user.does(move({ x: corner.x - 40, y: corner.y - 24 }), press('right'));
  await user.pointsAt({ x: corner.x - 44, y: corner.y - 24 });
  await scene.shows({ highlighted: ['Delete'] });
  await user.does(release('right'));
  await scene.shows({ levels: 1, log: [] });
});

test('press, drag onto an item and release runs it', async ({ scene, user }) => {
  await scene.load();
  await user.does(move(await scene.box('#first')), press('right'));
  await user.pointsAt('Copy');
  await user.does(release('right'));
  await scene.shows({ levels: 0, log: ['Copy first'] });
});

test('one right-click on another trigger moves the menu there', async ({ scene, user }) => {
  await scene.load();
  await user.rightClicks('#first');
  const { left, y } = await scene.box('#second');
  const at = await user.rightClicks({ x: left + 10, y });
  await scene.shows({ levels: 1 });
  expectNear(await scene.level(), { left: at.x, top: at.y });
  await user.clicks('Open');
  await scene.shows({ levels: 0, log: ['Open second'] });
});

test("a right-click on the menu does nothing, and keeps the browser's menu away", async ({ scene, user }) => {
  await scene.load(() => addEventListener('contextmenu', (event) => (kit.held.event = event), true));
  const at = await user.rightClicks('#first');
  await user.rightClicks('Copy');
  await scene.run(() => kit.log(`${kit.held.event.target.textContent} ${kit.held.event.defaultPrevented}`));
  await scene.shows({ levels: 1, log: ['Copy true'] });
  expectNear(await scene.level(), { left: at.x, top: at.y });
});

for (const [what, selector, keys] of [
  ["a row's menu", '#second', ['Shift+F10']],
  ['a menu button', '#button', ['Enter', ' ', 'ArrowDown']],
  ['a menu button that is not a <button>', '#span', ['Enter', ' ']],
  ['a menu that a click handler shows through the service', '#service', ['Enter', ' ']],
] as const) {
  test(`the keyboard opens ${what} at its element, with the first item active`, async ({ scene, user }) => {
    await scene.load();
    const { left, bottom } = await scene.box(selector);
    for (const key of keys) {
      await test.step(`"${key}"`, async () => {
        await user.opensByKey(selector, key);
        await scene.shows({ levels: 1, highlighted: ['Open'], focus: 'menu', log: [] });
        expectNear(await scene.level(), { left, top: bottom });
        await user.presses('Escape');
        await scene.shows({ levels: 0, focus: selector.slice(1) });
      });
    }
  });
}

test('a second click on a menu button closes its menu', async ({ scene, user }) => {
  await scene.load();
  await user.clicks('#button');
  await scene.shows({ levels: 1, highlighted: [] });
  await user.clicks('#button');
  await scene.shows({ levels: 0, log: [] });
});
