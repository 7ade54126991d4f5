import { type ContextMenuItem, isString } from 'ngx-context-menu-kit/private/front';
import { isAction, isSection, originalOf } from 'ngx-context-menu-kit/private/items';
import type { Row } from './row';

type KeyOf = (item: ContextMenuItem) => unknown;

/**
 * For each item, the row that showed it or a like one, if there is such a row. A row outlives its item in this way so
 * that the highlight, focus and submenu stay.
 */
export function rowsToReuse(rows: readonly Row[], items: readonly ContextMenuItem[]): (Row | undefined)[] {
  const reused: (Row | undefined)[] = [];
  const spare = new Set(rows);
  const pair = (oldKeyOf: KeyOf, newKeyOf: KeyOf): void => {
    const byKey = groupLastFirst(spare, oldKeyOf);
    items.forEach((item, index) => {
      const row = reused[index] ?? byKey.get(newKeyOf(item))?.pop();
      reused[index] = row;
      if (row) spare.delete(row);
    });
  };

  if (spare.size) pair(originalOf, originalOf);
  if (!spare.size) return reused;
  const oldItems = rows.map((row) => row.item);
  const shared = new Set([...repeatedNames(oldItems), ...repeatedNames(items)]);
  pair(likenessAmong(oldItems, shared), likenessAmong(items, shared));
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

/** Namesakes go by their descriptions. Where those are the same too, nothing says who is who once their number changes. */
function likenessAmong(items: readonly ContextMenuItem[], sharedNames: Set<unknown>): KeyOf {
  const isNamesake = (item: ContextMenuItem): boolean => sharedNames.has(nameOf(item));
  const counts = countOf(items.filter(isNamesake).map(fullNameOf));
  return (item) => {
    if (!isNamesake(item)) return likenessOf(item);
    const name = fullNameOf(item);
    return `${name}\n${counts.get(name)}`;
  };
}

/** The text of an action that has no `id` to be told by. */
function nameOf(item: ContextMenuItem): string | undefined {
  return item.id === undefined && isAction(item) && isString(item.text) ? item.text : undefined;
}

function fullNameOf(item: ContextMenuItem): string {
  return `${nameOf(item)}\n${isString(item.description) ? item.description : ''}`;
}

function repeatedNames(items: readonly ContextMenuItem[]): string[] {
  const counts = countOf(items.map(nameOf).filter(isString));
  return [...counts].filter(([, count]) => count > 1).map(([name]) => name);
}

function countOf(names: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function groupLastFirst(rows: Set<Row>, keyOf: KeyOf): Map<unknown, Row[]> {
  const groups = new Map<unknown, Row[]>();
  for (const row of [...rows].reverse()) {
    const key = keyOf(row.item);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}
