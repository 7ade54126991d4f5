import { holds, isOffered, isSection, type ItemPath, pathsBelow, walk } from 'ngx-context-menu-kit/items';
import type { RowList } from 'ngx-context-menu-kit/rows';
import { keyOfSubmenu } from './matches';

/** Whether a menu holds this many visible items, submenus counted. It reads no more of them than it must. */
export function hasMany({ rows }: RowList, wanted: number): boolean {
  const actions = rows.filter((row) => row.isAction);
  if (actions.length >= wanted) return true;
  const found = walk<ItemPath>(actions, keyOfSubmenu, (parent) => pathsBelow(parent).filter(isVisible));
  let count = 0;
  for (const { item } of found) if (!isSection(item) && ++count >= wanted) return true;
  return false;
}

function isVisible(path: ItemPath): boolean {
  try {
    return (
      isOffered(path) &&
      holds({ ...path, context: { ...path.context, report: undefined } }, 'visible') === true
    );
  } catch {
    // Such an item shows, disabled, and its error is reported then.
    return true;
  }
}
