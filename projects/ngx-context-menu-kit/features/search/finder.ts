import type { Level, Row, RowList } from 'ngx-context-menu-kit/engine';
import { menuAtHand } from '../shared/at-hand';
import { fold } from './fold';

interface Entry {
  row: Row;
  /** Folded. */
  text: string;
  home: RowList;
}

/** Puts the items of every level that hold the typed words in place of the root's own rows. */
export class Finder {
  words: string[] = [];
  count = 0;
  /** While it is set, the items are not read again: only the words have changed. */
  isKeystroke = false;
  #entries?: Entry[];
  /** The submenus that have been read, by their row. */
  #lists = new Map<Row, RowList>();
  /** What a component shows can be read only while it is drawn. */
  readonly #drawnTexts = new WeakMap<Row, string>();
  readonly #root: Level;

  constructor(root: Level) {
    this.#root = root;
  }

  get emptyText(): string {
    return this.#root.settings.noMatchText ?? 'No matches';
  }

  rows(own: Row[]): Row[] {
    const { words } = this;
    if (!words.length) {
      this.stop();
      return own;
    }
    const entries = (this.isKeystroke && this.#entries) || this.#read(own);
    const start = words.join(' ');
    const first: Row[] = [];
    const others: Row[] = [];
    for (const { row, text } of entries)
      if (words.every((word) => text.includes(word))) (text.startsWith(start) ? first : others).push(row);
    this.count = first.length + others.length;
    return first.concat(others);
  }

  homeOf(row: Row): RowList | undefined {
    return this.#entries?.find((entry) => entry.row === row)?.home;
  }

  stop(): void {
    for (const list of this.#lists.values()) list.stop();
    this.#lists.clear();
    this.#entries = undefined;
  }

  #read(own: Row[]): Entry[] {
    const { cursor, rowList } = this.#root;
    const entries: Entry[] = [];
    const stale = this.#lists;
    this.#lists = new Map();

    const visit = (home: RowList, rows: Row[], path: string[], sources: unknown[]): void => {
      const amend = path.length ? describeAs(path.join(' › ')) : undefined;
      for (const row of rows) {
        const { children, content, class: className } = row.item;
        if (!row.isAction || className === 'ngx-contextmenu-status') continue;
        row.amend = amend;
        const text = cursor.textOf(row) || (this.#drawnTexts.get(row) ?? '');
        if (content) this.#drawnTexts.set(row, text);
        entries.push({ row, text: fold(text), home });
        // A submenu may contain itself.
        if (!children || sources.includes(children) || !menuAtHand(children, row.scope)) continue;
        if (!row.read(home.settings).enabled) continue;
        let list = stale.get(row);
        if (list?.sections[0].source === children) stale.delete(row);
        else list = home.below(row);
        this.#lists.set(row, list);
        list.update();
        visit(list, list.rows, [...path, text], [...sources, children]);
      }
    };
    visit(rowList, own, [], [rowList.sections[0].source]);
    for (const list of stale.values()) list.stop();
    // The engine's own pass must read these too, to hear of the signals in them.
    if (this.isKeystroke && this.#lists.size) own[0].scope.changed();
    return (this.#entries = entries);
  }
}

function describeAs(path: string): Row['amend'] {
  return (state) => (state.description = state.description ? `${path} · ${state.description}` : path);
}
