import { isSignal } from '@angular/core';
import type { ContextMenuItem, DeclaredMenus, MenuDefinition } from 'ngx-context-menu-kit/front';
import type { ItemCall } from 'ngx-context-menu-kit/items';

// Reads menus that are not on screen, without loading, awaiting or subscribing to anything.

/** What items are read against. */
export interface Reading extends ItemCall {
  readonly menus: DeclaredMenus;
}

/** The menu that a source is, or that a signal holds. A function, a promise or an observable gives none. */
export function peekMenu(source: unknown, { menus }: Reading): MenuDefinition | undefined {
  while (isSignal(source)) source = source();
  const entries = source;
  return Array.isArray(entries) ? { entries: () => entries } : menus.peek(source);
}

/** The commands, checkboxes and radios of a menu. */
export function actionsOf(menu: MenuDefinition | undefined): ContextMenuItem[] {
  return (menu?.entries() ?? []).filter(
    (entry): entry is ContextMenuItem => !!entry && !/separator|header|passive/.test(entry.type ?? ''),
  );
}
