import { isSignal } from '@angular/core';
import { contextOf, isFunction, type Match } from 'ngx-context-menu-kit/front';
import { evaluate, type ItemPath, pathsIn, peekMenu, withoutMenu } from 'ngx-context-menu-kit/items';
import type { Passed } from './find';

export interface TriggerItems extends Passed {
  roots(): ItemPath[];
}

/** What a trigger has for a key now. Unless `reports`, an error of the app's is thrown. */
export function itemsOf(match: Match, event: KeyboardEvent, reports = true): TriggerItems {
  const whole = withoutMenu(contextOf(match)(), event);
  const context = reports ? whole : { ...whole, report: undefined };
  let given = isSignal(context.source) ? context.source() : context.source;
  if (isFunction(given)) given = evaluate(given, context);
  const menu = peekMenu(given, context);
  return { context, isReadable: !!menu || !given, roots: () => pathsIn(menu, context) };
}
