import { assertInInjectionContext, inject, Injector, type Signal } from '@angular/core';
import type { ContextMenuSource } from 'ngx-context-menu-kit';
import { type Untyped, validateConfig, validateSource } from 'ngx-context-menu-kit/private/front';
import { actionsOf } from './action-list';
import { ActionScope } from './action-scope';
import type { ContextMenuAction, ContextMenuActionsConfig } from './action-types';

/**
 * The visible items of a menu as actions, for a toolbar, a palette or a row's buttons. They follow signals, promises,
 * observables and a `SelectionModel`, and end with the injector.
 */
export function injectContextMenuActions<T = Untyped>(
  source: ContextMenuSource<T>,
  config: ContextMenuActionsConfig<T> = {},
): Signal<readonly ContextMenuAction<T>[]> {
  const { injector, ...given } = config;
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!injector) assertInInjectionContext(injectContextMenuActions);
    validateSource(source);
    validateConfig('injectContextMenuActions()', given);
  }
  const scope = new ActionScope(source, given, injector ?? inject(Injector));
  return actionsOf(scope, () => scope.root);
}
