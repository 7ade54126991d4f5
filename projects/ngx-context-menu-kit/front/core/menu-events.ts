import { Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import type { CloseContextMenuEvent, ContextMenuEvent, IContextMenuClickEvent } from '../model/events';

/** The streams behind the service's `events`, `close` and `show`. */
@Injectable({ providedIn: 'root' })
export class MenuEvents {
  readonly all = new Subject<ContextMenuEvent>();
  readonly closings = new Subject<CloseContextMenuEvent>();
  /** Tells of a trigger's menu or a submenu that has opened. */
  readonly shows = new Subject<IContextMenuClickEvent>();
}
