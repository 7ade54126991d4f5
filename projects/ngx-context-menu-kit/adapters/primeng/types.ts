import type { Untyped } from 'ngx-context-menu-kit/front';

/** The shape of PrimeNG's `MenuItem`, as far as `fromPrimeNg()` reads it. */
export interface PrimeNgItem {
  /** Always shown as text. */
  label?: string;
  /** Runs before the menu closes. `item` is the app's own object. */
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

/** What PrimeNG's table, tree and tree table take as their `[contextMenu]`. */
export interface PrimeNgMenu {
  /** Where the table is also a trigger of this library's, that trigger has nothing to show. */
  (): null;
  /** Opens the menu once the handlers of this event's target have run. */
  show(event: Event): void;
  /** Closes the menu. */
  hide(): void;
  /** Set by PrimeNG, and called when the menu has closed. */
  hideCallback?: () => void;
}
