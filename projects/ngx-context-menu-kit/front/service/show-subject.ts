import { DestroyRef, inject, NgZone } from '@angular/core';
import { Subject } from 'rxjs';
import { MenuEvents } from '../core/menu-events';
import { runInZone } from '../core/run-in-zone';
import type { IContextMenuClickEvent } from '../model/events';

/**
 * Opens the menu within `next()` rather than in a subscriber, where RxJS would keep an error from the caller.
 * As in `ngx-contextmenu`, subscribers hear of triggers and submenus too.
 */
export class ShowSubject extends Subject<IContextMenuClickEvent> {
  readonly #open: (request: IContextMenuClickEvent) => void;

  constructor(open: (request: IContextMenuClickEvent) => void) {
    super();
    this.#open = open;
    const zone = inject(NgZone);
    const relay = inject(MenuEvents).shows.subscribe(
      (shown) => this.observed && runInZone(zone, () => super.next(shown)),
    );
    inject(DestroyRef).onDestroy(() => relay.unsubscribe());
  }

  override next(request: IContextMenuClickEvent): void {
    this.#open(request);
    super.next(request);
  }
}
