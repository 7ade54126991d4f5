import type { Level } from 'ngx-context-menu-kit/private/engine';
import { type ItemPath, stepsOf, submenuOf, valueOf, walk } from 'ngx-context-menu-kit/private/items';
import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';
import { fold } from './fold';

/** An item that can be found. Its texts are folded. */
interface Entry {
  row: Row;
  text: string;
  /** The text, the keywords and the path. */
  all: string;
}

/** What gives the rows of a level that has a field. */
export interface Finder {
  /** The text in the field has changed. */
  setQuery?(query: string): void;
  /** The rows to show in place of the level's own, if any. Unless `rereads`, only the words have changed. */
  find(own: Row[], words: string[], rereads: boolean): Row[] | undefined;
}

/** The texts of a row's parents, as far as they are below a level's own. */
export function pathOf(parent: Row | undefined, level: Level): string {
  const steps = (stepsOf(parent) as Row[]).slice(stepsOf(level.parentRow).length);
  return steps
    .map((row) => level.cursor.textOf(row))
    .filter(Boolean)
    .join(' › ');
}

/** Finds among the items of a level and of its submenus. */
export function localFinder(level: Level): Finder {
  const read = createReader(level);
  let entries: Entry[] = [];
  level.lifetime.add(() => read([]));
  return {
    find(own, words, rereads) {
      if (rereads) entries = read(words.length ? own : []);
      return words.length ? matchesOf(entries, words) : undefined;
    },
  };
}

/** A submenu with none of its own cannot lead back, so it is listed under each of its parents. */
export function keyOfSubmenu(parent: ItemPath): unknown {
  const menu = submenuOf(parent);
  return menu && (menu.entries().some((entry) => entry && entry.children) ? menu : parent);
}

/** Gives the function that reads the items of every level that needs no loading. Read with no rows, it lets go of them. */
function createReader(level: Level): (own: Row[]) => Entry[] {
  /** The submenus that have been read, by their row. */
  let lists = new Map<Row, RowList>();
  const actionsIn = (rows: Row[]): Row[] =>
    rows
      .filter((row) => row.isItem)
      .flatMap((row) => (row.alternate?.isVisible === true ? [row, row.alternate] : row));
  return (own) => {
    const stale = lists;
    lists = new Map();
    const below = (row: Row): Row[] => {
      const known = stale.get(row);
      const isCurrent = !!known && known.sources[0].source === row.item.children;
      if (isCurrent) stale.delete(row);
      const list = isCurrent ? known : level.rowList.below(row, row.source.list.settings);
      lists.set(row, list);
      list.update();
      return actionsIn(list.rows);
    };
    const rows = [
      ...walk(actionsIn(own), (row) => row.hasChildren && row.read().enabled && keyOfSubmenu(row), below),
    ];
    for (const list of stale.values()) list.stop();
    const paths = new Map<Row | undefined, string>();
    return rows.map((row) => {
      const { parent, item } = row;
      if (!paths.has(parent)) paths.set(parent, fold(pathOf(parent, level)));
      const text = fold(level.cursor.textOf(row));
      const keywords = item.keywords ? fold(`${valueOf(row, 'keywords') ?? ''} `) : '';
      const more = keywords + paths.get(parent);
      return { row, text, all: more ? `${text} ${more}` : text };
    });
  };
}

/** The rows that hold all the words: first those whose text starts with them, then those whose text has them. */
function matchesOf(entries: Entry[], words: string[]): Row[] {
  const start = words.join(' ');
  const has = (text: string): boolean => words.every((word) => text.includes(word));
  const atStart: Row[] = [];
  const inText: Row[] = [];
  const elsewhere: Row[] = [];
  for (const { row, text, all } of entries) {
    if (!has(all)) continue;
    if (text.startsWith(start)) atStart.push(row);
    else if (has(text)) inText.push(row);
    else elsewhere.push(row);
  }
  return atStart.concat(inText, elsewhere);
}
