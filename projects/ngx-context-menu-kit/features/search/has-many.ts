import type { ContextMenuItem } from 'ngx-context-menu-kit/front';
import { holds } from 'ngx-context-menu-kit/items';
import type { RowList } from 'ngx-context-menu-kit/rows';
import { actionsOf, peekMenu, type Reading } from '../shared/at-hand';

/** Whether a menu holds this many visible items, submenus counted. It reads no more of them than it must. */
export function hasMany({ rows }: RowList, wanted: number): boolean {
  const actions = rows.filter((row) => row.isAction);
  let count = actions.length;
  const fills = ({ children }: ContextMenuItem, reading: Reading, above: unknown[]): boolean =>
    !above.includes(children) &&
    actionsOf(peekMenu(children, reading)).some(
      (item) => isVisible(item, reading) && (++count >= wanted || fills(item, reading, [...above, children])),
    );
  return count >= wanted || actions.some(({ item, scope }) => fills(item, scope, []));
}

function isVisible(item: ContextMenuItem, reading: Reading): boolean {
  try {
    return holds(item, 'visible', reading);
  } catch {
    // Such an item shows, disabled, and its error is reported then.
    return true;
  }
}
