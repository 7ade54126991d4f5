import type { ContextMenuRef } from 'ngx-context-menu-kit';
import type { Untyped } from './untyped';

/** What callbacks get in place of jQuery contextMenu's `opt`. */
export interface KeyedContext<T = Untyped> {
  /** What the menu opened on. */
  subject: T;
  /** The element that the menu opened on. It is also `this`. */
  trigger?: Element;
  /** The open menu. */
  menu: ContextMenuRef<T>;
}

/** An action. `event` is the one that ran the item. Returning `false` keeps the menu open. */
export type KeyedCallback<T = Untyped> = (
  this: Untyped,
  key: string,
  opt: KeyedContext<T>,
  event: Untyped,
) => unknown;

/** An item of jQuery contextMenu. */
export interface KeyedItem<T = Untyped> {
  /** The text, or the label of an input. */
  name?: string;
  /** Draw `name` as markup, through Angular's sanitizer. Default: `false`. */
  isHtmlName?: boolean;
  /** Default: the `callback` given to `fromKeyedItems`. */
  callback?: KeyedCallback<T>;
  /** Font Awesome classes, a name for `context-menu-icon-<name>`, or a function that gives classes. */
  icon?:
    | string
    | ((this: Untyped, trigger: Untyped, element: Untyped, key: string, item: KeyedItem<T>) => unknown);
  /** Extra CSS classes. */
  className?: string;
  /** Default: `false`. */
  disabled?: boolean | ((this: Untyped, key: string, opt: KeyedContext<T>) => unknown);
  /** Default: `true`. */
  visible?: boolean | ((this: Untyped, key: string, opt: KeyedContext<T>) => unknown);
  /** Letters with spaces between. The first that no earlier item has taken is used. */
  accesskey?: string;
  /** `data-*` attributes for the row. */
  dataAttr?: Record<string, string | number | boolean>;
  /** The submenu. */
  items?: KeyedItems<T> | PromiseLike<KeyedItems<T>>;
  /** `'text'`, `'textarea'`, `'select'`, `'checkbox'`, `'radio'`, `'html'` or `'cm_separator'`. Default: a command. */
  type?: string;
  /** The first text of a text input or textarea, or the value of a radio. */
  value?: string | number;
  /** Whether a checkbox or radio starts checked, or the key of a select's first choice. */
  selected?: boolean | string | number;
  /** A radio's group. */
  radio?: string;
  /** A select's labels by value. */
  options?: Readonly<Record<string, string>> | readonly string[];
  /** A textarea's height in pixels, rounded to whole lines. */
  height?: number;
  /** The markup of an `'html'` item. It goes through Angular's sanitizer. */
  html?: string | Element | ArrayLike<Element>;
  /** An input's listeners. `this` is the input, and `event.data` is the {@link KeyedContext}. */
  events?: Record<string, (this: Untyped, event: Untyped) => unknown>;
}

/** Items by key. Any string is a separator. */
export type KeyedItems<T = Untyped> = Readonly<Record<string, KeyedItem<T> | string>>;
