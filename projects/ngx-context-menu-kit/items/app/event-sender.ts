import type { Injector } from '@angular/core';
import {
  type ContextMenuEvent,
  MenuEvents,
  type MenuOwner,
  REPORT_ERROR,
  type Settings,
} from 'ngx-context-menu-kit/private/front';

type EventDetails = Omit<ContextMenuEvent, 'defaultPrevented' | 'preventDefault'>;

/** Whether the app listens for a type of event. With zone.js, only then is it worth a check to send one. */
export function isHeard(
  type: EventDetails['type'],
  events: MenuEvents,
  owner: MenuOwner | undefined,
  { listeners }: Settings,
): boolean {
  return events.all.observed || listeners.length > 0 || !!owner?.watches?.(type);
}

/**
 * Gives the function that makes `details` an event, and sends it to the trigger's outputs, every `onEvent`, and the
 * service's `events`. That works also once the injector is destroyed.
 */
export function eventSender(
  injector: Injector,
  owner: MenuOwner | undefined,
): (details: EventDetails, settings: Settings) => ContextMenuEvent {
  const events = injector.get(MenuEvents);
  const report = injector.get(REPORT_ERROR);
  return (details, { listeners }) => {
    const event = Object.assign(details, {
      defaultPrevented: false,
      preventDefault(): void {
        event.defaultPrevented = true;
      },
    });
    owner?.emit?.(event);
    for (const listener of listeners) {
      try {
        listener(event);
      } catch (error) {
        report(error);
      }
    }
    events.all.next(event);
    return event;
  };
}
