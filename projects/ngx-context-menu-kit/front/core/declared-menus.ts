import { Injectable, type Injector } from '@angular/core';
import { definitionOf, type MenuDefinition } from '../model/definition';
import { isString } from '../model/guards';

/** A `<context-menu>`, as far as finding one needs it. */
export interface DeclaredMenu {
  readonly menuId?: string;
  readonly disabled: boolean;
}

/** The definition of a `<context-menu>`, its `menuId` or a builder. */
export function declaredMenu(source: unknown, injector: Injector): MenuDefinition | undefined {
  return definitionOf(
    source && isString(source)
      ? injector.get(DeclaredMenus, null)?.newest(({ menuId }) => menuId === source)
      : source,
  );
}

/** The `<context-menu>` elements that exist now. */
@Injectable({ providedIn: 'root' })
export class DeclaredMenus {
  readonly all = new Set<DeclaredMenu>();

  get hasUnchecked(): boolean {
    return [...this.all].some((menu) => definitionOf(menu)?.isUnchecked);
  }

  /** One in the page comes first: a `RouteReuseStrategy` keeps the menus of a route that is not shown. */
  newest(test: (menu: DeclaredMenu) => boolean): DeclaredMenu | undefined {
    const found = [...this.all].reverse().filter(test);
    return found.find((menu) => definitionOf(menu)?.element?.isConnected) ?? found[0];
  }
}
