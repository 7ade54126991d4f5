import { KIT_SELECTION } from '../contenders';
import { pickRename } from '../gestures';
import type { Measure } from './measure';
import { openRepeatedly } from './open';
import { render, ROWS } from './rows';

export const selection: Measure = {
  name: 'selection',
  rounds: 7,
  appliesTo: (contender) => contender === KIT_SELECTION,
  async take({ visit, record }) {
    for (const [count, metric] of [
      [1, 'selected1'],
      [10_000, 'selected10k'],
      [100_000, 'selected100k'],
    ] as const) {
      await visit(10, async (tab) => {
        await tab.read(`page.select(${count})`);
        const [, , ...warm] = await openRepeatedly(tab, 7);
        for (const { work } of warm) record(metric, work);
        await pickRename(tab);
      });
    }
    for (const metric of ['rowHeapSelecting', 'rowHeapOtherwise'] as const) {
      await visit(10, async (tab) => {
        if (metric === 'rowHeapOtherwise') await tab.read('page.useOtherOptions()');
        record(metric, (await render(tab, ROWS)).heap / ROWS);
      });
    }
  },
};
