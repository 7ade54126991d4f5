import { declaredMenu, isString, type OpenRequest } from 'ngx-context-menu-kit/front';
import type { ChangeDetection } from 'ngx-context-menu-kit/items';
import type { Opening } from './opening';

// Brings up to date the bindings that an opening reads, which the app may have changed a moment ago.
//
// Nothing public tells whether somebody's `detectChanges()` is running, and a tick inside one would render half-made
// components. So only a trigger or an event that is being handled gets a tick. Any other call shows what is bound now,
// and the open menu catches up at the next render, before it is painted.

/** Readies a trigger's subject for `opening`. False if the opening must wait for a render. */
export function bindTrigger({ owner, gesture, contexts }: OpenRequest, changes: ChangeDetection): boolean {
  // A trigger that has never been checked has no source.
  return !owner || ((!!gesture || contexts()[0].source !== undefined) && changes.flush());
}

/** Readies the menu, with what handlers of `opening` have set. False if it must wait for a render. */
export function bindMenu(opening: Opening, isFromPerson: boolean, changes: ChangeDetection): boolean {
  const { owner, event } = opening.request;
  const { source, injector } = opening.context;
  const definition = declaredMenu(source, injector);
  const isData = Array.isArray(source) || (definition && !definition.element);
  if (owner ? isFromPerson && !opening.isWatched() && !owner.watchesOpening?.() : isData) return true;

  const mark = (): void => {
    definition?.markForCheck?.();
    if (!isFromPerson) changes.mark(injector);
  };
  mark();
  if (!owner && !event?.eventPhase) {
    if (definition?.isUnchecked) return false;
    // What shows nothing would not be there to catch up.
    const showsNothing = definition
      ? definition.disabled?.() || !definition.entries().some((entry) => entry && entry.visible)
      : isString(source);
    if (!showsNothing) return true;
  }
  const isFresh = changes.flush();
  // The caller's handler may go on changing things, and its own mark is used up.
  if (!isFromPerson) mark();
  return isFresh;
}
