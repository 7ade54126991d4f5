import { ApplicationRef, effect, EnvironmentInjector, inject, Injectable } from '@angular/core';
import { DeclaredMenus, isString, type OpenRequest, REPORT_ERROR } from 'ngx-context-menu-kit/front';
import type { Opening } from './opening';

/** NG0101: `ApplicationRef.tick` was called during a tick. */
const RECURSIVE_TICK = /^NG0101\b/;
/** NG0100: an expression changed after it was checked. */
const UNCHECKED_CHANGE = /^NG0100\b/;

/**
 * Brings up to date the bindings that an opening reads, which the app may have changed a moment ago.
 *
 * Nothing public tells whether somebody's `detectChanges()` is running, and a tick inside one would render half-made
 * components. So only a trigger or an event that is being handled gets a tick. Any other call shows what is bound now,
 * and the open menu catches up at the next render, before it is painted.
 */
@Injectable({ providedIn: 'root' })
export class Bindings {
  readonly #injector = inject(EnvironmentInjector);

  /** A tick inside a tick throws. Any other is stopped by an effect, as those run before any view is checked. */
  isTicking(): boolean {
    const options = { injector: this.#injector };
    const stop = effect(() => {
      throw options;
    }, options);
    const error = this.#tick();
    stop.destroy();
    // Asks again for the tick that may have been due.
    effect(() => undefined, options).destroy();
    return this.#isRecursive(error === options ? undefined : error);
  }

  /** Readies a trigger's subject for `opening`. False if the opening must wait for a render. */
  beforeAsking({ owner, gesture, origins }: OpenRequest): boolean {
    // A trigger that has never been checked has no source.
    return !owner || ((!!gesture || origins()[0].source !== undefined) && this.#refresh());
  }

  /** Readies the menu, with what handlers of `opening` have set. False if it must wait for a render. */
  beforeShowing({ request, origin, announcer }: Opening, isFromPerson: boolean): boolean {
    const { owner, event } = request;
    const { source } = origin;
    const definition = this.#injector.get(DeclaredMenus).peek(source);
    const isData = Array.isArray(source) || (definition && !definition.element);
    if (owner ? isFromPerson && !announcer.isWatched && !owner.watchesOpening?.() : isData) return true;

    const mark = (): void => {
      definition?.markForCheck?.();
      if (!isFromPerson) announcer.markView();
    };
    mark();
    if (!owner && !event?.eventPhase) {
      if (definition?.isUnchecked) return false;
      // What shows nothing would not be there to catch up.
      const showsNothing = definition
        ? definition.disabled?.() || !definition.entries().some((entry) => entry && entry.visible)
        : isString(source);
      if (!showsNothing) return true;
    }
    const isFresh = this.#refresh();
    // The caller's handler may go on changing things, and its own mark is used up.
    if (!isFromPerson) mark();
    return isFresh;
  }

  #refresh(): boolean {
    return !this.#isRecursive(this.#tick());
  }

  #tick(): unknown {
    try {
      return this.#injector.get(ApplicationRef).tick();
    } catch (error) {
      return error;
    }
  }

  /** Reports any other error. A change that has not been checked is none while the app is halfway through making it. */
  #isRecursive(error: unknown): boolean {
    const message = (error as Error | undefined)?.message ?? '';
    const isRecursive = RECURSIVE_TICK.test(message);
    if (error && !isRecursive && !UNCHECKED_CHANGE.test(message)) this.#injector.get(REPORT_ERROR)(error);
    return isRecursive;
  }
}
