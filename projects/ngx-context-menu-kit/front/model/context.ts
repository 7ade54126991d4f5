import type { Injector } from '@angular/core';
import type { ContextMenuRef } from './events';
import type { Features } from './feature';
import type { ContextMenuContext } from './item';
import type { ContextMenuOptions } from './options';

/** What items are about: no record, the subject alone, or the selected records. */
export type RecordsKind = 'none' | 'subject' | 'selection';

/** Keeps the `subject` and `subjects` of a context current. */
export interface RecordsFollower {
  readonly kind: RecordsKind;
  /** Whether the option `selection` is given, and so `appliesTo` counts. */
  readonly hasSelection: boolean;
  /** Whether the subject has left the selection. Nothing may run for the others then. */
  readonly hasLostSubject: boolean;
  /** Drops the records that have left the selection, and replaces the others by their newest copies. */
  refresh(): void;
  /** The trigger's bindings, if it has come to hold a record that may or may not be a copy of the subject. */
  successor(): Asked | undefined;
  /** Gives the function that tells whether a record is one of these. */
  matcherOf(records: readonly unknown[]): (record: unknown) => boolean;
  /** Whether the later records are the earlier ones, in the same order, though some may be newer copies. */
  areCopies(earlier: CurrentRecords, later: CurrentRecords): boolean;
}

/** What a trigger or a call asks for. */
export interface Asked {
  /** What it gave as its menu. */
  readonly source: unknown;
  readonly subject: unknown;
  /** Whether a subject was given, even as `undefined`. Only a request with none stands for the selection. */
  readonly hasSubject?: boolean;
  readonly trigger?: Element;
  readonly injector: Injector;
  /** The trigger's or the call's own. */
  readonly options?: ContextMenuOptions | null;
  /** Reads the trigger's bindings as they are now. */
  latest?(): Asked;
}

/** The records that items are about. Only `records` changes them, or a toolbar for its own. */
export interface CurrentRecords {
  subject: unknown;
  /** It is another array whenever one of them is replaced or leaves. */
  subjects?: unknown[];
  records?: RecordsFollower;
}

/** What the menu, toolbar or key that reads the items provides for them. */
export interface Environment {
  /** The event that asked for them. */
  readonly event?: Event;
  readonly menu?: ContextMenuRef;
  readonly features?: Features;
  /** Counts the times that the app's plain fields may have changed. Its functions are called once for each. */
  look?: number;
  /** What the app's functions get as their second argument. */
  shared?: ContextMenuContext;
  /** Takes an error of the app's. Without it, the error is thrown to the caller. */
  readonly report?: (error: unknown) => void;
  /** Asks for the items to be read again. */
  changed?(): void;
}

/** What a source and its items are read against. The front knows only `Asked`. Inherited items have their own. */
export interface ItemContext extends Omit<Asked, 'subject'>, CurrentRecords, Environment {}
