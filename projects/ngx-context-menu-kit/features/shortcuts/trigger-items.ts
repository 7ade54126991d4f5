import { contextOf, type ItemContext, type Match } from 'ngx-context-menu-kit/private/front';
import {
  type Aim,
  callSource,
  type ItemPath,
  pathsIn,
  peekMenu,
  withoutMenu,
} from 'ngx-context-menu-kit/private/items';
import { type Keyed, keyedIn, type Passed } from './find';

export interface TriggerItems extends Passed {
  roots(): ItemPath[];
  /** Throws if a `shortcut` does, since that may be the item that was meant. */
  keyed(): Keyed;
}

/** What a trigger has for a key now. A source function is called once for it. */
export function itemsOf(match: Match, event: KeyboardEvent, aim: Aim = 'selection'): TriggerItems {
  const context = withoutMenu(contextOf(match)(), aim, event);
  return itemsFor(context, context.source, event);
}

/** The same for records that are settled already. */
export function itemsFor(context: ItemContext, source: unknown, event: KeyboardEvent): TriggerItems {
  const given = callSource(source, context);
  const menu = peekMenu(given, context);
  return {
    context,
    isReadable: !!menu || !given,
    roots: () => pathsIn(menu, context),
    keyed: () => keyedIn(pathsIn(menu, { ...context, report: undefined }), event),
  };
}
