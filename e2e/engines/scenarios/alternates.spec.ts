import { ORIGIN } from '../../support/server';
import { untilReady } from '../in-page';
import { expect, test } from '../test';
import { press, release } from '../user';

test('Shift swaps a row in place, and a click runs what its press began on', async ({
  driver,
  scene,
  user,
}) => {
  await driver.goto(`${ORIGIN}/fixture/?page=alternates`);
  await scene.run(untilReady);
  await scene.run(() => kit.page.use({ text: 'Erase it from every device', description: 'For good' }));
  await scene.rest();
  await user.rightClicks('[data-testid=A]');
  await user.pointsAt('Close');
  const size = await scene.box('[role=menu]');
  await user.pointsAt('Trash');
  await user.does({ type: 'keyDown', key: 'Shift' });
  expect(await scene.run(() => document.activeElement!.textContent)).toContain('Erase');
  expect(await scene.box('[role=menu]')).toEqual(size);
  await user.does(press('left'));
  await user.does({ type: 'keyUp', key: 'Shift' });
  await user.does(release('left'));
  await scene.shows({ levels: 0 });
  expect(await scene.run(() => kit.lines)).toEqual(['Erase A']);
});
