import type { ContextMenuItem, ContextMenuRef } from 'ngx-context-menu-kit';
import type { Untyped } from 'ngx-context-menu-kit/private/front';

/** What callbacks get in place of jQuery contextMenu's `opt`. */
export interface KeyedContext<T = Untyped> {
  /** What the menu opened on. */
  subject: T;
  /** The element that the menu opened on. It is also `this`, unless the page has jQuery. */
  trigger?: Element;
  /** If the page has jQuery: the trigger as a jQuery object, which is then also `this`. */
  $trigger?: Untyped;
  /** If the page has jQuery: a stand-in for the list, whose `trigger('contextmenu:hide')` closes the menu. */
  $menu?: Untyped;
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

/**
 * A custom type. It runs once and fills `this`, an element that is a jQuery object if the page has jQuery.
 * `opt` and `root` are one object, which is filled in at each opening.
 */
export type KeyedType<T = Untyped> = (
  this: Untyped,
  item: Untyped,
  opt: KeyedContext<T>,
  root: KeyedContext<T>,
) => unknown;

/** What `fromKeyedItems` takes beside the items. */
export interface KeyedOptions<T = Untyped> {
  /** Runs for every command that has none of its own. */
  callback?: KeyedCallback<T>;
  /** A header above the items. Default: none. */
  title?: ContextMenuItem<T>['text'];
  /** Custom types by name. Those in the page's `jQuery.contextMenu.types` are found too. */
  types?: Readonly<Record<string, KeyedType<T>>>;
}

/** An item of jQuery contextMenu or contextMenuCommon. */
export interface KeyedItem<T = Untyped> {
  /** The text, or the label of an input. */
  name?: string;
  /** contextMenuCommon's `name`: text, an element, or a pair of these whose second is the shortcut. */
  label?: string | Element | ArrayLike<string | Element | ArrayLike<Element>>;
  /** Draw `name` as markup, through Angular's sanitizer. Default: `false`. */
  isHtmlName?: boolean;
  /** The action. Default: the `callback` given to `fromKeyedItems`. */
  callback?: KeyedCallback<T>;
  /** Font Awesome classes, a built-in name such as `'edit'`, a name for `context-menu-icon-<name>`, or a function that gives classes. */
  icon?:
    | string
    | ((this: Untyped, trigger: Untyped, element: Untyped, key: string, item: KeyedItem<T>) => unknown);
  /** Extra CSS classes. */
  className?: string;
  /** It cannot run. Default: `false`. */
  disabled?: boolean | ((this: Untyped, key: string, opt: KeyedContext<T>) => unknown);
  /** Whether it shows. Default: `true`. */
  visible?: boolean | ((this: Untyped, key: string, opt: KeyedContext<T>) => unknown);
  /** Letters with spaces between. The first that no earlier item has taken is used. */
  accesskey?: string;
  /** `data-*` attributes for the row. */
  dataAttr?: Record<string, string | number | boolean>;
  /** The submenu. */
  items?: KeyedItems<T> | PromiseLike<KeyedItems<T>>;
  /** `'text'`, `'textarea'`, `'select'`, `'checkbox'`, `'radio'`, `'html'`, `'cm_separator'` or a custom type. Default: a command. */
  type?: string;
  /** The first text of a text input or textarea, the value of a radio, or a contextMenuCommon checkbox's `[off, on]`. */
  value?: Untyped;
  /** Whether a checkbox or radio starts checked, or the key of a select's first choice. */
  selected?: boolean | string | number;
  /** A radio's group. */
  radio?: string;
  /** contextMenuCommon's `selected`. It is kept up to date. */
  checked?: boolean;
  /** contextMenuCommon's `radio`. Default: one group for each level. */
  radiogroup?: string;
  /** A select's labels by value. */
  options?: Readonly<Record<string, string>> | readonly string[];
  /** A textarea's height in pixels, rounded to whole lines. */
  height?: number;
  /** The markup of an `'html'` item. It goes through Angular's sanitizer. */
  html?: string | Element | ArrayLike<Element>;
  /** An input's listeners. `this` is the input, and `event.data` is the {@link KeyedContext}. */
  events?: Record<string, (this: Untyped, event: Untyped) => unknown>;
  /** Whatever else a custom type reads. */
  [field: string]: Untyped;
}

/** Items by key. Any string is a separator. */
export type KeyedItems<T = Untyped> = Readonly<Record<string, KeyedItem<T> | string>>;
