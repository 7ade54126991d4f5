import type { Signal, TemplateRef, Type, WritableSignal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { ContextMenuRef } from './events';
import type { ContextMenuOptions } from './options';
import type { ContextMenuSource } from './source';

/** The default type of a subject. Apps written for `ngx-contextmenu` read theirs without naming a type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** What `resource()`, `httpResource()` and `rxResource()` give, as far as a menu reads it. */
export interface ResourceLike<V> {
  /** The value, once there is one. */
  readonly value: Signal<V | undefined>;
  /** Whether it is idle, loading, reloading, resolved or has failed. */
  readonly status: Signal<string>;
  /** Whether `value` can be read. */
  hasValue(): boolean;
}

/** A value that may come later: the value itself, or a promise, an observable or a resource of it. */
export type Later<V> = V | PromiseLike<V> | Observable<V> | ResourceLike<V>;

/**
 * What a field that can change takes: a value, a signal, a promise, an observable or a resource, or a function of the
 * subject that returns one of those. An open menu follows it.
 */
export type Live<T, V> =
  Later<V> | ((subject: T, context: ContextMenuContext<T>) => Later<V> | Signal<Later<V>>);

/** Any value, of which only the truthiness counts. With `unknown`, a function's parameters would be untyped. */
export type ContextMenuCondition = boolean | number | string | object | null | undefined;

/** The second argument of every source function and item function. */
export interface ContextMenuContext<T = Untyped> {
  /** The records that the menu is about: the `selection`, or else the subject, if any. */
  subjects: readonly T[];
  /** The event that opened the menu. */
  event?: Event;
  /** The element that the menu opened on. */
  trigger?: Element;
  /** The open menu. */
  menu: ContextMenuRef<T>;
}

/** The second argument of an item's `click`. */
export interface ContextMenuClickContext<T = Untyped> extends ContextMenuContext<T> {
  /** The click or key that ran the item. There is none when code ran it. */
  event?: MouseEvent | KeyboardEvent;
  /** The event that opened the menu. */
  openingEvent?: Event;
  /** The item that runs. */
  menuItem: ContextMenuItem<T>;
  /** The new state of a checkbox or radio. */
  checked?: boolean;
  /** Call it before `click` returns to leave the menu open. */
  keepOpen(): void;
}

/** What the template of an item or an icon can read. */
export interface ContextMenuTemplateContext<T = Untyped> {
  /** The subject. */
  $implicit: T;
  /** The records that the menu is about. */
  subjects: readonly T[];
  /** The open menu. */
  menu: ContextMenuRef<T>;
  /** The item being drawn. */
  menuItem: ContextMenuItem<T>;
}

/** A component drawn in place of an item's text, or as its icon. It is made with the trigger's injector. */
export interface ContextMenuComponentContent<T = Untyped> {
  /** A standalone component. */
  component: Type<unknown>;
  /** Its inputs by name. A function or a signal is called, so pass a callback as `() => callback`. Nothing else is unwrapped. */
  inputs?: Record<string, Live<T, ContextMenuCondition>>;
}

/** CSS classes or a name for `iconFor`, an image, a ligature of an icon font, a template, or a component. */
export type ContextMenuIcon =
  | string
  | { url: string }
  | { class: string; ligature: string }
  | TemplateRef<unknown>
  | ContextMenuComponentContent;

/** A URL, the commands that `routerLink` takes, or a `UrlTree`, which is told by its shape because the router is optional. */
export type ContextMenuRoute = string | readonly unknown[] | { root: object; queryParams: object };

/**
 * A `'command'` is an ordinary item. A `'passive'` item holds content that the user works with, such as an input, and
 * never runs or closes the menu. A `'section'` draws its `children` in place, not as a submenu.
 */
export type ContextMenuItemType =
  'command' | 'checkbox' | 'radio' | 'header' | 'separator' | 'passive' | 'section';

/** One item of a menu, for subjects of type `T`. The library never changes it. */
export interface ContextMenuItem<T = Untyped> {
  /** The kind of item. Default: `'radio'` with a `group`, else `'checkbox'` with `checked` or `indeterminate`, else `'command'`. */
  type?: ContextMenuItemType;
  /** The label, which is never read as markup. While it is pending the item is disabled and shows `texts.loading`. */
  text?: Live<T, string | null | undefined>;
  /** A second, muted line, which is also the accessible description. It can say why the item is disabled. */
  description?: Live<T, string | null | undefined>;
  /** More words that search finds the item by. */
  keywords?: Live<T, string | null | undefined>;
  /** Drawn in place of `text`. A template gets a {@link ContextMenuTemplateContext}. */
  content?: TemplateRef<unknown> | ContextMenuComponentContent<T>;
  /** Drawn before the text, and hidden from screen readers. */
  icon?: Live<T, ContextMenuIcon | null | undefined>;
  /** Whether the item can run. A falsy value disables it, even `undefined`, and so does one that has yet to come. Default: `true`. */
  enabled?: Live<T, ContextMenuCondition>;
  /** Whether the item shows. A falsy value hides it, even `undefined`, and so does one that has yet to come. Default: `true`. */
  visible?: Live<T, ContextMenuCondition>;
  /**
   * With a `selection`, how many records the item is for: `'one'`, `'many'` (one or more) or `'any'` (also none).
   * Default: its parent's, else `'one'`.
   */
  appliesTo?: 'one' | 'many' | 'any';
  /** With `withHorizontalSections()`, `'horizontal'` stands a section's items side by side. Default: `'vertical'`. */
  layout?: 'vertical' | 'horizontal';
  /** The handler, which is called with focus back in the page. If it returns a promise, the item is busy until that settles. */
  click?: (subject: T, context: ContextMenuClickContext<T>) => unknown;
  /**
   * With `withAlternates()`, a second item, which takes this one's place while Alt (Option) or Shift is held. It shows only
   * while this one does, and has this one's `appliesTo` unless it has its own.
   */
  alternate?: ContextMenuItem<T> | null;
  /** The submenu, which is read each time it opens. An item with children only opens them, unless it has `split`. */
  children?: ContextMenuSource<T>;
  /** Makes an item with children a split button: a click runs it, while hovering, its arrow and the Right key open the submenu. Default: `false`. */
  split?: boolean;
  /** This item's own `submenuOpenDelay`. */
  openDelay?: number;
  /** The submenu's options. */
  childOptions?: ContextMenuOptions<T>;
  /** The state of a checkbox or radio. The menu toggles a writable signal. */
  checked?: Live<T, boolean | undefined>;
  /** A checkbox shows a dash and is `aria-checked="mixed"`. Running it gives `checked: true`. Default: `false`. */
  indeterminate?: Live<T, boolean | undefined>;
  /** A radio's group: a name, or a signal that holds the chosen `value`. Default: one group per level. */
  group?: string | WritableSignal<unknown>;
  /** A radio's value. On any other item, a writable signal that joins a builder's `values()`. */
  value?: unknown;
  /** Leaves the menu open after the item has run. Default: `false`. */
  keepOpen?: Live<T, boolean | undefined>;
  /** Keys such as `Ctrl+C`. They are only a label and `aria-keyshortcuts`, unless `withShortcuts()` makes them run the item. */
  shortcut?: Live<T, string | null | undefined>;
  /** A letter that runs the item while the menu is open. It is underlined in the text. */
  accessKey?: string;
  /** Makes the item a real link. */
  href?: Live<T, string | null | undefined>;
  /** Makes the item a link that navigates through the router. It needs `withRouter()`. */
  route?: Live<T, ContextMenuRoute | null | undefined>;
  /** The link's target. */
  target?: Live<T, string | null | undefined>;
  /** Makes the item bold, and the first to be highlighted when a key opens the menu. Default: `false`. */
  default?: boolean;
  /** Marks an item that cannot be undone. It has a colour of its own, ignores repeated clicks and keys, and its shortcut never acts on another record. Default: `false`. */
  destructive?: boolean;
  /** The key for `highlight()` and for a builder's look-ups. It is not a DOM id. A new item with the same `id` takes the old one's place. */
  id?: string;
  /** The app's own payload. */
  data?: unknown;
  /** A tooltip. */
  title?: Live<T, string | null | undefined>;
  /** Extra CSS classes. */
  class?: Live<T, string | null | undefined>;
  /** Extra attributes. Event handlers and attributes that hold a URL are refused. */
  attributes?: Live<T, Record<string, string | number | boolean | null | undefined> | null | undefined>;
}
