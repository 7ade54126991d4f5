import {
  type ContextMenuContext,
  type ContextMenuItem,
  isFunction,
  isLater,
} from 'ngx-context-menu-kit/front';
import { toggle } from './toggle';

// Reads and runs an item that is not on screen, without awaiting or subscribing to anything.

/** What an item's functions are called with. */
export interface ItemCall {
  readonly subject: unknown;
  readonly context: ContextMenuContext;
}

export function fieldOf(item: ContextMenuItem, field: keyof ContextMenuItem, call: ItemCall): unknown {
  const given = item[field];
  return isFunction(given) ? given.call(item, call.subject, call.context) : given;
}

/** A condition that is not given holds, and one that is pending does not. */
export function holds(item: ContextMenuItem, field: 'visible' | 'enabled', call: ItemCall): boolean {
  const value = !(field in item) || fieldOf(item, field, call);
  return !!value && !isLater(value);
}

/** Toggles the item and calls its action, as a click would. Gives what the action gives. */
export function clickUnseen(
  item: ContextMenuItem,
  siblings: readonly ContextMenuItem[],
  call: ItemCall,
): unknown {
  const wasChecked = !!fieldOf(item, 'checked', call) && !fieldOf(item, 'indeterminate', call);
  const checked = toggle(item, wasChecked, siblings);
  return item.click?.(call.subject, { ...call.context, menuItem: item, checked, keepOpen: () => undefined });
}
