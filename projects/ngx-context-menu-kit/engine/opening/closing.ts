import { type Injector, untracked } from '@angular/core';
import {
  type CloseContextMenuEvent,
  type ContextMenuCloseReason,
  MenuEvents,
  Recheck,
} from 'ngx-context-menu-kit/private/front';
import { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import type { LevelChain } from '../levels/level-chain';
import type { Announce } from './announcer';
import type { Execution } from './picks';

/** What the closing needs of its opening. */
interface ClosedMenu {
  readonly isOpen: boolean;
  readonly chain: LevelChain;
  readonly announce: Announce;
  readonly picks: { readonly execution?: Execution };
  /** Takes the menu off the screen, and tells the app nothing. */
  takeDown(animates: boolean): void;
}

/** Asks the app whether a menu may close, and then tells it that the menu has. */
export class Closing {
  #settle!: (result: CloseContextMenuEvent) => void;
  readonly closed = new Promise<CloseContextMenuEvent>((resolve) => {
    this.#settle = resolve;
  });
  /** Whether the handlers of `closing` are running now. */
  #isAsking = false;
  readonly #menu: ClosedMenu;
  readonly #events: MenuEvents;
  readonly #changes: ChangeDetection;
  readonly #recheck: Recheck;

  constructor(menu: ClosedMenu, injector: Injector) {
    this.#menu = menu;
    this.#events = injector.get(MenuEvents);
    this.#changes = injector.get(ChangeDetection);
    this.#recheck = injector.get(Recheck);
  }

  /** `given` is the result that the app has passed, if it has. */
  close(reason: ContextMenuCloseReason, event?: Event, given?: CloseContextMenuEvent): void {
    const menu = this.#menu;
    const isForced = reason === 'replaced' || reason === 'destroyed';
    if (!menu.isOpen || (this.#isAsking && !isForced)) return;
    untracked(() => {
      // An action that closes, replaces or destroys its own menu has still run.
      const { execution } = menu.picks;
      execution?.report();
      const why = execution ? 'execute' : reason;
      const cause = execution ? execution.event : event;
      const isVetoed = menu.isOpen && !this.#isAsking && !this.#ask(why, cause);
      if (isVetoed && !isForced) return;
      if (menu.isOpen) this.#finish(why, cause, given, isForced);
    });
  }

  /** Settles `closed` for an opening that never showed. */
  cancel(): void {
    this.#settle({ eventType: 'cancel' });
  }

  /** Sends `closing`, and tells whether the menu may close. */
  #ask(reason: ContextMenuCloseReason, event: Event | undefined): boolean {
    const { announce, picks } = this.#menu;
    this.#isAsking = true;
    const { defaultPrevented } = announce('closing', event, undefined, picks.execution?.path, reason);
    this.#isAsking = false;
    return !defaultPrevented;
  }

  #finish(
    reason: ContextMenuCloseReason,
    event: Event | undefined,
    given: CloseContextMenuEvent | undefined,
    isForced: boolean,
  ): void {
    const menu = this.#menu;
    const { execution } = menu.picks;
    const levels = [...menu.chain.levels].reverse();
    menu.takeDown(!isForced);

    const result = resultOf(execution, event as MouseEvent | undefined, given);
    const definitions = levels.map(({ rowList }) => rowList.definition);
    for (const level of levels) menu.chain.reportClosed(level, result);
    const { closings } = this.#events;
    if (closings.observed) this.#changes.inside(() => closings.next(result));
    menu.announce('closed', event, undefined, execution?.path, reason);
    this.#settle(result);

    // Being replaced or destroyed can come in the middle of change detection, past the views that the handlers changed.
    if (isForced) for (const definition of definitions) this.#recheck.add(definition);
  }
}

function resultOf(
  execution: Execution | undefined,
  event: MouseEvent | undefined,
  given: CloseContextMenuEvent | undefined,
): CloseContextMenuEvent {
  if (!execution) return given ?? { eventType: 'cancel', event };
  const { context, item } = execution.path;
  return { eventType: 'execute', event, item: context.subject, menuItem: item };
}
