import {
  type ContextMenuEntry,
  type ContextMenuItem,
  type IContextMenuClickEvent,
  isString,
  type ItemContext,
  type MenuDefinition,
  menuError,
  sameList,
  validateEntry,
} from 'ngx-context-menu-kit/front';
import { FAILED, PENDING } from 'ngx-context-menu-kit/items';
import { Row } from './row';
import type { RowList } from './row-list';
import { SourceReader } from './source-reader';

const MAX_ENTRIES = 20_000;
export const SEPARATOR: ContextMenuItem = { type: 'separator' };

/** The rows of one source. A level has one, and one more for each trigger that it inherits from. */
export class SourceRows {
  rows: Row[] = [];
  status?: typeof PENDING | typeof FAILED;
  definition?: MenuDefinition;
  #entries: readonly ContextMenuEntry[] = [];
  #reader?: SourceReader;
  #release?: () => void;
  #opening?: IContextMenuClickEvent;

  constructor(
    readonly source: unknown,
    readonly context: ItemContext,
    readonly list: RowList,
    /** The row that these are the children of. */
    readonly parent?: Row,
  ) {
    this.restart();
  }

  /** Throws for a wrong source or entry, and is failed from then on. */
  update(): void {
    try {
      const found = this.#reader?.read() ?? FAILED;
      const isMenu = found !== PENDING && found !== FAILED;
      this.status = isMenu ? undefined : found;
      this.#use(isMenu ? found : undefined);
      this.#setEntries(isMenu && !found.disabled?.() ? found.entries() : []);
    } catch (error) {
      this.stop();
      this.status = FAILED;
      throw error;
    }
  }

  /** Tells the menu that it is on screen. One that is still pending is told when it arrives. */
  reportOpened(event: Event | undefined, anchorElement: Element | null | undefined): void {
    this.#opening = { item: this.context.subject, event, anchorElement };
    this.definition?.opened?.(this.#opening);
  }

  /** Has the next update run the source and the items' functions afresh. */
  restart(): void {
    this.#reader?.stop();
    this.#reader = new SourceReader(this.source, this.context);
    for (const row of this.rows) row.stop();
  }

  stop(): void {
    this.#reader?.stop();
    this.#reader = undefined;
    this.#setEntries([]);
    this.#use(undefined);
  }

  #use(definition: MenuDefinition | undefined): void {
    if (definition === this.definition) return;
    this.#release?.();
    this.definition = definition;
    this.#release = definition?.use?.({ item: this.context.subject, event: this.context.event });
    if (this.#opening) definition?.opened?.(this.#opening);
  }

  #setEntries(entries: readonly ContextMenuEntry[]): void {
    if (entries.length > MAX_ENTRIES) {
      throw menuError(
        `A menu takes at most 20,000 entries in a level, but got ${entries.length}. Split it into submenus.`,
      );
    }
    if (sameList(entries, this.#entries)) return;
    const items = entries.map((entry) => (entry === null ? SEPARATOR : entry)).filter((entry) => !!entry);
    if (typeof ngDevMode === 'undefined' || ngDevMode) items.forEach(validateEntry);
    this.#entries = [...entries];
    this.rows = this.#reuseRows(items);
  }

  /** A row outlives its item when a like one replaces it, so that the highlight, focus and submenu stay. */
  #reuseRows(items: ContextMenuItem[]): Row[] {
    const rows: (Row | undefined)[] = [];
    const spare = new Set(this.rows);
    for (const keyOf of [(item: ContextMenuItem) => item, likeness]) {
      if (!spare.size) break;
      const byKey = new Map<unknown, Row[]>();
      for (const row of [...spare].reverse()) {
        const key = keyOf(row.item);
        if (!byKey.get(key)?.push(row)) byKey.set(key, [row]);
      }
      items.forEach((item, index) => {
        const row = (rows[index] ??= byKey.get(keyOf(item))?.pop());
        if (!row || !spare.delete(row) || row.item === item) return;
        row.stop();
        row.item = item;
      });
    }
    for (const row of spare) row.stop();
    return items.map((item, index) => rows[index] ?? new Row(item, this));
  }
}

function likeness(item: ContextMenuItem): unknown {
  return item.id ?? (isString(item.text) ? item.text : item);
}
