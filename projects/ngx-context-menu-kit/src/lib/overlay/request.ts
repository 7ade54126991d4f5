import type { Injector } from '@angular/core';
import type { ContextMenuEvent } from '../model/events';
import type { ContextMenuOptions } from '../model/options';

/** A source with what it is read against. */
export interface Origin {
  source: unknown;
  subject: unknown;
  trigger?: Element;
  injector: Injector;
}

/** The outputs of a trigger. */
export interface MenuOwner {
  emit?(event: ContextMenuEvent): void;
  watchesOpening?(): boolean;
}

/** Asks for a menu. */
export interface OpenRequest {
  /** The menu's own origin, then those that it inherits from. Read again after `opening`, which may change them. */
  origins(): Origin[];
  event?: Event;
  options?: ContextMenuOptions | null;
  /** The `openOn` value that was met. There is none when code asks. */
  gesture?: string;
  /** The trigger that asks, which closes the menu when it is destroyed. */
  owner?: MenuOwner;
  /** The element to open at, for `show.next`. */
  anchorElement?: Element;
  /** Stay open if the trigger leaves the page: under `ngx-contextmenu`, apps redraw the element that was clicked. */
  outlivesTrigger?: boolean;
}
