import type { Injector } from '@angular/core';
import type { ContextMenuRef } from './events';
import type { Features } from './feature';
import type { ContextMenuContext } from './item';
import type { ContextMenuOptions } from './options';

/** A subject and its surroundings: what a source and its items are read against. Inherited items have their own. */
export interface ItemContext {
  /** What the trigger or the call gave as its menu. */
  readonly source: unknown;
  subject: unknown;
  readonly trigger?: Element;
  readonly injector: Injector;
  /** The trigger's or the call's own. */
  readonly options?: ContextMenuOptions | null;
  /** Reads the trigger's bindings as they are now. */
  latest?(): ItemContext;
  // The rest is added by whatever reads the items.
  /** The records that the items are about. It is another array whenever one of them is replaced. */
  subjects?: unknown[];
  /** Set where there is a `selection`, and so `appliesTo` counts. Tells whether a record is among `subjects`. */
  covers?: (record: unknown) => boolean;
  /** Replaces each record by its newest copy. */
  refresh?(): void;
  /** Source functions are called again when this changes. */
  revision?: unknown;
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
