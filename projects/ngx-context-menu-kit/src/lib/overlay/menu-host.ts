import type { Injector, NgZone, ViewContainerRef } from '@angular/core';
import type { Subject } from 'rxjs';
import type { DeclaredMenus } from '../model/declared-menus';
import type { CloseContextMenuEvent, ContextMenuEvent } from '../model/events';

export interface Checkable {
  markForCheck?(): void;
}

/** What an open menu needs of the app that it is in. */
export interface MenuHost {
  readonly injector: Injector;
  readonly document: Document;
  readonly zone: NgZone;
  readonly menus: DeclaredMenus;
  readonly events: Subject<ContextMenuEvent>;
  readonly close: Subject<CloseContextMenuEvent>;
  /** Begins the id of every element of a menu. */
  readonly idPrefix: string;
  /** Holds the app's templates and components while they are in a menu. */
  views(): ViewContainerRef;
  report(error: unknown): void;
  /** Has the app's root and this view checked once more after the change detection that may be running now. */
  checkAgain(view: Checkable | undefined): void;
  /** The menu has been shown. */
  shown(): void;
  /** The menu is over, whether or not it was shown. `finishExit` cuts its closing animation short. */
  ended(finishExit?: () => void): void;
}
