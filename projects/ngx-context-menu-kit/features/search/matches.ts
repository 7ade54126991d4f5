import type { Level } from 'ngx-context-menu-kit/engine';
import { type ItemPath, submenuOf, walk } from 'ngx-context-menu-kit/items';
import type { Row, RowList } from 'ngx-context-menu-kit/rows';
import { fold } from './fold';

/** A row and its folded text. */
export type Entry = [row: Row, text: string];

/** A submenu with none of its own cannot lead back, so it is listed under each of its parents. */
export function keyOfSubmenu(parent: ItemPath): unknown {
  const menu = submenuOf(parent);
  return menu && (menu.entries().some((entry) => entry && entry.children) ? menu : parent);
}

/** Gives the function that reads the items of every level that needs no loading. Read with no rows, it lets go of them. */
export function createReader({ cursor }: Level): (own: Row[]) => Entry[] {
  /** The submenus that have been read, by their row. */
  let lists = new Map<Row, RowList>();
  const actionsIn = (rows: Row[]): Row[] =>
    rows.filter((row) => row.isAction && row.item.class !== 'ngx-contextmenu-status');
  return (own) => {
    const stale = lists;
    lists = new Map();
    const below = (row: Row): Row[] => {
      let list = stale.get(row);
      if (!list || list.sources[0].source !== row.item.children || !stale.delete(row))
        list = row.source.list.below(row);
      lists.set(row, list);
      list.update();
      return actionsIn(list.rows);
    };
    const rows = [
      ...walk(actionsIn(own), (row) => row.hasChildren && row.read().enabled && keyOfSubmenu(row), below),
    ];
    for (const list of stale.values()) list.stop();
    return rows.map((row) => [row, fold(cursor.textOf(row))]);
  };
}

/** The rows that hold all the words. Those that start with them come first. */
export function matchesOf(entries: Entry[], words: string[]): Row[] {
  const start = words.join(' ');
  const first: Row[] = [];
  const others: Row[] = [];
  for (const [row, text] of entries)
    if (words.every((word) => text.includes(word))) (text.startsWith(start) ? first : others).push(row);
  return [...first, ...others];
}
