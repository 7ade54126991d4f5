import type { Observable } from 'rxjs';
import type { ContextMenuContext, ContextMenuItem, ResourceLike, Untyped } from './item';

/** A `ContextMenuComponent`. It is told by its shape, so that the model depends on nothing. */
interface TemplateMenu<T> {
  readonly item: T;
  readonly menuItems: Iterable<unknown>;
}

/** A `MenuBuilder`. */
interface BuiltMenu<T> {
  readonly items: readonly ContextMenuItem<T>[];
  addSeparator(): unknown;
}

/** A `SharedContextMenu` or a `ContextMenuAction`, from `/actions`. */
type ActionsMenu<T> =
  | { override(id: string, fields: ContextMenuItem<T>): unknown }
  | { readonly menuItem: ContextMenuItem<T>; run(): unknown };

/** An item, `null` for a separator, or any other falsy value, which is skipped. */
export type ContextMenuEntry<T = Untyped> = ContextMenuItem<T> | null | undefined | false | 0 | '';

/**
 * Anything that gives a menu: a `<context-menu>` or its `menuId`, a builder, an array of entries, a promise,
 * observable or resource of these, or a function or signal that gives any of them. A falsy value is no menu.
 */
export type ContextMenuSource<T = Untyped> =
  | TemplateMenu<T>
  | string
  | BuiltMenu<T>
  | ActionsMenu<T>
  | readonly ContextMenuEntry<T>[]
  | PromiseLike<ContextMenuResolvedSource<T>>
  | Observable<ContextMenuResolvedSource<T>>
  | ResourceLike<ContextMenuSource<T>>
  | ((subject: T, context: ContextMenuContext<T>) => ContextMenuSource<T>)
  | null
  | undefined
  | false
  | 0;

/** What a promise or observable may give. It is not recursive, so that `await` can work its type out. */
export type ContextMenuResolvedSource<T = Untyped> =
  | TemplateMenu<T>
  | string
  | BuiltMenu<T>
  | ActionsMenu<T>
  | readonly ContextMenuEntry<T>[]
  | null
  | undefined
  | false;
