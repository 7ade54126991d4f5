import type { EnvironmentInjector } from '@angular/core';
import {
  type ContextMenuCloseReason,
  type ContextMenuEvent,
  type ContextMenuSource,
  markForCheck,
  MenuDoor,
  type OpenRequest,
  type Origin,
  type Settings,
} from 'ngx-context-menu-kit/front';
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
  readonly #door: MenuDoor;
  readonly #zone: AppZone;

  constructor(opening: Announced, injector: EnvironmentInjector) {
    this.#opening = opening;
    this.#injector = injector;
    this.#door = injector.get(MenuDoor);
    this.#zone = injector.get(AppZone);
  }

  /** Whether the app hears of every step. */
  get isWatched(): boolean {
    return this.#door.events.observed || this.#opening.settings.listeners.length > 0;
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
    const door = this.#door;
    const { subject } = row?.scope ?? origin;
    const details = { type, subject, trigger: origin.trigger, event, menuItem: row?.item, reason };
    const announce = (): ContextMenuEvent => door.announce(request.owner, settings, details);

    if (type === 'submenuOpened' || (type === 'opened' && request.owner)) {
      const contextMenu = (row ? row.item.children : origin.source) as ContextMenuSource;
      door.shows.next({
        contextMenu,
        item: subject,
        event,
        anchorElement: level?.parent?.panel.slotOf(row)?.body,
      });
    }
    // With zone.js, entering the zone checks the whole app.
    if (type === 'highlighted' || !(settings.listeners.length || door.events.observed)) return announce();
    if (settings.listeners.length || type === 'opening') this.markView();
    return this.#zone.inside(announce);
  }

  /** Has the view checked that the app's callbacks belong to. */
  markView({ injector }: Pick<Origin, 'injector'> = this.#opening.origin): void {
    if (!this.#injector.destroyed) markForCheck(injector);
  }
}
