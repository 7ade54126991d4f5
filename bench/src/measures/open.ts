import assert from 'node:assert/strict';
import { BARE, type Contender, isDataApp, KIT, KIT_LAZY, OVERLAY } from '../contenders';
import {
  ACTIVE_TEXT,
  closeMenu,
  finishAnimations,
  openMenu,
  pickRename,
  ROWS_BEHIND_MENU,
  showRows,
} from '../gestures';
import type { Cost, Tab } from '../tab';
import type { Measure, Turn } from './measure';

const ARROW_PRESSES = 5;

const hasSharedMenu = (contender: Contender): boolean => contender !== BARE && !isDataApp(contender);

/** Opens the menu several times and leaves it open. With `onIdle`, the page has idle time before that. */
export async function openRepeatedly(
  tab: Tab,
  times: number,
  onIdle?: (pieces: Cost[]) => void,
): Promise<Cost[]> {
  await showRows(tab, ROWS_BEHIND_MENU);
  if (onIdle) onIdle(await tab.idle());
  const costs = [await openMenu(tab)];
  while (costs.length < times) {
    await closeMenu(tab);
    costs.push(await openMenu(tab));
  }
  return costs;
}

export const openShort: Measure = {
  name: 'open10',
  rounds: 21,
  appliesTo: hasSharedMenu,
  take: ({ visit, record }) =>
    visit(10, async (tab) => {
      const [first, , ...warm] = await openRepeatedly(tab, 7, (pieces) => {
        const totals = pieces.map(({ total }) => total);
        record(
          'idleWork',
          totals.reduce((sum, cost) => sum + cost, 0),
        );
        record('idlePiece', Math.max(0, ...totals));
      });
      record('firstOpen', first.work);
      for (const { work, total } of warm) {
        record('open10', work);
        record('open10Total', total);
      }
      await pickRename(tab);
    }),
};

/** As in Safari, which has no idle callback, and on a page that is never idle. */
export const openCold: Measure = {
  name: 'cold',
  rounds: 11,
  appliesTo: (contender) => contender === KIT,
  take: ({ visit, record }) =>
    visit(10, async (tab) => record('coldOpen', (await openRepeatedly(tab, 1))[0].work)),
};

export const openLong: Measure = {
  name: 'open1000',
  rounds: 5,
  appliesTo: (contender) => hasSharedMenu(contender) && contender !== KIT_LAZY,
  take: (turn) =>
    turn.visit(1000, async (tab) => {
      const [, ...warm] = await openRepeatedly(tab, 4);
      for (const { work } of warm) turn.record('open1000', work);
      if (turn.contender !== OVERLAY) await pressArrows(tab, turn);
    }),
};

async function pressArrows(tab: Tab, { record }: Turn): Promise<void> {
  await finishAnimations(tab);
  for (let press = 0; press < ARROW_PRESSES; press++) {
    const before = await tab.read(ACTIVE_TEXT);
    await tab.read('page.rowChecks = 0');
    record('arrow', (await tab.cost(() => tab.page.keyboard.press('ArrowDown'))).work);
    record('arrowRowChecks', (await tab.read<number>('page.rowChecks')) / ROWS_BEHIND_MENU);
    assert.notEqual(await tab.read(ACTIVE_TEXT), before, 'The arrow key did not move the active item.');
  }
}
