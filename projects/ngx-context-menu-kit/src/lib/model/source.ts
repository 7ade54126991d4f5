import type { Observable } from 'rxjs';
import type { MenuBuilder } from '../builder/menu-builder';
import type { ContextMenuComponent } from '../template/context-menu';
import type { ContextMenuContext, ContextMenuItem, Untyped } from './item';

/** An item, `null` for a separator, or any other falsy value, which is skipped. */
export type ContextMenuEntry<T = Untyped> = ContextMenuItem<T> | null | undefined | false | 0 | '';

/**
 * Anything that gives a menu: a `<context-menu>` or its `menuId`, a builder, an array of entries, a promise or
 * observable of these, or a function or signal that gives any of them. A falsy value is no menu.
 */
export type ContextMenuSource<T = Untyped> =
  | ContextMenuComponent<T>
  | string
  | MenuBuilder<T>
  | readonly ContextMenuEntry<T>[]
  | PromiseLike<ContextMenuResolvedSource<T>>
  | Observable<ContextMenuResolvedSource<T>>
  | ((subject: T, context: ContextMenuContext) => ContextMenuSource<T>)
  | null
  | undefined
  | false
  | 0;

/** What a promise or observable may give. It is not recursive, so that `await` can work its type out. */
export type ContextMenuResolvedSource<T = Untyped> =
  | ContextMenuComponent<T>
  | string
  | MenuBuilder<T>
  | readonly ContextMenuEntry<T>[]
  | null
  | undefined
  | false;
