import type { EnvironmentInjector } from '@angular/core';
import {
  type ContextMenuCloseReason,
  type ContextMenuEvent,
  type ContextMenuSource,
  type ItemContext,
  MenuEvents,
  type OpenRequest,
  REPORT_ERROR,
  type Settings,
} from 'ngx-context-menu-kit/front';
import { announce, ChangeDetection, type ItemPath } from 'ngx-context-menu-kit/items';
import type { Level } from '../levels/level';

interface Announced {
  readonly request: OpenRequest;
  readonly context: ItemContext;
  readonly settings: Settings;
}

/** Tells the app of each step of one opening. */
export class Announcer {
  readonly #opening: Announced;
  readonly #events: MenuEvents;
  readonly #report: (error: unknown) => void;
  readonly #changes: ChangeDetection;

  constructor(opening: Announced, injector: EnvironmentInjector) {
    this.#opening = opening;
    this.#events = injector.get(MenuEvents);
    this.#report = injector.get(REPORT_ERROR);
    this.#changes = injector.get(ChangeDetection);
  }

  /** Whether the app hears of every step. */
  get isWatched(): boolean {
    return this.#events.all.observed || this.#opening.settings.listeners.length > 0;
  }

  emit(
    type: ContextMenuEvent['type'],
    event?: Event,
    level?: Level,
    row?: ItemPath,
    reason?: ContextMenuCloseReason,
  ): ContextMenuEvent {
    const { request, context } = this.#opening;
    const { settings } = level ?? this.#opening;
    const events = this.#events;
    const { subject, subjects = [] } = row?.context ?? context;
    const details = { type, subject, subjects, trigger: context.trigger, event, menuItem: row?.item, reason };
    const send = (): ContextMenuEvent => announce(details, request.owner, settings, events, this.#report);

    if (type === 'submenuOpened' || (type === 'opened' && request.owner)) {
      const contextMenu = (row ? row.item.children : context.source) as ContextMenuSource;
      events.shows.next({
        contextMenu,
        item: subject,
        event,
        anchorElement: level?.parent?.panel.slotOf(level.parentRow)?.body,
      });
    }
    // With zone.js, entering the zone checks the whole app.
    if (type === 'highlighted' || !(settings.listeners.length || events.all.observed)) return send();
    if (settings.listeners.length || type === 'opening') this.#changes.mark(context.injector);
    return this.#changes.inside(send);
  }
}
