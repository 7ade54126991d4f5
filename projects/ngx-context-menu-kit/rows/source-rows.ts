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
import { FAILED, isSection, PENDING } from 'ngx-context-menu-kit/items';
import { Row } from './row';
import type { RowList } from './row-list';
import { SourceReader } from './source-reader';

const MAX_ENTRIES = 20_000;
const MAX_NESTING = 16;
const SEPARATOR: ContextMenuItem = { type: 'separator' };

/** The rows of one source. A level has one, and one more for each section and each trigger that it inherits from. */
export class SourceRows {
  rows: Row[] = [];
  status?: typeof PENDING | typeof FAILED;
  definition?: MenuDefinition;
  #entries: readonly ContextMenuEntry[] = [];
  #reader?: SourceReader;
  #release?: () => void;
  #opening?: IContextMenuClickEvent;
  #subjects: unknown;
  readonly #extraRows = new Map<string, Row>();

  constructor(
    public source: unknown,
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
      if (this.#reader) this.#checkSection(found);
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

  /** A row of the library's own, which is a separator until it is given another item. */
  extraRow(key: string): Row {
    const row = this.#extraRows.get(key) ?? new Row(SEPARATOR, this);
    this.#extraRows.set(key, row);
    return row;
  }

  /** Takes another source. Rows that it has in common with the old one stay. */
  follow(source: unknown): void {
    if (source === this.source) return;
    this.source = source;
    this.#reader?.stop();
    this.#reader = new SourceReader(source, this.context);
  }

  /** Has the next update run the source and the items' functions afresh. */
  restart(): void {
    this.#reader?.stop();
    this.#reader = new SourceReader(this.source, this.context);
    for (const row of this.rows) {
      row.stop();
      row.section?.restart();
    }
  }

  stop(): void {
    this.#reader?.stop();
    this.#reader = undefined;
    this.#setEntries([]);
    this.#use(undefined);
  }

  #checkSection(found: unknown): void {
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      this.parent?.type === 'section' &&
      this.source === undefined &&
      !this.parent.menu?.isUnchecked
    )
      throw menuError('A section has no source. Give it "children", or [subMenu] in a template.');
    for (let outer = this.parent, depth = 0; outer?.type === 'section'; outer = outer.parent)
      if (outer.menu === found || ++depth > MAX_NESTING) throw menuError('A section is inside itself.');
  }

  /** A `<context-menu>` is told again when a record has been replaced. */
  #use(definition: MenuDefinition | undefined): void {
    const { subject, subjects, event } = this.context;
    const isNew = definition !== this.definition;
    if (!isNew && subjects === this.#subjects) return;
    this.#release?.();
    [this.definition, this.#subjects] = [definition, subjects];
    this.#release = definition?.use?.({ item: subject, event });
    if (isNew && this.#opening) definition?.opened?.(this.#opening);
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
    for (const row of spare) {
      row.stop();
      row.section?.stop();
      row.submenu?.stop();
    }
    return items.map((item, index) => rows[index] ?? new Row(item, this));
  }
}

function likeness(item: ContextMenuItem): unknown {
  return item.id ?? (isString(item.text) ? item.text : isSection(item) || item);
}
