import { expect, test } from '../test';

test('after a pick with the mouse, focus is back on the row', async ({ scene, user }) => {
  await scene.load();
  await user.rightClicks('#second');
  await scene.shows({ focus: 'menu' });
  await user.clicks('Copy');
  await scene.shows({ levels: 0, focus: 'second', log: ['Copy second'] });
});

test('an action that focuses an input gets the typing, and not the key that ran it', async ({
  scene,
  user,
}) => {
  await scene.load(() =>
    kit.source.set([{ text: 'Rename', click: () => document.getElementById('name')!.focus() }]),
  );
  await user.rightClicks('#first');
  await user.clicks('Rename');
  await scene.shows({ levels: 0, focus: 'name' });
  await user.presses('a');
  await user.opensByKey('#first');
  await user.presses(' ');
  await scene.shows({ levels: 0, focus: 'name' });
  await user.presses('b');
  expect(await scene.run(() => document.querySelector('input')!.value)).toBe('ab');
});

test('an outside click closes the menu and keeps the focus that it gave', async ({ scene, user }) => {
  await scene.load();
  await user.rightClicks('#first');
  await scene.shows({ levels: 1 });
  const { left, y } = await scene.box('#name');
  await user.clicks({ x: left + 10, y });
  await scene.shows({ levels: 0, focus: 'name' });
});

test('a click in an iframe closes the menu, and the iframe gets the typing', async ({ scene, user }) => {
  await scene.load();
  await expect.poll(() => scene.run(() => !!frames[0].document.querySelector('textarea'))).toBe(true);
  await user.rightClicks('#first');
  await scene.shows({ levels: 1 });
  await user.clicks('#frame');
  await scene.shows({ levels: 0, focus: 'frame' });
  await user.presses('a');
  await expect.poll(() => scene.run(() => frames[0].document.querySelector('textarea')!.value)).toBe('a');
});
