import type { Extension, Level, MenuHandle } from 'ngx-context-menu-kit/engine';
import { consume } from 'ngx-context-menu-kit/front';
import { attempt, FAILED, holdKey, openLink } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { hasKeys, itemForKeys } from './find';

/** With no modifier, these move about the menu whatever an item's shortcut says. */
const MENU_KEY = /^(Arrow.*|Page.*|Home|End|Enter|Escape|Tab| )$/;

/** The shortcuts of an open menu. They also reach what its open levels have loaded. */
export function inOpenMenu(menu: MenuHandle): Extension {
  return {
    takesKey(event) {
      const { key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
      if (repeat || (MENU_KEY.test(key) && !ctrlKey && !metaKey && !altKey && (!shiftKey || key === 'Tab')))
        return false;
      return [...menu.chain.levels].reverse().some((level) => runIn(menu, level, event));
    },
  };
}

function runIn(menu: MenuHandle, level: Level, event: KeyboardEvent): boolean {
  const triggers = menu.chain.levels[0]?.rowList.sources ?? [];
  for (const source of level.rowList.sources) {
    const { context } = source;
    const roots = (): Row[] => source.rows.filter((row) => row.isAction);
    const passed = triggers
      .slice(
        0,
        triggers.findIndex((trigger) => trigger.context === context),
      )
      .map((inner) => ({ context: inner.context, isReadable: !inner.status }));
    const path = attempt(context, () =>
      hasKeys(roots(), event) ? itemForKeys(roots, event, passed, (path) => menu.picks.prepare(path)) : null,
    );
    if (path === null) continue;
    // As with no menu open, an outer trigger's item does not stand in for one that may not run.
    if (!path || path === FAILED) break;
    consume(event);
    holdKey(event);
    menu.picks.run(level, path, event, openLink);
    return true;
  }
  return false;
}
