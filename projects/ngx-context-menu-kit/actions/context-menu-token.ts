import { inject, InjectionToken, Injector } from '@angular/core';
import type { ContextMenuItem, ContextMenuSource } from 'ngx-context-menu-kit';
import { demand, isString, type Untyped } from 'ngx-context-menu-kit/private/front';
import { SharedMenu } from './shared-menu';

/**
 * A menu that any part of an app adds to. It is an ordinary, live source. Each method gives a function that undoes it,
 * which is also called when the injection context that the method was called in is destroyed.
 */
export interface SharedContextMenu<T = Untyped> {
  /** Adds any source. Within a section, sources stand by `order` (default: 0), then by arrival. */
  add(source: ContextMenuSource<T>, place?: { section?: string; order?: number }): () => void;
  /** Lays fields over the item with this `id`, whenever it arrives. */
  override(id: string, fields: ContextMenuItem<T>): () => void;
}

/** Makes the token of a `SharedContextMenu`, provided in the root. `sections` stand in the order given, and others after them by name. */
export function contextMenuToken<T = Untyped>(
  name: string,
  { sections = [] }: { sections?: readonly string[] } = {},
): InjectionToken<SharedContextMenu<T>> {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    demand(
      'contextMenuToken()',
      ['"sections" as a list of names', (list) => Array.isArray(list) && list.every(isString)],
      sections,
    );
  return new InjectionToken(name, { factory: () => new SharedMenu(name, sections, inject(Injector)) });
}
