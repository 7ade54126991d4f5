import { type ContextMenuItem, isString } from 'ngx-context-menu-kit/front';
import { isSection, originalOf } from 'ngx-context-menu-kit/items';
import type { Row } from './row';

/**
 * For each item, the row that showed it or a like one, if there is such a row. A row outlives its item in this way so
 * that the highlight, focus and submenu stay.
 */
export function rowsToReuse(rows: readonly Row[], items: readonly ContextMenuItem[]): (Row | undefined)[] {
  const reused: (Row | undefined)[] = [];
  const spare = new Set(rows);
  for (const keyOf of [originalOf, likenessOf]) {
    if (!spare.size) break;
    const byKey = groupLastFirst(spare, keyOf);
    items.forEach((item, index) => {
      const row = reused[index] ?? byKey.get(keyOf(item))?.pop();
      reused[index] = row;
      if (row) spare.delete(row);
    });
  }
  return reused;
}

/** Whether an item that is made anew would find this one's row. */
export function hasLikeness(item: ContextMenuItem): boolean {
  return likenessOf(item) !== item;
}

function likenessOf(item: ContextMenuItem): unknown {
  if (item.id !== undefined) return item.id;
  if (isString(item.text)) return item.text;
  return isSection(item) || item;
}

function groupLastFirst(rows: Set<Row>, keyOf: (item: ContextMenuItem) => unknown): Map<unknown, Row[]> {
  const groups = new Map<unknown, Row[]>();
  for (const row of [...rows].reverse()) {
    const key = keyOf(row.item);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}
