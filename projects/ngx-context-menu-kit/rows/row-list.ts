import {
  applyOptions,
  type ContextMenuOptions,
  type ItemContext,
  type MenuDefinition,
  type Settings,
} from 'ngx-context-menu-kit/private/front';
import {
  attempt,
  FAILED,
  type InlineSection,
  isSection,
  peekMenu,
  PENDING,
  stepsOf,
} from 'ngx-context-menu-kit/private/items';
import { Row, STATUS_CLASS } from './row';
import { SourceRows } from './source-rows';
import { type Words, wordsOf } from './words';

/** For each row, the rows of its section, and the list of its submenu where that is kept. */
const sections = /* @__PURE__ */ new WeakMap<Row, SourceRows>();
const keptLists = /* @__PURE__ */ new WeakMap<Row, RowList>();

/** The visible rows of one level, and the settings that it shows them with. */
export class RowList {
  readonly sources: readonly SourceRows[];
  rows: Row[] = [];
  settings: Settings;
  /** Set by `arrange()`. */
  words!: Words;
  isEmpty = false;
  isLoading = false;
  /** The row above all others, if the option `heading` gives any text. */
  heading?: Row;
  readonly #base: Settings;
  #overrides?: ContextMenuOptions | null;

  /** A menu's own options go over `base` and under `overrides`. A submenu's source is its parent's `children`. */
  constructor(
    contexts: readonly ItemContext[],
    base: Settings,
    overrides?: ContextMenuOptions | null,
    parent?: Row,
  ) {
    this.sources = contexts.map(
      (context) => new SourceRows(parent ? parent.item.children : context.source, context, this, parent),
    );
    this.#base = base;
    this.#overrides = overrides;
    this.settings = applyOptions(base, overrides);
  }

  get definition(): MenuDefinition | undefined {
    return this.sources[0].definition;
  }

  /** Whether there is no menu at all, as opposed to an empty one that `emptyText` could explain. */
  get isDisabled(): boolean {
    return this.isEmpty && !!this.definition?.disabled?.();
  }

  /** Reads the sources and which rows are visible. A wrong source is reported and shows `texts.error`. */
  update(): void {
    for (const source of this.sources) attempt(source.context, () => source.update());
    this.arrange();
  }

  /** Works out the settings and the visible rows from what the sources have given. */
  arrange(): void {
    this.settings = applyOptions(applyOptions(this.#base, this.definition?.options?.()), this.#overrides);
    this.words = wordsOf(this.settings, this.sources[0].context);
    this.isLoading = false;

    const rows = collapseSeparators(
      this.sources.flatMap((source) => [source.extraRow('before'), ...this.#visibleRows(source)]),
    );
    this.isEmpty = !rows.length;
    if (this.isEmpty) rows.push(this.statusRow(this.words.empty));
    this.heading = this.#readHeading();
    if (this.heading) rows.unshift(this.heading);
    this.rows = rows;
  }

  /** The list of a row's submenu. Read it before use. */
  below(row: Row, settings = this.settings): RowList {
    return keptLists.get(row) ?? new RowList([row.context], settings, row.item.childOptions, row);
  }

  /** The same, but followed for as long as the row is. */
  keepBelow(row: Row): RowList {
    const list = this.below(row, row.source.list.settings);
    const [source] = list.sources;
    keptLists.set(row, list);
    row.submenu = source;
    source.followChildren();
    return list;
  }

  /** A list that can stand in for this one, with the same records, parent and settings. */
  twin(): RowList {
    const [host] = this.sources;
    const list = new RowList([host.context], this.settings, null, host.parent);
    list.sources[0].host = host;
    return list;
  }

  /** Lays a feature's options over all others. */
  impose(options: ContextMenuOptions): void {
    this.#overrides = { ...this.#overrides, ...options };
    this.settings = applyOptions(this.settings, options);
  }

  /** A disabled item of our own, which a screen reader can reach and read. */
  statusRow(text: string, source = this.sources[0]): Row {
    const row = source.extraRow('status');
    row.item = { text, enabled: false, class: STATUS_CLASS };
    return row;
  }

  stop(): void {
    for (const source of this.sources) if (source.parent?.submenu !== source) source.stop();
  }

  /** Whether a row leads to a shared menu in which there is nothing for these records. */
  #leadsNowhere(row: Row): boolean {
    const { children } = row.item;
    if (!children || !row.isAction || !peekMenu(children, row.context)?.isShared) return false;
    const isInsideItself = stepsOf(row.parent).some(({ item }) => item.children === children);
    if (isInsideItself) return false;
    const list = this.keepBelow(row);
    list.update();
    return list.isEmpty;
  }

  #visibleRows(source: SourceRows): Row[] {
    let hasPendingRow = false;
    const visible = source.rows.filter((row) => {
      const { isVisible } = row;
      hasPendingRow ||= isVisible === PENDING;
      return isVisible === true && !this.#leadsNowhere(row);
    });
    source.definition?.shown?.(visible.map((row) => row.item));
    const rows = visible.some(({ item }) => isSection(item))
      ? visible.flatMap((row) => (isSection(row.item) ? this.#sectionRows(row) : row))
      : visible;
    const status = source.status ?? (hasPendingRow && rows.every(isSeparator) ? PENDING : undefined);
    if (!status) return rows;
    this.isLoading ||= status === PENDING && this.sources.includes(source);
    return [this.statusRow(this.words[status === FAILED ? 'error' : 'loading'], source)];
  }

  /** The section's own row is its header. */
  #sectionRows(row: Row): Row[] {
    const { item, context } = row;
    const section = sections.get(row) ?? new SourceRows(item.children, context, this, row);
    sections.set(row, section);
    row.section = section;
    section.followChildren();
    attempt(context, () => section.update());
    // Its items go by its state, also where it is not drawn.
    row.read();
    const rows = this.#visibleRows(section);
    if ((item as InlineSection).isInline) return rows;
    if (rows.every(isSeparator)) return [];
    return [section.extraRow('before'), row, ...collapseSeparators(rows), section.extraRow('after')];
  }

  #readHeading(): Row | undefined {
    const [source] = this.sources;
    const text = this.settings.heading;
    if (!text || source.parent) return undefined;
    const row = source.extraRow('heading');
    // It names the menu, and not a group in it.
    const attributes = { role: null, 'aria-label': null, 'aria-owns': null };
    row.item = { type: 'header', text, class: 'ngx-contextmenu-heading', attributes };
    return row.read().text ? row : undefined;
  }
}

const isSeparator = (row: Row): boolean => row.type === 'separator';

function collapseSeparators(rows: Row[]): Row[] {
  const kept = rows.filter((row, index) => !isSeparator(row) || (index > 0 && !isSeparator(rows[index - 1])));
  if (kept.length && isSeparator(kept[kept.length - 1])) kept.pop();
  return kept;
}
