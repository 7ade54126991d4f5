import type { Injector } from '@angular/core';
import { isElement } from '../model/checks';
import type { ContextMenuRef, IContextMenuClickEvent } from '../model/events';
import type { MenuOpener } from './menu-opener';
import type { OpenRequest } from './request';

/** Opens a menu for a call from code. As at a trigger, the browser's menu stays away unless ours was empty. */
export function openFromCode(opener: MenuOpener, request: OpenRequest): ContextMenuRef | null {
  const outcome = opener.open(request);
  if (outcome !== 'empty' && request.event?.type === 'contextmenu') request.event.preventDefault?.();
  return typeof outcome === 'string' ? null : outcome;
}

/** The element that a call is about. For an action that opens another menu, it is the first menu's trigger. */
export function triggerOfCall(
  opener: MenuOpener,
  anchor: unknown,
  event: Event | undefined,
): Element | undefined {
  const element = [anchor, event?.currentTarget, event?.target].find(isElement);
  return element?.closest('.ngx-contextmenu') ? opener.active?.trigger : element;
}

/** Opens a menu for a call in the form that `ngx-contextmenu` knows. */
export function showFromCode(
  opener: MenuOpener,
  injector: Injector,
  { item, event, anchorElement }: IContextMenuClickEvent,
  source: () => unknown,
): void {
  const trigger = triggerOfCall(opener, anchorElement, event);
  openFromCode(opener, {
    origins: () => [{ source: source(), subject: item, trigger, injector }],
    event: event ?? undefined,
    anchorElement: anchorElement === trigger ? trigger : undefined,
    outlivesTrigger: anchorElement !== trigger,
  });
}
