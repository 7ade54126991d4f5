import { EnvironmentInjector, NgZone } from '@angular/core';
import {
  type ContextMenuItem,
  isString,
  type ItemContext,
  type MenuDefinition,
} from 'ngx-context-menu-kit/private/front';
import { findPaths, pathsIn } from 'ngx-context-menu-kit/private/items';

/** Warns once of each `id` and `shortcut` that two items of a shared menu have. It is for development mode. */
export class Duplicates {
  readonly #name: string;
  readonly #context: ItemContext;
  readonly #app: EnvironmentInjector;
  readonly #zone: NgZone;
  readonly #menusAtOnce: () => (MenuDefinition | undefined)[];
  /** The menus that the contributions gave when they were last shown, which includes those that had to be loaded. */
  readonly #shown = new Set<MenuDefinition>();
  readonly #said = new Set<string>();
  #isDue = false;

  constructor(name: string, context: ItemContext, menusAtOnce: () => (MenuDefinition | undefined)[]) {
    this.#name = name;
    this.#context = context;
    this.#app = context.injector.get(EnvironmentInjector);
    this.#zone = context.injector.get(NgZone);
    this.#menusAtOnce = menusAtOnce;
  }

  /** Looks once for a whole run of changes. Menus that are noted from now on take the place of those before. */
  checkSoon(): void {
    this.#shown.clear();
    if (this.#isDue) return;
    this.#isDue = true;
    this.#zone.runOutsideAngular(() => queueMicrotask(() => this.#check()));
  }

  noteShown(menu: MenuDefinition): void {
    if (this.#isDue) this.#shown.add(menu);
  }

  #check(): void {
    this.#isDue = false;
    if (this.#app.destroyed) return;
    const menus = new Set([...this.#menusAtOnce(), ...this.#shown]);
    this.#shown.clear();
    const seen = new Set<string>();
    for (const menu of menus)
      for (const { item } of findPaths(pathsIn(menu, this.#context), ({ item }) => item.visible !== false))
        this.#checkItem(item, seen);
  }

  #checkItem(item: ContextMenuItem, seen: Set<string>): void {
    for (const field of ['id', 'shortcut'] as const) {
      const value = item[field];
      if (!isString(value)) continue;
      const key = `${field} ${field === 'id' ? value : value.toLowerCase().replaceAll(' ', '')}`;
      if (seen.has(key) && !this.#said.has(key)) {
        this.#said.add(key);
        console.warn(
          `ngx-context-menu-kit: two items of the menu "${this.#name}" have the ${field} "${value}".`,
        );
      }
      seen.add(key);
    }
  }
}
