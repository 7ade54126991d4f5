import { Injectable } from '@angular/core';
import { definitionOf, type MenuDefinition } from '../model/definition';
import { isString } from '../model/guards';

/** A `<context-menu>`, as far as finding one needs it. */
export interface DeclaredMenu {
  readonly menuId?: string;
  readonly disabled: boolean;
}

/** The `<context-menu>` elements that exist now. */
@Injectable({ providedIn: 'root' })
export class DeclaredMenus {
  readonly all = new Set<DeclaredMenu>();

  /** The definition of a source, where it can be had without running or awaiting anything. */
  peek(source: unknown): MenuDefinition | undefined {
    return definitionOf(source && isString(source) ? this.newest((menu) => menu.menuId === source) : source);
  }

  /** One in the page comes first: a `RouteReuseStrategy` keeps the menus of a route that is not shown. */
  newest(test: (menu: DeclaredMenu) => boolean): DeclaredMenu | undefined {
    const found = [...this.all].reverse().filter(test);
    return found.find((menu) => definitionOf(menu)?.element?.isConnected) ?? found[0];
  }
}
