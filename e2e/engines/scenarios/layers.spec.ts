import { expectNear } from '../scene';
import { test } from '../test';

function show(id: string): void {
  kit.source.set([kit.item('Open'), kit.item('Share', { children: kit.items('Mail') })]);
  const layer = document.getElementById(id)!;
  if (layer instanceof HTMLDialogElement) layer.showModal();
  else layer.showPopover();
}

for (const layer of ['dialog', 'popover']) {
  const row = `in-${layer}`;

  test(`in a native ${layer}, the mouse picks from a submenu`, async ({ scene, user }) => {
    await scene.load(show, layer);
    const at = await user.rightClicks(`#${row}`);
    expectNear(await scene.level(), { left: at.x, top: at.y });
    await user.pointsAt('Share');
    await scene.shows({ levels: 2 });
    await user.clicks('Mail');
    await scene.shows({ levels: 0, layers: [layer], log: [`Mail ${row}`] });
  });

  test(`in a native ${layer}, the keyboard picks, and Escape closes one thing at a time`, async ({
    scene,
    user,
  }) => {
    await scene.load(show, layer);
    await user.opensByKey(`#${row}`);
    await user.presses('ArrowDown', 'ArrowRight', 'Enter');
    await scene.shows({ levels: 0, layers: [layer], focus: row, log: [`Mail ${row}`] });
    await user.presses('Shift+F10');
    await scene.shows({ levels: 1, focus: 'menu' });
    await user.presses('Escape');
    await scene.shows({ levels: 0, layers: [layer], focus: row });
    await user.presses('Escape');
    await scene.shows({ layers: [] });
  });
}
