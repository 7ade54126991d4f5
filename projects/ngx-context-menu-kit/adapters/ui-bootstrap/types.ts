import type { Untyped } from 'ngx-context-menu-kit/private/front';

/** A function in a ui.bootstrap.contextMenu option. It gets the subject twice, and the event that opened the menu. */
export type TupleCallback<T, R> = (this: Untyped, $itemScope: T, $event: Untyped, modelValue: T) => R;

/** An option's action. `text` and `$li` are the item's `a` and `li`. A falsy result but `undefined` keeps the menu open. */
export type TupleClick<T = Untyped> = (
  this: Untyped,
  $itemScope: T,
  $event: Untyped,
  modelValue: T,
  text: Untyped,
  $li: Untyped,
) => unknown;

/** An option in the object form. */
export interface TupleObject<T = Untyped> {
  /** Always shown as text. */
  text?: string | TupleCallback<T, string | PromiseLike<string>>;
  /** In place of `text`. It goes through Angular's sanitizer. */
  html?: string | Element | ArrayLike<Element> | TupleCallback<T, string | Element | ArrayLike<Element>>;
  /** The action. */
  click?: TupleClick<T>;
  /** Whether it can run. Default: `true`. */
  enabled?: boolean | TupleCallback<T, unknown>;
  /** Whether it shows. Default: `true`. */
  displayed?: boolean | TupleCallback<T, unknown>;
  /** The submenu. */
  children?: TupleOptions<T>;
  /** Puts a separator above it. Default: `false`. */
  hasTopDivider?: boolean | TupleCallback<T, unknown>;
  /** Puts a separator below it. Default: `false`. */
  hasBottomDivider?: boolean | TupleCallback<T, unknown>;
}

/**
 * An option: an object, `null` for a divider, or `[text, click, enabled, children]`, where the children may come
 * earlier. The tuple is typed as a list, which is what TypeScript infers for one that is declared on its own.
 */
export type TupleOption<T = Untyped> =
  | TupleObject<T>
  | readonly (
      string | boolean | null | undefined | TupleClick<T> | readonly TupleOption<T>[] | PromiseLike<unknown>
    )[]
  | null
  | undefined
  | false;

/** A list of options, or a promise or function that gives one. */
export type TupleOptions<T = Untyped> =
  | readonly TupleOption<T>[]
  | PromiseLike<readonly TupleOption<T>[] | TupleCallback<T, unknown>>
  | ((this: Untyped, $itemScope: T, $event: Untyped, modelValue: T) => TupleOptions<T>);
