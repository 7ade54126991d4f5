import { closedMenu } from '../model/closed-menu';
import { isFunction, isLater } from '../model/guards';
import type { ContextMenuContext, ContextMenuItem } from '../model/item';
import { toggle } from '../model/toggle';

/** Runs an item with no menu open, if a person could have run it. A condition that is pending forbids it. */
export function runItem(item: ContextMenuItem, siblings: readonly ContextMenuItem[], subject: unknown): void {
  const context: ContextMenuContext = { menu: closedMenu(subject) };
  const holds = (field: 'enabled' | 'visible' | 'checked' | 'indeterminate'): boolean => {
    const given = item[field];
    const value = isFunction(given) ? given.call(item, subject, context) : given;
    return !!value && !isLater(value);
  };
  const isAction =
    /^(command|checkbox|radio)$/.test(item.type ?? 'command') && (!item.children || item.split);
  if (!isAction || !holds('enabled') || ('visible' in item && !holds('visible'))) return;
  const checked = toggle(item, holds('checked') && !holds('indeterminate'), siblings);
  item.click?.(subject, { ...context, menuItem: item, checked, keepOpen: () => undefined });
}
