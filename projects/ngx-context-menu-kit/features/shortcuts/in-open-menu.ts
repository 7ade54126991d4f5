import type { Extension, Level, MenuHandle } from 'ngx-context-menu-kit/engine';
import { consume, type ContextMenuItem } from 'ngx-context-menu-kit/front';
import type { Row, RowList } from 'ngx-context-menu-kit/rows';
import { isOpenWay, pathsTo, type Step } from './find';
import { openLink } from './open-link';

/** With no modifier, these move about the menu whatever an item's shortcut says. */
const MENU_KEY = /^(Arrow.*|Page.*|Home|End|Enter|Escape|Tab| )$/;

/** The shortcuts of an open menu. What its open levels have loaded is at hand too. */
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
  for (const { definition, scope, rows } of level.rowList.sources) {
    try {
      const paths = pathsTo(event, definition, scope);
      for (const [{ item }, ...rest] of paths) {
        const row = rowOf(item, rows);
        if (row?.survey() !== true || !row.read(level.settings).enabled || !isOpenWay(rest, scope)) continue;
        consume(event);
        run(menu, level, level.rowList, row, rest, event);
        return true;
      }
      // As with no menu open, an outer trigger's item does not stand in for one that may not run.
      if (paths.length) break;
    } catch (error) {
      scope.report(error);
    }
  }
  return false;
}

/** Goes down through submenus that are not shown, making only the rows that the engine needs to run the item. */
function run(menu: MenuHandle, level: Level, list: RowList, row: Row, rest: Step[], event: Event): void {
  if (!rest.length) {
    row.survey();
    const state = row.read(level.settings);
    if (!state.enabled) return;
    menu.run(level, row, event, list);
    return openLink(state);
  }
  const below = list.below(row);
  const [section] = below.sources;
  section.update();
  run(menu, level, below, rowOf(rest[0].item, section.rows) as Row, rest.slice(1), event);
  below.stop();
}

function rowOf(item: ContextMenuItem, rows: Row[]): Row | undefined {
  return rows.find((row) => row.item === item);
}
