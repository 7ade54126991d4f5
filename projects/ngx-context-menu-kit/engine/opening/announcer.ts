import type { EnvironmentInjector } from '@angular/core';
import {
  type ContextMenuCloseReason,
  type ContextMenuEvent,
  type ContextMenuSource,
  markForCheck,
  MenuEvents,
  type OpenRequest,
  type Origin,
  REPORT_ERROR,
  type Settings,
} from 'ngx-context-menu-kit/front';
import { announce } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { AppZone } from '../dom/app-zone';
import type { Level } from '../levels/level';

interface Announced {
  readonly request: OpenRequest;
  readonly origin: Origin;
  readonly settings: Settings;
}

/** Tells the app of each step of one opening. */
export class Announcer {
  readonly #opening: Announced;
  readonly #injector: EnvironmentInjector;
  readonly #events: MenuEvents;
  readonly #report: (error: unknown) => void;
  readonly #zone: AppZone;

  constructor(opening: Announced, injector: EnvironmentInjector) {
    this.#opening = opening;
    this.#injector = injector;
    this.#events = injector.get(MenuEvents);
    this.#report = injector.get(REPORT_ERROR);
    this.#zone = injector.get(AppZone);
  }

  /** Whether the app hears of every step. */
  get isWatched(): boolean {
    return this.#events.all.observed || this.#opening.settings.listeners.length > 0;
  }

  emit(
    type: ContextMenuEvent['type'],
    event?: Event,
    level?: Level,
    row?: Row,
    reason?: ContextMenuCloseReason,
  ): ContextMenuEvent {
    const { request, origin } = this.#opening;
    const { settings } = level ?? this.#opening;
    const events = this.#events;
    const { subject } = row?.scope ?? origin;
    const details = { type, subject, trigger: origin.trigger, event, menuItem: row?.item, reason };
    const send = (): ContextMenuEvent => announce(details, request.owner, settings, events, this.#report);

    if (type === 'submenuOpened' || (type === 'opened' && request.owner)) {
      const contextMenu = (row ? row.item.children : origin.source) as ContextMenuSource;
      events.shows.next({
        contextMenu,
        item: subject,
        event,
        anchorElement: level?.parent?.panel.slotOf(row)?.body,
      });
    }
    // With zone.js, entering the zone checks the whole app.
    if (type === 'highlighted' || !(settings.listeners.length || events.all.observed)) return send();
    if (settings.listeners.length || type === 'opening') this.markView();
    return this.#zone.inside(send);
  }

  /** Has the view checked that the app's callbacks belong to. */
  markView({ injector }: Pick<Origin, 'injector'> = this.#opening.origin): void {
    if (!this.#injector.destroyed) markForCheck(injector);
  }
}
