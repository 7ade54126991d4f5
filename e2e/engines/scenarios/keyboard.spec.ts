import { test } from '../test';

test('arrows wrap, Home and End jump, and separators are skipped', async ({ scene, user }) => {
  await scene.load(() => kit.source.set([kit.item('Open'), null, ...kit.items('Copy', 'Delete')]));
  await user.opensByKey('#first');
  for (const [key, item] of [
    ['ArrowDown', 'Copy'],
    ['End', 'Delete'],
    ['ArrowDown', 'Open'],
    ['ArrowUp', 'Delete'],
    ['Home', 'Open'],
  ]) {
    await user.presses(key);
    await scene.shows({ highlighted: [item], focus: 'menu' });
  }
});

test('Right enters a submenu; Left and Escape each close one level', async ({ scene, user }) => {
  await scene.load(() => kit.source.set([kit.item('Share', { children: kit.items('Mail', 'Link') })]));
  await user.opensByKey('#first');
  for (const key of ['ArrowLeft', 'Escape']) {
    await user.presses('ArrowRight');
    await scene.shows({ levels: 2, highlighted: ['Share', 'Mail'] });
    await user.presses(key);
    await scene.shows({ levels: 1, highlighted: ['Share'], focus: 'menu' });
  }
  await user.presses('Escape');
  await scene.shows({ levels: 0, focus: 'first', log: [] });
});

test('typing finds an item whatever its accents, and a repeated letter cycles', async ({ scene, user }) => {
  await scene.load(() => kit.source.set(kit.items('Open', 'Edit', 'Éject', 'Export')));
  await user.opensByKey('#first');
  for (const item of ['Edit', 'Éject', 'Export']) {
    await user.presses('e');
    await scene.shows({ highlighted: [item] });
  }
});

for (const [name, key] of [
  ['Enter', 'Enter'],
  ['Space', ' '],
]) {
  test(`${name} runs an item once, and does not press the button that gets focus back`, async ({
    scene,
    user,
  }) => {
    await scene.load();
    await user.opensByKey('#button', key);
    await user.presses('ArrowDown', key);
    await scene.shows({ levels: 0, focus: 'button', log: ['Copy'] });
  });
}

for (const key of ['Tab', 'Shift+Tab']) {
  test(`${key} closes the menu and leaves focus on the row`, async ({ scene, user }) => {
    await scene.load();
    await user.opensByKey('#second');
    await scene.shows({ levels: 1 });
    await user.presses(key);
    await scene.shows({ levels: 0, focus: 'second', log: [] });
  });
}

test("the menu's keys neither scroll the page nor reach its shortcuts", async ({ scene, user }) => {
  await scene.load(() => {
    document.body.style.height = '3000px';
  });
  await user.opensByKey('#first');
  await scene.run(() => document.addEventListener('keydown', ({ key }) => kit.log(key)));
  await user.presses('ArrowDown', 'PageDown', 'End');
  await scene.shows({ highlighted: ['Delete'], scrollY: 0 });
  await user.presses(' ');
  await scene.shows({ levels: 0, scrollY: 0, log: ['Delete first'] });
});
