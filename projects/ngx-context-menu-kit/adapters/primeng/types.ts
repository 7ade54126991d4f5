import type { Untyped } from 'ngx-context-menu-kit/private/front';

/** The shape of PrimeNG's `MenuItem`, as far as `fromPrimeNg()` reads it. */
export interface PrimeNgItem {
  /** Always shown as text. */
  label?: string;
  /** Runs before the menu closes, or before a parent opens its submenu. `item` is the app's own object. */
  command?(event: { originalEvent?: Event; item?: Untyped }): unknown;
  /** The submenu. An empty one makes none. */
  items?: readonly PrimeNgItem[];
  /** Makes this a separator. */
  separator?: boolean;
  /** Only `false` hides. */
  visible?: boolean;
  /** The item cannot run. */
  disabled?: boolean;
  /** Makes the item a link, unless it has a `routerLink`. */
  url?: string;
  /** Makes the item a link of the router, with `queryParams` and the other extras. It needs `withRouter()`. */
  routerLink?: unknown;
  /** PrimeNG's other fields, and the app's own. */
  [field: string]: Untyped;
}

/** The methods of `p-contextMenu`. PrimeNG's table, tree and tree table take it as their `[contextMenu]`. */
export interface PrimeNgMenu {
  /** Where the table is also a trigger of this library's, that trigger has nothing to show. */
  (): null;
  /** Opens the menu once the handlers of this event's target have run. An object with a place on the page serves too. */
  show(event: Event | Partial<MouseEvent>): void;
  /** Closes the menu if it is open, and else does what `show` does. */
  toggle(event: Event | Partial<MouseEvent>): void;
  /** Closes the menu. */
  hide(): void;
  /** Apps set it before `show`. It has no effect there, as in PrimeNG. */
  target?: Untyped;
  /** Set by PrimeNG, and called when the menu has closed. */
  hideCallback?: () => void;
}
