import type { ContextMenuItem, MenuDefinition } from 'ngx-context-menu-kit/front';
import { fieldOf, holds } from 'ngx-context-menu-kit/items';
import { actionsOf, peekMenu, type Reading } from '../shared/at-hand';
import { isPressOf } from './keys';

/** An item and the menu that it is in. */
export interface Step {
  menu: MenuDefinition;
  item: ContextMenuItem;
}

/** The way down to each item that has these keys, whether or not it may run. */
export function pathsTo(
  event: KeyboardEvent,
  root: MenuDefinition | undefined,
  reading: Reading,
  above: Step[] = [],
  /** The submenus that lead here, since one may contain itself. */
  sources: unknown[] = [],
): Step[][] {
  return actionsOf(root).flatMap((item) => {
    const { children } = item;
    const path = [...above, { menu: root as MenuDefinition, item }];
    const shortcut = (!children || item.split) && fieldOf(item, 'shortcut', reading);
    const below =
      children && !sources.includes(children)
        ? pathsTo(event, peekMenu(children, reading), reading, path, [...sources, children])
        : [];
    return shortcut && isPressOf(`${shortcut}`, event) ? [path, ...below] : below;
  });
}

/** Whether a person could pick each of these items in turn. */
export function isOpenWay(path: Step[], reading: Reading): boolean {
  return path.every(
    ({ menu, item }) =>
      !menu.disabled?.() &&
      holds(item, 'visible', reading) &&
      holds(item, 'enabled', reading) &&
      !reading.menus.peek(item.children)?.disabled?.(),
  );
}
