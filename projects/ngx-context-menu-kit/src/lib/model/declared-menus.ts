import { Injectable } from '@angular/core';
import type { ContextMenuComponent } from '../template/context-menu';
import { isFunction, isLater, isString } from './checks';
import { definitionOf, type MenuDefinition } from './definition';
import { menuError, refuse } from './errors';

/** The `<context-menu>` elements that exist now. */
@Injectable({ providedIn: 'root' })
export class DeclaredMenus {
  readonly all = new Set<ContextMenuComponent>();

  /** The definition of a source, where it can be had without running or awaiting anything. */
  peek(source: unknown): MenuDefinition | undefined {
    if (!source) return undefined;
    return definitionOf(isString(source) ? this.newest((menu) => menu.menuId === source) : source);
  }

  /** The definition of a source that is neither a function nor pending. */
  resolve(source: unknown): MenuDefinition {
    checkSource(source);
    const definition = this.peek(source);
    if (definition) return definition;
    if (source && isString(source)) {
      throw menuError(
        `No menu has the menuId "${source}". Add <context-menu menuId="${source}"> to a template that is shown.`,
      );
    }
    return { entries: () => (source || []) as [], disabled: () => !source };
  }

  newest(test: (menu: ContextMenuComponent) => boolean): ContextMenuComponent | undefined {
    return [...this.all].reverse().find(test);
  }
}

export function checkSource(source: unknown): void {
  if (
    !source ||
    isString(source) ||
    Array.isArray(source) ||
    isFunction(source) ||
    isLater(source) ||
    definitionOf(source)
  )
    return;
  if (isFunction((source as { newMenu?: unknown }).newMenu)) {
    throw menuError('ContextMenuBuilder is not a menu. Call its newMenu() and use the result.');
  }
  refuse(
    'A menu source',
    'a <context-menu>, its menuId, a MenuBuilder, an array of items, or a function, promise or observable that gives one',
    source,
  );
}
