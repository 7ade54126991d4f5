import { ApplicationRef, ChangeDetectorRef, type Injector } from '@angular/core';
import type { ContextMenuEvent } from '../model/events';
import { attempt } from '../model/follower';
import type { Settings } from '../model/settings';
import type { MenuHost } from './menu-host';
import type { OpenRequest } from './request';

type Details = Omit<ContextMenuEvent, 'defaultPrevented' | 'preventDefault'>;

/** Sends one event object to the trigger's outputs, every `onEvent`, and the service's `events`. */
export function announce(
  host: MenuHost,
  request: OpenRequest,
  settings: Settings,
  details: Details,
): ContextMenuEvent {
  const event = Object.assign(details, {
    defaultPrevented: false,
    preventDefault: (): void => void (event.defaultPrevented = true),
  });
  request.owner?.emit?.(event);
  for (const listener of settings.listeners) attempt(host, () => listener(event));
  host.events.next(event);
  return event;
}

/** Does for a plain callback what Angular does for a listener: the view that it belongs to gets checked. */
export function markForCheck(injector: Injector): void {
  const view = injector.get(ChangeDetectorRef, null);
  if (view) view.markForCheck();
  else
    for (const root of injector.get(ApplicationRef).components)
      root.injector.get(ChangeDetectorRef).markForCheck();
}
