import {
  declaredMenu,
  DeclaredMenus,
  isString,
  type ItemContext,
  type MenuDefinition,
  type OpenRequest,
} from 'ngx-context-menu-kit/private/front';
import type { TemplateItem } from 'ngx-context-menu-kit/private/items';

// An opening reads bindings, which the app may have changed a moment ago. For a person, the app is checked if that is
// due. A call from code may come in the middle of anything, so it checks nothing: it shows what is bound now and catches
// up at the next render, or else it waits for that render. Both come before the menu is painted.

/** A person's input never comes in the middle of a check, but the focus that a script moves does. */
export function isFromPerson({ gesture, event }: OpenRequest): boolean {
  return !!gesture && !gesture.followsFocus && !!event?.isTrusted;
}

/** Whether a call's menu has nothing to show until the app has been checked, and so would not be there to catch up. */
export function lacksBindings({ source, injector }: ItemContext): boolean {
  const definition = declaredMenu(source, injector);
  // A menu gets its `menuId` at its first check.
  if (!definition) return isString(source) && injector.get(DeclaredMenus).hasUnchecked;
  if (!definition.element) return false;
  const hasItem = definition.entries().some((entry) => entry && entry.visible);
  return !!definition.isUnchecked || !!definition.disabled?.() || !hasItem;
}

/**
 * The browser's menu must be allowed or kept away before its event is over, so that cannot wait for a render. This checks
 * only the view that declares the items, and tells whether it has.
 */
export function bindForBrowser({ event }: OpenRequest, definition: MenuDefinition | undefined): boolean {
  const isUndecided = event?.type === 'contextmenu' && !!event.eventPhase;
  if (!isUndecided || !definition || definition.isUnchecked) return false;
  const items = definition.entries() as TemplateItem[];
  for (const item of items) item.ɵmarkInputsStale?.();
  for (const item of items) item.ɵupdateInputs?.();
  return items.length > 0;
}
