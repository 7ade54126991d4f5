import type { Injector } from '@angular/core';
import {
  type ContextMenuCloseReason,
  type ContextMenuEvent,
  type ContextMenuSource,
  MenuEvents,
} from 'ngx-context-menu-kit/front';
import { ChangeDetection, eventSender, type ItemPath } from 'ngx-context-menu-kit/items';
import type { Level } from '../levels/level';
import type { Opening } from './opening';

/** Tells the app of a step of one opening. */
export type Announce = (
  type: ContextMenuEvent['type'],
  event?: Event,
  level?: Level,
  row?: ItemPath,
  reason?: ContextMenuCloseReason,
) => ContextMenuEvent;

export function announcerOf(opening: Opening, injector: Injector): Announce {
  const { owner } = opening.request;
  const events = injector.get(MenuEvents);
  const changes = injector.get(ChangeDetection);
  const sendEvent = eventSender(injector, owner);

  return (type, event, level, row, reason) => {
    const { context, trigger } = opening;
    const { settings } = level ?? opening;
    const { subject, subjects = [] } = row?.context ?? context;
    const send = (): ContextMenuEvent =>
      sendEvent({ type, subject, subjects, trigger, event, menuItem: row?.item, reason }, settings);

    if (type === 'submenuOpened' || (type === 'opened' && owner)) {
      events.shows.next({
        contextMenu: (row ? row.item.children : context.source) as ContextMenuSource,
        item: subject,
        event,
        anchorElement: level?.parent?.panel.slotOf(level.parentRow)?.body,
      });
    }
    // With zone.js, entering the zone checks the whole app.
    if (type === 'highlighted' || !opening.isHeard(type, settings)) return send();
    if (settings.listeners.length || type === 'opening') changes.mark(context.injector);
    return changes.inside(send);
  };
}
