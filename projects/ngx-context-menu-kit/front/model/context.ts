import type { Injector } from '@angular/core';
import type { ContextMenuRef } from './events';
import type { Features } from './feature';
import type { ContextMenuContext } from './item';

/** A subject and its surroundings: what a source and its items are read against. Inherited items have their own. */
export interface ItemContext {
  /** What the trigger or the call gave as its menu. */
  readonly source: unknown;
  readonly subject: unknown;
  readonly trigger?: Element;
  readonly injector: Injector;
  // The rest is added by whatever reads the items.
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
