import type { Asked } from '../model/context';
import type { ContextMenuEvent, ContextMenuRef } from '../model/events';
import type { ContextMenuOptions } from '../model/options';

/** The outputs of a trigger. */
export interface MenuOwner {
  emit?(event: ContextMenuEvent): void;
  /** Whether the output for this type of event is bound. */
  watches?(type: ContextMenuEvent['type']): boolean;
}

/** What a gesture implies for the menu that it opens. */
export interface GestureTraits {
  /** The menu leaves focus in the page, and the opening event to it, unless a key opened the menu. */
  readonly isPassive?: boolean;
  /** The gesture decides for itself what a press on the trigger means, so that is no outside press. */
  readonly ownsPress?: boolean;
  /** The trigger is an ARIA menu button. */
  readonly isButton?: boolean;
  /** The menu closes when the pointer leaves, and Down enters it wherever focus is. */
  readonly followsPointer?: boolean;
  /** The menu closes when focus leaves the trigger. */
  readonly followsFocus?: boolean;
  /** The keys of an item opened the menu, so it is about the selection if there is one. */
  readonly isShortcut?: boolean;
}

/** Asks for a menu. */
export interface OpenRequest {
  /** The menu's own context, then those that it inherits from. Read again after `opening`, which may change them. */
  contexts(): Asked[];
  event?: Event;
  options?: ContextMenuOptions | null;
  /** There is none when code asks. */
  gesture?: GestureTraits;
  /** The trigger that asks, which closes the menu when it is destroyed. */
  owner?: MenuOwner;
  /** The ARIA menu button that asks: the trigger itself, or a `contextMenuButton` in it. */
  button?: Element;
  /** The element to open at, whatever the option `anchor` says. */
  anchorElement?: Element;
  /** Stay open if the trigger leaves the page: under `ngx-contextmenu`, apps redraw the element that was clicked. */
  outlivesTrigger?: boolean;
  /** Opens the menu of the next trigger outward, if this one turns out empty after its event is over. */
  fallBack?(): void;
  /** Gives the handle that the app already holds, once it has joined that to the opening's own. */
  adopt?(ref: ContextMenuRef): ContextMenuRef;
}
