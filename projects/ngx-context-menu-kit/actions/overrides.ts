import { computed, isSignal } from '@angular/core';
import {
  builderRevision,
  type ContextMenuItem,
  type ContextMenuSource,
  definitions,
  isFunction,
  isLater,
  isRecord,
  type ItemContext,
  type MenuDefinition,
} from 'ngx-context-menu-kit/front';
import { peekMenu } from 'ngx-context-menu-kit/items';
import { isObservable, map } from 'rxjs';
import { lastGiven } from './duplicates';
import { overlay } from './overlay';

export interface Overrides {
  /** Gives the undo. */
  add(id: string, fields: ContextMenuItem): () => void;
  /** The same source, with the overrides applied. One that is wrong is left for the menu to refuse. */
  over(source: unknown): ContextMenuSource;
}

/** Lays fields over the items with an `id`, at any depth of a source and whenever they arrive. */
export function createOverrides(context: ItemContext, hasItsOwn: (source: unknown) => boolean): Overrides {
  const all = new Set<[id: string, fields: ContextMenuItem]>();
  /** The view of each source and item. They are kept, as rows go by identity. */
  const views = new WeakMap<object, unknown>();

  const viewOf = <V>(original: object, make: () => unknown): V => {
    if (!views.has(original)) views.set(original, make());
    return views.get(original) as V;
  };

  const over = (source: unknown): ContextMenuSource => {
    if (!source || hasItsOwn(source)) return source as ContextMenuSource;
    if (isFunction(source) || isLater(source)) {
      const overResult = (value: unknown): unknown => {
        const next = over(value);
        if (typeof ngDevMode === 'undefined' || ngDevMode) lastGiven.set(views.get(source) as object, next);
        return next;
      };
      return viewOf(source, () => mapLater(source, overResult));
    }
    const menu = peekMenu(source, context);
    if (!menu) return source as ContextMenuSource;
    return viewOf(menu, () => {
      const view = {};
      const definition: MenuDefinition = {
        entries: () => menu.entries().map((entry) => (isRecord(entry) ? overItem(entry) : entry)),
        checked: (menu.checked ??= new Set()),
      };
      Object.setPrototypeOf(definition, menu);
      definitions.set(view, definition);
      return view;
    });
  };

  /** An item that no override can reach stays itself, so that events have the app's own object. */
  const overItem = (item: ContextMenuItem): ContextMenuItem => {
    const own = (): ContextMenuItem[] => [...all].flatMap(([id, fields]) => (id === item.id ? fields : []));
    if (!own().length && !(item.children && all.size)) return item;
    const fields = (): ContextMenuItem => Object.assign({ children: over(item.children) }, ...own());
    return viewOf(item, () => overlay(item, fields));
  };

  return {
    over,
    add(...added) {
      all.add(added);
      builderRevision.bump();
      return () => {
        all.delete(added);
        builderRevision.bump();
      };
    },
  };
}

/** A signal, function, observable or promise of the same kind, whose results pass through `change`. */
function mapLater(source: unknown, change: (value: unknown) => unknown): unknown {
  if (isSignal(source)) return computed(() => change(source()));
  // Its number of parameters tells whether it needs a record.
  if (isFunction(source))
    return Object.defineProperty((...values: unknown[]) => change(source(...values)), 'length', {
      value: source.length,
    });
  if (isObservable(source)) return source.pipe(map(change));
  const later = Promise.resolve(source).then(change);
  // A menu reports it, once one shows it.
  later.catch(() => undefined);
  return later;
}
