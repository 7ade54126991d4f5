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
} from 'ngx-context-menu-kit/front';
import { peekMenu } from 'ngx-context-menu-kit/items';
import { isObservable, map } from 'rxjs';
import { lastGiven } from './duplicates';
import { overlay } from './overlay';

/** Lays fields over the items with an `id`, at any depth of a source and whenever they arrive. */
export class Overrides {
  #all: [id: string, fields: ContextMenuItem][] = [];
  /** The view of each source and item. They are kept, as rows go by identity. */
  readonly #views = new WeakMap<object, unknown>();
  readonly #context: ItemContext;
  readonly #hasItsOwn: (source: unknown) => boolean;

  constructor(context: ItemContext, hasItsOwn: (source: unknown) => boolean) {
    this.#context = context;
    this.#hasItsOwn = hasItsOwn;
  }

  add(id: string, fields: ContextMenuItem): () => void {
    const added: [string, ContextMenuItem] = [id, fields];
    const set = (all: (typeof added)[]): void => {
      this.#all = all;
      builderRevision.bump();
    };
    set([...this.#all, added]);
    return () => set(this.#all.filter((other) => other !== added));
  }

  /** The same source, with the overrides applied. One that is wrong is left for the menu to refuse. */
  over(source: unknown): ContextMenuSource {
    if (!source || this.#hasItsOwn(source)) return source as ContextMenuSource;
    if (isFunction(source) || isLater(source)) return this.#view(source, () => this.#overLater(source));
    const menu = peekMenu(source, this.#context);
    if (!menu) return source as ContextMenuSource;
    return this.#view(menu, () => {
      const view = {};
      const entries = (): unknown[] =>
        menu.entries().map((entry) => (isRecord(entry) ? this.#overItem(entry) : entry));
      const checked = (menu.checked ??= new Set());
      definitions.set(view, Object.assign(Object.create(menu), { entries, checked }));
      return view;
    });
  }

  #overLater(source: unknown): unknown {
    const over = (value: unknown): unknown => {
      const next = this.over(value);
      if (typeof ngDevMode === 'undefined' || ngDevMode)
        lastGiven.set(this.#views.get(source as object) as object, next);
      return next;
    };
    if (isSignal(source)) return computed(() => over(source()));
    // Its number of parameters tells whether it needs a record.
    if (isFunction(source))
      return Object.defineProperty((...values: unknown[]) => over(source(...values)), 'length', {
        value: source.length,
      });
    if (isObservable(source)) return source.pipe(map(over));
    const later = Promise.resolve(source).then(over);
    // A menu reports it, once one shows it.
    later.catch(() => undefined);
    return later;
  }

  /** An item that no override can reach stays itself, so that events have the app's own object. */
  #overItem(item: ContextMenuItem): ContextMenuItem {
    const own = (): ContextMenuItem[] => this.#all.flatMap(([id, fields]) => (id === item.id ? fields : []));
    if (!own().length && !(item.children && this.#all.length)) return item;
    const fields = (): ContextMenuItem => Object.assign({ children: this.over(item.children) }, ...own());
    return this.#view(item, () => overlay(item, fields));
  }

  #view<V>(of: object, make: () => unknown): V {
    if (!this.#views.has(of)) this.#views.set(of, make());
    return this.#views.get(of) as V;
  }
}
