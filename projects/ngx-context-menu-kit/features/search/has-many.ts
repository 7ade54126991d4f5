import { isSignal } from '@angular/core';
import { isFunction } from 'ngx-context-menu-kit/private/front';
import {
  askOnce,
  isOffered,
  isSection,
  type ItemPath,
  pathsBelow,
  walk,
} from 'ngx-context-menu-kit/private/items';
import type { RowList } from 'ngx-context-menu-kit/private/rows';
import { keyOfSubmenu } from './matches';

/** Whether a menu holds this many visible items, submenus counted. It reads no more of them than it must. */
export function hasMany({ rows }: RowList, wanted: number): boolean {
  const actions = rows.filter((row) => row.isAction);
  if (actions.length >= wanted) return true;
  const found = walk<ItemPath>(actions, keyOfSubmenu, (parent) => pathsBelow(parent).filter(isVisible));
  let count = 0;
  for (const { item } of found) {
    if (!isSection(item)) count++;
    if (count >= wanted) return true;
  }
  return false;
}

/** A function is not called for the sake of a count, as it may send a request. Its item counts. */
function isVisible(path: ItemPath): boolean {
  const { item, context } = path;
  if (!isOffered(path)) return false;
  if (!('visible' in item) || (isFunction(item.visible) && !isSignal(item.visible))) return true;
  // An error is reported when its item shows.
  return !!askOnce({ ...path, context: { ...context, report: () => undefined } }, 'visible');
}
