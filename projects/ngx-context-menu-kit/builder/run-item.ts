import { closedMenu, type ContextMenuItem } from 'ngx-context-menu-kit/front';
import { clickUnseen, holds } from 'ngx-context-menu-kit/items';

/** Runs an item with no menu open, if a person could have run it. */
export function runItem(item: ContextMenuItem, siblings: readonly ContextMenuItem[], subject: unknown): void {
  const call = { subject, context: { menu: closedMenu(subject) } };
  const isAction =
    /^(command|checkbox|radio)$/.test(item.type ?? 'command') && (!item.children || item.split);
  if (isAction && holds(item, 'enabled', call) && holds(item, 'visible', call))
    clickUnseen(item, siblings, call);
}
