import {
  type ContextMenuEntry,
  type ContextMenuItem,
  type IContextMenuClickEvent,
  type ItemContext,
  type MenuDefinition,
  menuError,
  sameList,
  validateEntry,
} from 'ngx-context-menu-kit/private/front';
import {
  alternateItemOf,
  attempt,
  FAILED,
  type Inquiry,
  isAlike,
  PENDING,
  type Verdict,
  within,
} from 'ngx-context-menu-kit/private/items';
import { hasLikeness, rowsToReuse } from './reuse-rows';
import { Row } from './row';
import type { Branch, ListSettings, RowSource } from './row-source';
import { SourceReader } from './source-reader';
import { validateSection } from './validate-section';

const MAX_ENTRIES = 20_000;
const SEPARATOR: ContextMenuItem = { type: 'separator' };

/** The rows of one source. A level has one, and one more for each section and each trigger that it inherits from. */
export class SourceRows implements RowSource<Row>, Branch<Row> {
  rows: Row[] = [];
  status?: typeof PENDING | typeof FAILED;
  definition?: MenuDefinition;
  /** For the matches of a search: the source of the level that they are shown in. */
  host?: SourceRows;
  #entries: readonly ContextMenuEntry[] = [];
  #reader?: SourceReader;
  #release?: () => void;
  #opening?: IContextMenuClickEvent;
  #subjects: unknown;
  #parentItem?: ContextMenuItem;
  readonly #extraRows = new Map<string, Row>();

  constructor(
    public source: unknown,
    readonly context: ItemContext,
    readonly list: ListSettings,
    /** The row that these are the children of. */
    readonly parent?: Row,
  ) {
    this.#parentItem = parent?.item;
    this.restart();
  }

  /** Whether its menu had to be waited for, or searched for. */
  get isLoaded(): boolean {
    return !!this.host || !!this.#reader?.isLate;
  }

  /** Throws for a wrong source or entry, and is failed from then on. */
  update(inquiry?: Inquiry): void {
    try {
      this.#followParent();
      const menu = this.#readMenu(inquiry);
      this.#use(menu);
      const isClosed = menu?.disabled?.() || this.#isHostClosed();
      this.#setEntries(menu && !isClosed ? menu.entries() : []);
      for (const row of this.rows) this.#followAlternate(row);
    } catch (error) {
      this.stop();
      this.status = FAILED;
      throw error;
    }
  }

  /** Whether a row is still listed, by an answer that is current. */
  confirm(row: Row, inquiry: Inquiry): Verdict {
    // Asking afresh may make every item anew, and one that nothing tells from the others would be lost.
    const isSafeToAsk = !inquiry.asksAfresh || hasLikeness(row.item);
    attempt(this.context, () => this.update(isSafeToAsk ? inquiry : undefined));
    if (!this.rows.includes(row)) return false;
    return this.#reader?.isBehind ? PENDING : true;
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

  /** Follows the parent's `children`, which a binding or a builder may have set. */
  followChildren(): void {
    this.#followParent();
    this.follow(this.parent?.item.children);
  }

  /** Takes another source. Rows that it has in common with the old one stay. */
  follow(source: unknown): void {
    if (source === this.source) return;
    this.source = source;
    this.#parentItem = this.parent?.item;
    this.#reader?.stop();
    this.#reader = new SourceReader(source, this.context);
  }

  /** Has the next update run the source and the items' functions afresh. */
  restart(): void {
    this.#reader?.stop();
    this.#reader = new SourceReader(this.source, this.context);
    for (const row of this.rows) {
      row.forget();
      row.section?.restart();
      row.submenu?.restart();
    }
  }

  stop(): void {
    this.#reader?.stop();
    this.#reader = undefined;
    this.#setEntries([]);
    this.#use(undefined);
    for (const row of this.#extraRows.values()) row.forget();
  }

  /** A level that only searches has no source of its own, which is not the same as a disabled `<context-menu>`. */
  #isHostClosed(): boolean {
    const menu = this.host?.definition;
    return !!menu?.element && !!(menu.disabled?.() || menu.isDestroyed);
  }

  /** A parent that has been made anew may have other children. */
  #followParent(): void {
    const { parent } = this;
    if (!parent || this.host || parent.item === this.#parentItem) return;
    this.#parentItem = parent.item;
    if (parent.isLoaded || !this.#reader) return this.follow(parent.item.children);
    this.source = parent.item.children;
    this.#reader.source = this.source;
  }

  /** Gives the menu, or else sets `status` to why there is none. */
  #readMenu(inquiry: Inquiry | undefined): MenuDefinition | undefined {
    const found = this.#reader?.read(inquiry) ?? FAILED;
    const isMenu = found !== PENDING && found !== FAILED;
    const menu = isMenu ? within(found, this.host?.definition ?? this.parent?.menu) : undefined;
    if (this.#reader) validateSection(this.parent, this.source, menu);
    this.status = isMenu ? undefined : found;
    return menu;
  }

  /** A `<context-menu>` is told again when a record has been replaced. */
  #use(definition: MenuDefinition | undefined): void {
    const { subject, subjects, event } = this.context;
    const isNew = definition !== this.definition;
    if (!isNew && subjects === this.#subjects) return;
    this.#release?.();
    this.definition = definition;
    this.#subjects = subjects;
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

  /** An input or a builder may set it while the entries stay. Its row outlives it as any other does. */
  #followAlternate(first: Row): void {
    const item = alternateItemOf(first);
    const row = first.alternate;
    if (item === row?.item) return;
    if (item && row && (!hasLikeness(item) || isAlike(row.item, item))) {
      row.item = item;
      return;
    }
    row?.stop();
    first.alternate = item && new Row(item, this, first);
  }

  #reuseRows(items: ContextMenuItem[]): Row[] {
    const reused = rowsToReuse(this.rows, items);
    const staying = new Set(reused);
    for (const row of this.rows) if (!staying.has(row)) row.stop();
    return items.map((item, index) => {
      const row = reused[index] ?? new Row(item, this);
      // What has been loaded is news. What a function has only made anew keeps its answers, as outdated ones, since
      // asking them from the start could bring about the change that runs the function again.
      if (row.item !== item && this.isLoaded) row.forget();
      row.item = item;
      return row;
    });
  }
}
