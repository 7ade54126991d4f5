import {
  applyOptions,
  type ContextMenuOptions,
  type MenuDefinition,
  sameList,
  type Settings,
} from 'ngx-context-menu-kit/front';
import { attempt, FAILED, PENDING } from './async-value';
import { Row } from './row';
import { SourceRows, SEPARATOR } from './source-rows';

/** Shows other rows in place of a list's own, as search does. */
export interface RowView {
  rows(own: Row[]): Row[];
  /** The list that one of those rows comes from. */
  homeOf(row: Row): RowList | undefined;
  /** What to say when there are none. */
  readonly emptyText: string;
}

/** The rows that one panel shows, and the settings that it shows them with. */
export class RowList {
  rows: Row[] = [];
  settings: Settings;
  isEmpty = false;
  isLoading = false;
  view?: RowView;
  readonly #extraRows = new Map<string, Row>();
  readonly #base: Settings;
  #overrides?: ContextMenuOptions | null;

  /** A menu's own options go over `base` and under `overrides`. */
  constructor(
    readonly sources: readonly SourceRows[],
    base: Settings,
    overrides?: ContextMenuOptions | null,
  ) {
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

  /** Reads the sources and which rows are visible. A wrong source is reported and shows `errorText`. */
  update(): void {
    for (const section of this.sources) attempt(section.scope, () => section.update());
    this.arrange();
  }

  /** Works out the settings and the visible rows from what the sources have read. */
  arrange(): void {
    this.settings = applyOptions(applyOptions(this.#base, this.definition?.options?.()), this.#overrides);
    this.isLoading = false;

    const own = collapseSeparators(
      this.sources.flatMap((section, index) => [
        this.#extraRow(`separator ${index}`, section),
        ...this.#visibleRows(section, index),
      ]),
    );
    this.isEmpty = !own.length;
    const view = this.isEmpty ? undefined : this.view;
    const rows = view?.rows(own) ?? own;
    if (!rows.length)
      rows.push(this.#extraRow('status 0', this.sources[0], (view ?? this.settings).emptyText ?? 'Empty'));
    if (!sameList(rows, this.rows)) this.rows = rows;
  }

  /** The list of a row's submenu, not yet read. */
  below({ item, scope }: Row): RowList {
    return new RowList([new SourceRows(item.children, scope)], this.settings, item.childOptions);
  }

  /** Lays a feature's options over all others. */
  impose(options: ContextMenuOptions): void {
    this.#overrides = { ...this.#overrides, ...options };
    this.settings = applyOptions(this.settings, options);
  }

  stop(): void {
    for (const section of this.sources) section.stop();
  }

  #visibleRows(section: SourceRows, index: number): Row[] {
    let hasPendingRow = false;
    const rows = section.rows.filter((row) => {
      const visibility = row.survey();
      hasPendingRow ||= visibility === PENDING;
      return visibility === true;
    });
    section.definition?.shown?.(rows.map((row) => row.item));

    const status = section.status ?? (hasPendingRow && rows.every(isSeparator) ? PENDING : undefined);
    if (!status) return rows;
    this.isLoading ||= status === PENDING;
    return [
      this.#extraRow(
        `status ${index}`,
        section,
        this.settings[status === FAILED ? 'errorText' : 'loadingText'],
      ),
    ];
  }

  /** A row of our own: a separator, or with text a disabled item, which a screen reader can reach and read. */
  #extraRow(key: string, { scope }: SourceRows, text?: string): Row {
    const row = this.#extraRows.get(key) ?? new Row(SEPARATOR, scope);
    if (text !== undefined) row.item = { text, enabled: false, class: 'ngx-contextmenu-status' };
    row.survey();
    this.#extraRows.set(key, row);
    return row;
  }
}

const isSeparator = (row: Row): boolean => row.type === 'separator';

function collapseSeparators(rows: Row[]): Row[] {
  const kept = rows.filter((row, index) => !isSeparator(row) || (index > 0 && !isSeparator(rows[index - 1])));
  if (kept.length && isSeparator(kept[kept.length - 1])) kept.pop();
  return kept;
}
