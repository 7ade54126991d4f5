import { definitionOf } from '../model/definition';
import { menuError, refuse } from '../model/errors';
import type { IContextMenuClickEvent } from '../model/events';
import { isFunction, isLater, isRecord, isResource, isString } from '../model/guards';
import { demand } from './rule';

export function isSource(source: unknown): boolean {
  return (
    !source ||
    isString(source) ||
    Array.isArray(source) ||
    isFunction(source) ||
    isLater(source) ||
    isResource(source) ||
    !!definitionOf(source)
  );
}

export function validateSource(source: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (isSource(source)) return;
    if (isFunction((source as { newMenu?: unknown }).newMenu)) {
      throw menuError('ContextMenuBuilder is not a menu. Call its newMenu() and use the result.');
    }
    refuse(
      'A menu source',
      'a <context-menu>, its menuId, a MenuBuilder, an array of items, or a function, promise or observable that gives one',
      source,
    );
  }
}

export function validateShow(request: IContextMenuClickEvent): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    demand('show.next()', ['{ contextMenu, item, event }', isRecord], request);
    if ('actions' in request && !request.contextMenu) {
      throw menuError(
        'show.next() has no "actions". Give { contextMenu: fromActions(actions) }, with fromActions from ngx-context-menu-kit/adapters.',
      );
    }
    validateSource(request.contextMenu);
  }
}
