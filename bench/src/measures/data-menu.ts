import assert from 'node:assert/strict';
import { KIT_DATA } from '../contenders';
import { ACTIVE_ITEM, ACTIVE_TEXT, finishAnimations, pickRename } from '../gestures';
import type { Tab } from '../tab';
import type { Measure } from './measure';
import { openRepeatedly } from './open';

const ITEMS = 10_000;
const LAST = 'Tag9995';
const DISTANT = 'Tag7777';
const OPENINGS = 5;

const MENU = `document.querySelector('[role=menu]')`;
const MIDDLE = `(({ x, y, width, height }) => [x + width / 2, y + height / 2])(${MENU}.getBoundingClientRect())`;
const ITEM_IN_MIDDLE = `document.elementFromPoint(...${MIDDLE}).closest('[role=menuitem]')`;

export const dataMenu: Measure = {
  name: 'data',
  rounds: 3,
  appliesTo: (contender) => contender === KIT_DATA,
  async take({ visit, record }) {
    await visit(100, async (tab) => {
      const [, ...warm] = await openRepeatedly(tab, OPENINGS);
      for (const { work } of warm) record('dataOpen100', work);
      await pickRename(tab);
    });
    await visit(ITEMS, async (tab) => {
      const [, ...warm] = await openRepeatedly(tab, OPENINGS);
      for (const { work } of warm) record('dataOpen10k', work);
      record('longestTask', await tab.longestTask(() => roam(tab)));
    });
  },
};

/** Crosses the long menu by keys, wheel and scroll position, and proves that each arrives. */
async function roam(tab: Tab): Promise<void> {
  const { keyboard, mouse } = tab.page;
  const frame = `JSON.stringify(${MENU}.getBoundingClientRect())`;
  await finishAnimations(tab);
  const frameAtFirst = await tab.read(frame);

  await keyboard.press('End');
  await reach(tab, LAST);
  assert.equal(await tab.read(`${ACTIVE_ITEM}.ariaSetSize`), String(ITEMS));
  await keyboard.press('Home');
  await reach(tab, 'Open');
  await keyboard.type(DISTANT);
  await reach(tab, DISTANT);

  // What dragging the scrollbar does; a headless browser draws none to drag.
  for (const fraction of [0.1, 0.9, 0.5]) {
    await tab.read(`${MENU}.scrollTop = ${MENU}.scrollHeight * ${fraction}`);
    await tab.until(`Math.abs(${ITEM_IN_MIDDLE}?.ariaPosInSet - ${ITEMS * fraction}) < 50`);
  }

  await mouse.move(...(await tab.read<[number, number]>(MIDDLE)));
  for (let turn = 0; turn < 10; turn++) {
    await mouse.wheel(0, 600);
    await tab.twoFrames();
  }
  await tab.until(`${ITEM_IN_MIDDLE}?.ariaPosInSet > ${ITEMS / 2 + 100}`);
  assert.equal(await tab.read(frame), frameAtFirst, 'The menu moved or changed its size.');
}

function reach(tab: Tab, text: string): Promise<void> {
  const isInView = `((item) => item.contains(document.elementFromPoint(${MIDDLE}[0], item.getBoundingClientRect().y + 8)))`;
  return tab.until(`${ACTIVE_TEXT} === '${text}' && ${isInView}(${ACTIVE_ITEM})`);
}
