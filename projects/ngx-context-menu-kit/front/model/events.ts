import type { ContextMenuItem, Untyped } from './item';
import type { ContextMenuSource } from './source';

/** A handle on one opening of a menu. Once the menu has closed, its methods do nothing. */
export interface ContextMenuRef<T = Untyped> {
  /** What the menu opened on. */
  readonly subject: T;
  /** The records that the menu is about: the `selection`, or else the subject, if any. */
  readonly subjects: readonly T[];
  /** Settles when the menu closes. */
  readonly closed: Promise<CloseContextMenuEvent<T>>;
  /** Closes the menu, with the reason `'api'`. */
  close(): void;
  /** Measures the anchor and places the menu again. */
  reposition(): void;
  /** Runs the source and the items' functions afresh. */
  refresh(): void;
  /** Highlights the item with this `id`, in any open level. */
  highlight(id: string): void;
  /** Moves the highlight down. */
  next(): void;
  /** Moves the highlight up. */
  previous(): void;
}

/** Why a menu closes. */
export type ContextMenuCloseReason =
  | 'execute'
  | 'escape'
  | 'tab'
  | 'outside'
  | 'scroll'
  | 'resize'
  | 'blur'
  | 'leave'
  | 'event'
  | 'navigation'
  | 'api'
  | 'replaced'
  | 'destroyed';

/** A step in the life of a menu. The same object reaches the trigger's outputs, `onEvent` and `events`. */
export interface ContextMenuEvent<T = Untyped> {
  /** Which step. With zone.js, `'highlighted'` is sent outside Angular's zone. */
  readonly type:
    | 'opening'
    | 'opened'
    | 'highlighted'
    | 'submenuOpened'
    | 'submenuClosed'
    | 'executed'
    | 'closing'
    | 'closed';
  /** What the menu opened on. */
  readonly subject: T;
  /** The records that the menu is about. They are settled once `'opening'` is over. */
  readonly subjects: readonly T[];
  /** The element that the menu opened on. */
  readonly trigger?: Element;
  /** The DOM event that caused this step. */
  readonly event?: Event;
  /** The item concerned. `'highlighted'` has none when the highlight leaves. */
  readonly menuItem?: ContextMenuItem<T>;
  /** Set on `'closing'` and `'closed'`. */
  readonly reason?: ContextMenuCloseReason;
  /** Whether a handler has called `preventDefault()`. */
  readonly defaultPrevented: boolean;
  /** Vetoes `'opening'`, and `'closing'` unless the menu is replaced or destroyed. */
  preventDefault(): void;
}

/** What `ContextMenuService.show` takes and a menu's `open` output gives. */
export interface IContextMenuClickEvent<T = Untyped> {
  /** The menu. Default: the newest enabled `<context-menu>` that is not another's submenu. */
  contextMenu?: ContextMenuSource<T>;
  /** The subject. */
  item?: T;
  /** Any event, even a stale or hand-made one. The menu opens at its coordinates, if it has some. */
  event?: Untyped;
  /** Open at this element instead of the pointer. */
  anchorElement?: Element | EventTarget | null;
  /** Accepted for `ngx-contextmenu`, with no effect. */
  parentContextMenu?: unknown;
  /** Accepted for `ngx-contextmenu`, with no effect. */
  activeMenuItemIndex?: number;
}

/** The menu closed and no item ran. */
export interface CancelContextMenuEvent {
  /** Tells it from an `ExecuteContextMenuEvent`. */
  eventType: 'cancel';
  /** The DOM event that closed it. */
  event?: MouseEvent | KeyboardEvent;
}

/** The menu closed because an item ran. */
export interface ExecuteContextMenuEvent<T = Untyped> {
  /** Tells it from a `CancelContextMenuEvent`. */
  eventType: 'execute';
  /** The DOM event that ran the item. */
  event?: MouseEvent | KeyboardEvent;
  /** The subject. */
  item: T;
  /** The item that ran: a `ContextMenuItemDirective` in a template menu, else a `ContextMenuItem`. */
  menuItem: Untyped;
}

/** How a menu closed. */
export type CloseContextMenuEvent<T = Untyped> = ExecuteContextMenuEvent<T> | CancelContextMenuEvent;

/** What `ContextMenuService.destroyLeafMenu` takes. */
export interface CloseLeafMenuEvent {
  /** Leave the menu open when it has no open submenu. Default: `false`. */
  exceptRootMenu?: boolean;
  /** The DOM event to report. */
  event?: MouseEvent | KeyboardEvent;
}
