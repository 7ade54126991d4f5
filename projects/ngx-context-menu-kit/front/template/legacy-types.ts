import type { IContextMenuClickEvent } from '../model/events';
import type { Untyped } from '../model/item';
import type { ContextMenuItemDirective } from './context-menu-item';

/** An action in the list format of `angular2-contextmenu`, which `fromActions` in `/adapters` reads. */
export interface ILinkConfig<T = Untyped> {
  /** The action. */
  click: (item: T, $event?: MouseEvent) => void;
  /** Whether the action can run. Default: always. */
  enabled?: (item: T) => boolean;
  /** The action's markup. */
  html: (item: T) => string;
}

/** A type that `ngx-contextmenu` exported, kept so that an app which names it still compiles. */
export interface IContextMenuContext<T = Untyped> extends IContextMenuClickEvent<T> {
  /** The menu's items. */
  menuItems: ContextMenuItemDirective<T>[];
  /** The menu's extra classes. */
  menuClass: string;
}
