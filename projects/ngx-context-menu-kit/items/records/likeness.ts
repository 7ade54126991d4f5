import type { ContextMenuOptions, ContextMenuSelection } from 'ngx-context-menu-kit/private/front';

type Comparison = (first: unknown, second: unknown) => boolean;

/** A toolbar settles its records at every look, and is to warn only once. */
const sharedKeyGivers = /* @__PURE__ */ new WeakSet<object>();

/** What makes two records the same: being one object, else `subjectKey`, else a `SelectionModel`'s `compareWith`. */
export class Likeness {
  readonly #subjectKey?: ContextMenuOptions['subjectKey'];
  readonly #compare?: Comparison;

  constructor(subjectKey: ContextMenuOptions['subjectKey'], selection: ContextMenuSelection) {
    this.#subjectKey = subjectKey;
    this.#compare = subjectKey ? undefined : (selection as { compareWith?: Comparison }).compareWith;
  }

  /** Whether a copy of a record can be told from another record. */
  get knowsCopies(): boolean {
    return !!(this.#subjectKey ?? this.#compare);
  }

  isSame(first: unknown, second: unknown): boolean {
    return this.#keyOf(first) === this.#keyOf(second) || !!this.#compare?.(first, second);
  }

  /** Gives the function that lists those of `records` that are a given record: itself if it is there, else its copies. */
  searchIn(records: readonly unknown[]): (record: unknown) => unknown[] {
    const own = new Set(records);
    const byKey = this.#subjectKey && this.#groupByKey(own);
    return (record) => {
      if (own.has(record)) return [record];
      if (byKey) return byKey.get(this.#keyOf(record)) ?? [];
      return this.#compare ? records.filter((other) => this.#compare?.(other, record)) : [];
    };
  }

  /** Unsaved records have no id yet, and must not pass for each other. */
  #keyOf(record: unknown): unknown {
    return this.#subjectKey?.(record) ?? record;
  }

  #groupByKey(records: Iterable<unknown>): Map<unknown, unknown[]> {
    const groups = new Map<unknown, unknown[]>();
    for (const record of records) {
      const key = this.#keyOf(record);
      const group = groups.get(key);
      if (group) this.#warnOfShared(key);
      if (group) group.push(record);
      else groups.set(key, [record]);
    }
    return groups;
  }

  #warnOfShared(key: unknown): void {
    const subjectKey = this.#subjectKey;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && subjectKey && !sharedKeyGivers.has(subjectKey)) {
      sharedKeyGivers.add(subjectKey);
      console.warn(
        `ngx-context-menu-kit: "subjectKey" gives "${String(key)}" for two records, so neither is replaced by a newer copy. Give a key that is unique, such as an id.`,
      );
    }
  }
}
