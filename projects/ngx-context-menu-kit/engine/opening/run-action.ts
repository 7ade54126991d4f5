import { isLater } from 'ngx-context-menu-kit/front';
import { toggle } from 'ngx-context-menu-kit/items';
import { attempt, FAILED, type Row, type RowList } from 'ngx-context-menu-kit/rows';

/** Toggles a row and calls its action. Tells whether the menu stays open, which it never does after an error. */
export function runAction(rowList: RowList, row: Row, event: Event, staysOpen: boolean): boolean {
  const { item, scope, state } = row;
  const siblings = rowList.sources.flatMap((section) => (section.scope === scope ? section.rows : []));
  const context = {
    ...scope.context,
    event,
    openingEvent: scope.context.event,
    menuItem: item,
    checked: toggle(
      item,
      state.checked === true,
      siblings.map((sibling) => sibling.item),
    ),
    keepOpen: (): void => void (staysOpen = true),
  };
  const result = attempt(scope, () => item.click?.(scope.subject, context));
  // Also after an error, or the browser would follow the link and load the app again.
  attempt(scope, () => state.link?.follow(event, state.target));
  if (isLater(result) && 'then' in result) result.then(undefined, scope.report);
  return staysOpen && result !== FAILED;
}
