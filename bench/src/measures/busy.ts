import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { asBusy, KIT } from '../contenders';
import { centreOf, isShown, openMenu, shownItem, showRows } from '../gestures';
import type { Tab } from '../tab';
import type { Measure, Turn } from './measure';

const ROWS = 1000;
const USES = 3;
/** Longer than any of the menus takes to open a submenu, or to finish an animation and the timers that follow it. */
const PAUSE_MS = 300;

/** A page with zone.js and default change detection, where each check of the app is costly. */
export const busy: Measure = {
  name: 'busy',
  rounds: 5,
  appliesTo: (contender) => contender === KIT || contender.kind === 'peer',
  appsOf: (contender) => [asBusy(contender)],
  take: ({ visit, record }) =>
    visit(10, async (tab) => {
      await showRows(tab, ROWS);
      assert.equal(await tab.read(`document.querySelectorAll('.cell').length`), ROWS * 10);
      await tab.idle();
      // The first use is mostly compiling.
      await useMenu(tab, () => undefined);
      for (let use = 0; use < USES; use++) await useMenu(tab, record);
    }),
};

/** Opens the menu, points at two items and a submenu, and picks from that. */
async function useMenu(tab: Tab, record: Turn['record']): Promise<void> {
  const { mouse } = tab.page;
  const countChecks = async (): Promise<number> => (await tab.read<number>('page.rowChecks')) / ROWS;
  const pointAt = async (text: string): Promise<void> =>
    mouse.move(...(await centreOf(tab, shownItem(text))));
  await tab.read(`page.rowChecks = 0; page.lastAction = ''`);

  const whole = await tab.cost(async () => {
    const opening = await openMenu(tab);
    record('busyOpen', opening.work);
    record('busyOpenChecks', await countChecks());
    await sleep(PAUSE_MS);
    for (const text of ['Open', 'Rename', 'Share']) await pointAt(text);
    await sleep(PAUSE_MS);
    await tab.until(isShown('Mail'));
    await pointAt('Mail');
    await mouse.down();
    await mouse.up();
    await sleep(PAUSE_MS);
    await tab.until(`!${isShown('Rename')}`);
  });
  record('busyUse', whole.work);
  record('busyUseChecks', await countChecks());
  assert.equal(await tab.read('page.lastAction'), 'Mail Row 3');
}
