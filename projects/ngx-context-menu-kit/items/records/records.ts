import {
  type Asked,
  type ContextMenuOptions,
  type CurrentRecords,
  listOf,
  type RecordsFollower,
  type RecordsKind,
  sameList,
} from 'ngx-context-menu-kit/private/front';
import { Likeness } from './likeness';
import { readSelection, recordsIn, refuseIds } from './selection';

/** What a trigger or a call has bound at one moment. */
export interface Bound {
  context: Asked;
  options: ContextMenuOptions;
}

/** A menu is about the row that was clicked, unless that is selected. A key is about the selection, if there is one. */
export type Aim = 'row' | 'selection';

/** Settles which records a context is about, and keeps them current. None is ever added. */
export class Records implements RecordsFollower {
  readonly kind: RecordsKind;
  readonly hasSelection: boolean;
  hasLostSubject = false;
  readonly #context: CurrentRecords;
  readonly #readBound: () => Bound;
  readonly #likeness: Likeness;
  /** The selection and the trigger's subject as they were last seen. */
  #selected: unknown[];
  #own: unknown;

  /** Sets the context's `subject` and `subjects`. Throws for a wrong `selection`. */
  constructor(context: CurrentRecords, bound: Bound, readBound: () => Bound, aim: Aim) {
    const { selection, subjectKey } = bound.options;
    const { subject, hasSubject } = bound.context;
    const chosen = readSelection(selection);
    this.#context = context;
    this.#readBound = readBound;
    this.#likeness = new Likeness(subjectKey, chosen);
    this.#selected = recordsIn(chosen);
    this.#own = subject;
    this.hasSelection = !!selection;

    const isGiven = hasSubject || subject !== undefined;
    const selected = isGiven ? this.#selectionFor(subject, aim) : [...this.#selected];
    if (selected.length) {
      this.kind = 'selection';
      context.subjects = selected;
      context.subject = selected.includes(subject) ? subject : selected[0];
    } else {
      context.subjects = listOf(subject);
      context.subject = subject;
      this.kind = context.subjects.length ? 'subject' : 'none';
    }
  }

  matcherOf(records: readonly unknown[]): (record: unknown) => boolean {
    const search = this.#likeness.searchIn(records);
    return (record) => search(record).length > 0;
  }

  areCopies(earlier: CurrentRecords, later: CurrentRecords): boolean {
    const likeness = this.#likeness;
    if (!likeness.knowsCopies || this.kind === 'none') return false;
    const before = [...listOf(earlier.subject), ...(earlier.subjects ?? [])];
    const now = [...listOf(later.subject), ...(later.subjects ?? [])];
    return (
      now.length === before.length && now.every((record, index) => likeness.isSame(record, before[index]))
    );
  }

  refresh(): void {
    const follows = this.kind === 'selection' || (this.kind === 'subject' && this.#likeness.knowsCopies);
    if (!follows) return;
    try {
      this.#followSelection();
      // Last, since the trigger's own copy is the one that the person sees.
      if (this.#likeness.knowsCopies) this.#followSubject();
    } catch {
      // `subjectFor` may throw for a row whose record has gone. The last copies stay.
    }
  }

  successor(): Asked | undefined {
    try {
      const { context } = this.#readBound();
      const [held] = listOf(context.subject);
      const { subject, subjects = [] } = this.#context;
      if (held === undefined || this.kind === 'none' || subjects.includes(held)) return undefined;
      if (this.#likeness.knowsCopies) return undefined;
      // A key may be about the selection, and so not about this row at all.
      return subject === this.#own ? context : undefined;
    } catch {
      return undefined;
    }
  }

  /** The selected records if the items are about them, with the row's own copy in place of the selection's. */
  #selectionFor(subject: unknown, aim: Aim): unknown[] {
    const selected = this.#selected;
    if (!listOf(subject).length) return [];
    refuseIds(selected, subject);
    const copies = this.#likeness.searchIn(selected)(subject);
    if (copies.length === 1) return selected.map((record) => (record === copies[0] ? subject : record));
    return aim === 'selection' ? [...selected] : [];
  }

  #readSelected(): unknown[] {
    return recordsIn(readSelection(this.#readBound().options.selection));
  }

  #followSelection(): void {
    const before = this.#selected;
    const selected = this.#readSelected();
    if (sameList(selected, before)) return;
    this.#selected = selected;
    const isRemade = !sameList(selected, this.#readSelected());
    if (this.kind === 'selection') this.#dropLeavers(selected, before, isRemade);
    const known = new Set(before);
    this.#takeCopies(selected, (copy) => !known.has(copy), isRemade);
  }

  #followSubject(): void {
    const { subject } = this.#readBound().context;
    if (subject === this.#own) return;
    this.#own = subject;
    const isRemade = subject !== this.#readBound().context.subject;
    this.#takeCopies(listOf(subject), () => true, isRemade);
  }

  #dropLeavers(selected: unknown[], before: unknown[], isRemade: boolean): void {
    const context = this.#context;
    const { subject, subjects = [] } = context;
    // Copies that are made at every look and have no key can only be counted.
    if (isRemade && !this.#likeness.knowsCopies) {
      this.hasLostSubject ||= selected.length < before.length;
      return;
    }
    const stays = this.#stayersIn(selected, before);
    this.hasLostSubject ||= !stays(subject);
    const staying = subjects.filter(stays);
    if (!this.hasLostSubject && staying.length < subjects.length) context.subjects = staying;
  }

  /** A record whose key is shared does not stay on the strength of its namesake. */
  #stayersIn(selected: unknown[], before: unknown[]): (record: unknown) => boolean {
    const search = this.#likeness.searchIn(selected);
    const known = new Set(before);
    const wasOtherRecord = (record: unknown, copy: unknown): boolean => known.has(record) && known.has(copy);
    return (record) => search(record).some((copy) => copy === record || !wasOtherRecord(record, copy));
  }

  #takeCopies(copies: unknown[], isNew: (copy: unknown) => boolean, isRemade: boolean): void {
    const context = this.#context;
    const { subject, subjects = [] } = context;
    const search = this.#likeness.searchIn(copies);
    const found = subjects.map(search);
    const claims = countClaims(found);
    const newest = subjects.map((record, index) => {
      const [copy, ...namesakes] = found[index];
      const isClear = found[index].length > 0 && !namesakes.length && claims.get(copy) === 1;
      return isClear && isNew(copy) ? copy : record;
    });
    if (sameList(newest, subjects)) return;
    context.subject = newest[subjects.indexOf(subject)];
    // Another array would be other records, and start every question again before its answer came.
    if (isRemade) Object.assign(subjects, newest);
    else context.subjects = newest;
  }
}

/** For each copy, how many records it may be a copy of. */
function countClaims(found: unknown[][]): Map<unknown, number> {
  const claims = new Map<unknown, number>();
  for (const copy of found.flat()) claims.set(copy, (claims.get(copy) ?? 0) + 1);
  return claims;
}
