import type { Level, MenuHandle } from 'ngx-context-menu-kit/engine';
import { findPaths, isAction, isRunnable, isWalked, stepsOf } from 'ngx-context-menu-kit/items';
import { bestFor } from './find';

/** Opens the submenu whose parent has these keys, and those that lead to it. Tells whether any opened. */
export function openByKeys({ chain }: MenuHandle, from: Level, event: KeyboardEvent): boolean {
  const roots = from.rowList.sources.flatMap(({ rows }) => rows.filter(({ item }) => isWalked(item)));
  const fits = bestFor(roots, event);
  let level = from;
  const [parent] = findPaths(roots, (path) => !isRunnable(path.item) && fits(path));
  for (const { item } of stepsOf(parent).filter(({ item }) => isAction(item))) {
    const row = level.rowList.rows.find((row) => row.item === item);
    // The root's own parents are among the steps to a submenu's item.
    if (!row) continue;
    if (!row.read().enabled) break;
    chain.highlight(level, row, event, true);
    level = chain.enterSubmenu(level, row, event, true) ?? level;
  }
  return level !== from;
}
