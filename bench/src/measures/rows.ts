import { BARE, KIT, KIT_LAZY, KIT_SEARCH, KIT_SELECTION, KIT_WAYS, OVERLAY } from '../contenders';
import { showRows } from '../gestures';
import type { Cost, Tab } from '../tab';
import type { Measure } from './measure';

export const ROWS = 10_000;
const MANY_ROWS = 100_000;

export async function render(tab: Tab, count: number): Promise<Cost & { heap: number; listeners: number }> {
  const before = await tab.retained();
  const cost = await showRows(tab, count);
  const { heap, listeners } = await tab.retained();
  return { ...cost, heap: heap - before.heap, listeners };
}

export const rows: Measure = {
  name: 'rows',
  rounds: 11,
  appliesTo: (contender) => ![OVERLAY, KIT_LAZY, KIT_SEARCH, KIT_SELECTION, KIT_WAYS].includes(contender),
  take: ({ visit, record }) =>
    visit(10, async (tab) => {
      const { work, heap, listeners } = await render(tab, ROWS);
      record('rowsTime', work);
      record('rowHeap', heap / ROWS);
      record('listeners', listeners);
    }),
};

export const growth: Measure = {
  name: 'growth',
  rounds: 3,
  appliesTo: (contender) => contender === KIT || contender === BARE,
  async take({ visit, record }) {
    for (const [count, suffix] of [
      [ROWS, '10k'],
      [MANY_ROWS, '100k'],
    ] as const) {
      await visit(10, async (tab) => {
        const { script, heap } = await render(tab, count);
        record(`script${suffix}`, script);
        record(`heap${suffix}`, heap / 1e6);
      });
    }
  },
};
