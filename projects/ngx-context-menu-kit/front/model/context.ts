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
  successor(): ItemContext | undefined;
  /** Gives the function that tells whether a record is one of these. */
  matcherOf(records: readonly unknown[]): (record: unknown) => boolean;
}

/** A subject and its surroundings: what a source and its items are read against. Inherited items have their own. */
export interface ItemContext {
  /** What the trigger or the call gave as its menu. */
  readonly source: unknown;
  subject: unknown;
  /** Whether a subject was given, even as `undefined`. Only a context with none stands for the selection. */
  readonly hasSubject?: boolean;
  readonly trigger?: Element;
  readonly injector: Injector;
  /** The trigger's or the call's own. */
  readonly options?: ContextMenuOptions | null;
  /** Reads the trigger's bindings as they are now. */
  latest?(): ItemContext;
  // The rest is added by whatever reads the items.
  /** The records that the items are about. It is another array whenever one of them is replaced. */
  subjects?: unknown[];
  records?: RecordsFollower;
  /** Counts the times that the app's plain fields may have changed. Its functions are called once for each. */
  look?: number;
  /** The event that asked for them. */
  readonly event?: Event;
  readonly menu?: ContextMenuRef;
  readonly features?: Features;
  /** What the app's functions get of all this. */
  shared?: ContextMenuContext;
  /** Takes an error of the app's. Without it, the error is thrown to the caller. */
  readonly report?: (error: unknown) => void;
  /** Asks for the items to be read again. */
  changed?(): void;
}
