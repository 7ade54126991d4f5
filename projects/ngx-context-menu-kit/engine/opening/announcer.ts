import type { Injector } from '@angular/core';
import {
  type ContextMenuCloseReason,
  type ContextMenuEvent,
  type ContextMenuSource,
  type ItemContext,
  MenuEvents,
  type OpenRequest,
  type Settings,
} from 'ngx-context-menu-kit/private/front';
import { ChangeDetection, eventSender, type ItemPath } from 'ngx-context-menu-kit/private/items';
import type { Level } from '../levels/level';

/** What the events say of their opening. It is read anew for each event. */
interface Announced {
  readonly request: OpenRequest;
  readonly context: ItemContext;
  readonly settings: Settings;
  isHeard(type: ContextMenuEvent['type'], settings: Settings): boolean;
}

/** Tells the app of a step of one opening. */
export type Announce = (
  type: ContextMenuEvent['type'],
  event?: Event,
  level?: Level,
  row?: ItemPath,
  reason?: ContextMenuCloseReason,
) => ContextMenuEvent;

export function announcerOf(opening: Announced, injector: Injector): Announce {
  const { owner } = opening.request;
  const events = injector.get(MenuEvents);
  const changes = injector.get(ChangeDetection);
  const sendEvent = eventSender(injector, owner);

  /** Feeds the stream that `ContextMenuService` has for menus that are shown. */
  const reportShown = (subject: unknown, event?: Event, level?: Level, row?: ItemPath): void =>
    events.shows.next({
      contextMenu: (row ? row.item.children : opening.context.source) as ContextMenuSource,
      item: subject,
      event,
      anchorElement: level?.parent?.panel.slotOf(level.parentRow)?.body,
    });

  return (type, event, level, row, reason) => {
    const { context } = opening;
    const { trigger } = context;
    const { settings } = level ?? opening;
    const { subject, subjects = [] } = row?.context ?? context;
    const send = (): ContextMenuEvent =>
      sendEvent({ type, subject, subjects, trigger, event, menuItem: row?.item, reason }, settings);

    if (type === 'submenuOpened' || (type === 'opened' && owner)) reportShown(subject, event, level, row);
    // With zone.js, entering the zone checks the whole app.
    if (type === 'highlighted' || !opening.isHeard(type, settings)) return send();
    if (settings.listeners.length || type === 'opening') changes.mark(context.injector);
    return changes.inside(send);
  };
}
