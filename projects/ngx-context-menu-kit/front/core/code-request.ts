import type { Injector } from '@angular/core';
import type { ContextMenuRef, IContextMenuClickEvent } from '../model/events';
import { isElement } from '../model/guards';
import { validateWindow } from '../validation/window';
import { MenuOpener } from './menu-opener';
import { MenuState } from './menu-state';
import type { OpenRequest } from './request';

/** Opens a menu for a call from code. As at a trigger, the browser's menu stays away unless ours was empty. */
export function openFromCode(opener: MenuOpener, request: OpenRequest): ContextMenuRef | null {
  const { event } = request;
  validateWindow('open()', event?.target);
  validateWindow('open()', request.anchorElement ?? request.options?.anchor);
  const outcome = opener.open(request);
  try {
    if (outcome !== 'empty' && outcome !== 'unavailable' && event?.type === 'contextmenu')
      event.preventDefault();
  } catch {
    // A hand-made event lacks the method, and one that Angular replays after hydration refuses it.
  }
  return typeof outcome === 'string' ? null : outcome;
}

/** The element that a call is about. For an action that opens another menu, it is the first menu's trigger. */
export function triggerOfCall(
  { active }: MenuState,
  anchor: unknown,
  event: Event | undefined,
): Element | undefined {
  const element = [anchor, event?.currentTarget, event?.target].find(isElement);
  return element?.closest('.ngx-contextmenu') ? active?.trigger : element;
}

/** Opens a menu for a call in the form that `ngx-contextmenu` knows. */
export function showFromCode(
  app: Injector,
  injectorFor: (trigger: Element | undefined) => Injector,
  given: IContextMenuClickEvent,
  source: () => unknown,
): void {
  const { item, event, anchorElement } = given;
  const trigger = triggerOfCall(app.get(MenuState), anchorElement, event);
  const injector = injectorFor(trigger);
  openFromCode(app.get(MenuOpener), {
    contexts: () => [{ source: source(), subject: item, hasSubject: 'item' in given, trigger, injector }],
    event: event ?? undefined,
    anchorElement: anchorElement === trigger ? trigger : undefined,
    outlivesTrigger: anchorElement !== trigger,
  });
}
