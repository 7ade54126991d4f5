import type { Level } from 'ngx-context-menu-kit/engine';
import type { Row, RowList } from 'ngx-context-menu-kit/rows';
import { peekMenu } from '../shared/at-hand';
import { fold } from './fold';

/** A row, its folded text, and the list that it is in. */
export type Entry = [row: Row, text: string, home: RowList];

/** Gives the function that reads the items of every level that is at hand. Read with no rows, it lets go of them. */
export function createReader({ cursor, rowList }: Level): (own: Row[]) => Entry[] {
  /** The submenus that have been read, by their row. */
  const lists = new Map<Row, RowList>();
  return (own) => {
    const entries: Entry[] = [];
    const stale = new Set(lists.values());
    const visit = (home: RowList, rows: Row[], path: string[], sources: unknown[]): void => {
      const amend: Row['amend'] = (state) =>
        (state.description = [path.join(' › '), state.description].filter(Boolean).join(' · '));
      for (const row of rows) {
        const { children } = row.item;
        if (!row.isAction || row.item.class === 'ngx-contextmenu-status') continue;
        const text = cursor.textOf(row);
        row.amend = amend;
        entries.push([row, fold(text), home]);
        // A submenu may contain itself.
        if (!children || sources.includes(children) || !peekMenu(children, row.scope)) continue;
        if (!row.read(home.settings).enabled) continue;
        let list = lists.get(row) as RowList;
        if (list?.sources[0].source !== children || !stale.delete(list))
          lists.set(row, (list = home.below(row)));
        list.update();
        visit(list, list.rows, [...path, text], [...sources, children]);
      }
    };
    visit(rowList, own, [], [rowList.sources[0].source]);
    for (const list of stale) list.stop();
    for (const [row, list] of lists) if (stale.has(list)) lists.delete(row);
    return entries;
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
