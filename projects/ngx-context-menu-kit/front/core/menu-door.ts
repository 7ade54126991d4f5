import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injectable,
  NgZone,
  PLATFORM_ID,
  signal,
  untracked,
} from '@angular/core';
import { Subject } from 'rxjs';
import type { CloseContextMenuEvent, ContextMenuEvent, IContextMenuClickEvent } from '../model/events';
import type { Settings } from '../model/settings';
import { type ActiveMenu, engines, type OpenOutcome } from './engine';
import type { MenuOwner, OpenRequest } from './request';

/** The one way from the front to the engine, and the way back for what the engine has to tell. */
@Injectable({ providedIn: 'root' })
export class MenuDoor {
  readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  readonly events = new Subject<ContextMenuEvent>();
  readonly closings = new Subject<CloseContextMenuEvent>();
  /** Tells of a trigger's menu or a submenu that has opened. */
  readonly shows = new Subject<IContextMenuClickEvent>();
  /** The menu on screen. */
  readonly current = signal<ActiveMenu | null>(null);
  /** The menu on screen or on its way there. */
  active?: ActiveMenu;

  readonly #injector = inject(EnvironmentInjector);
  readonly #zone = inject(NgZone);
  readonly #loader = this.isBrowser && !engines.real && engines.loader?.(this as never);

  /** Throws for a wrong source. */
  open(request: OpenRequest): OpenOutcome {
    const engine = engines.real && this.isBrowser ? this.#injector.get(engines.real) : this.#loader;
    return engine ? engine.open(request) : 'empty';
  }

  /** Makes `details` an event, and sends it to the trigger's outputs, every `onEvent`, and the service's `events`. */
  announce(
    owner: MenuOwner | undefined,
    { listeners }: Settings,
    details: Omit<ContextMenuEvent, 'defaultPrevented' | 'preventDefault'>,
  ): ContextMenuEvent {
    const event = Object.assign(details, {
      defaultPrevented: false,
      preventDefault: (): void => void (event.defaultPrevented = true),
    });
    owner?.emit?.(event);
    for (const listener of listeners) {
      try {
        listener(event);
      } catch (error) {
        this.report(error);
      }
    }
    this.events.next(event);
    return event;
  }

  /** Hands an error of the app's to its `ErrorHandler`. One that rethrows must not stop the menu halfway. */
  readonly report = (error: unknown): void => {
    try {
      if (this.#injector.destroyed) throw error;
      untracked(() => this.#injector.get(ErrorHandler).handleError(error));
    } catch (unhandled) {
      this.#zone.runOutsideAngular(() =>
        setTimeout(() => {
          throw unhandled;
        }),
      );
    }
  };
}
