import { BARE, CDK, KIT, MATERIAL, PRIMENG, withButtons } from '../contenders';
import { centreOf, finishAnimations, isShown, shownItem } from '../gestures';
import type { Tab } from '../tab';
import type { Measure } from './measure';
import { render, ROWS } from './rows';

const THIRD_BUTTON = `document.querySelectorAll('.row button')[2]`;

/** `@perfectmemory` has no menu button. */
export const buttons: Measure = {
  name: 'buttons',
  rounds: 11,
  appliesTo: (contender) => [KIT, CDK, MATERIAL, PRIMENG, BARE].includes(contender),
  appsOf: (contender) => [withButtons(contender)],
  take: ({ contender, visit, record }) =>
    visit(10, async (tab) => {
      const { work, heap, listeners } = await render(tab, ROWS);
      record('buttonsTime', work);
      record('buttonHeap', heap / ROWS);
      record('buttonListeners', listeners);
      if (contender !== BARE) await useButton(tab);
    }),
};

/** Proves that the buttons work: the third opens a menu whose item runs for its row. */
async function useButton(tab: Tab): Promise<void> {
  const { mouse } = tab.page;
  await mouse.click(...(await centreOf(tab, THIRD_BUTTON)));
  await tab.until(isShown('Rename'));
  await finishAnimations(tab);
  await mouse.click(...(await centreOf(tab, shownItem('Rename'))));
  await tab.until(`page.lastAction === 'Rename Row 3'`);
}
