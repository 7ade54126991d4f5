import assert from 'node:assert/strict';
import { KIT_SEARCH } from '../contenders';
import { finishAnimations } from '../gestures';
import type { Measure } from './measure';
import { openRepeatedly } from './open';

/** The first three letters match nearly every item, and each digit leaves fewer. */
const TYPED = 'tag777';
const FIRST_MATCH = `document.querySelector('[role=menuitem]').textContent.trim()`;

export const search: Measure = {
  name: 'search',
  rounds: 5,
  appliesTo: (contender) => contender === KIT_SEARCH,
  async take({ visit, record }) {
    for (const [items, metric] of [
      [1000, 'search1k'],
      [10_000, 'search10k'],
    ] as const) {
      await visit(items, async (tab) => {
        await openRepeatedly(tab, 2);
        await finishAnimations(tab);
        for (const key of TYPED) record(metric, (await tab.cost(() => tab.page.keyboard.press(key))).work);
        assert.equal(await tab.read(FIRST_MATCH), 'Tag777');
      });
    }
  },
};
