import {
  afterEveryRender,
  afterNextRender,
  ApplicationRef,
  effect,
  type EffectRef,
  EnvironmentInjector,
  inject,
  Injectable,
  type Injector,
  NgZone,
} from '@angular/core';
import { markForCheck, REPORT_ERROR } from 'ngx-context-menu-kit/front';

/** The part of zone.js that is used here. It is optional, so its types may be missing. */
declare interface Zone {
  current: Zone;
  fork(spec: object): Zone;
  run<T>(run: () => T): T;
}

/** The one owner of when Angular checks the app. docs/architecture.md has the table of who asks for what. */
@Injectable({ providedIn: 'root' })
export class ChangeDetection {
  readonly #options = { injector: inject(EnvironmentInjector), manualCleanup: true };
  readonly #app = inject(ApplicationRef);
  readonly #report = inject(REPORT_ERROR);
  readonly #zone = inject(NgZone);
  readonly #quiet = this.outside(() =>
    (globalThis as { Zone?: Zone }).Zone?.current.fork({
      name: 'context menu',
      onInvokeTask: (parent: { invokeTask(...task: unknown[]): unknown }, _: Zone, ...task: unknown[]) =>
        this.#zone.run(() => parent.invokeTask(...task)),
    }),
  );

  /**
   * With zone.js, leaving Angular's zone checks the whole app. Unless `checksApp`, nothing is checked now,
   * but the listeners and timers that `run` adds will check the app.
   */
  inside<T>(run: () => T, checksApp = true): T {
    return checksApp || !this.#quiet ? this.#zone.run(run) : this.#quiet.run(run);
  }

  outside<T>(run: () => T): T {
    return this.#zone.runOutsideAngular(run);
  }

  /**
   * Call it before entering the zone from what may be a `tick()` outside it, where the check on leaving would be
   * recursive. A pending microtask puts that check off.
   */
  postponeCheck(): void {
    if (this.#zone.isStable) this.#zone.run(() => Promise.resolve().then(() => undefined));
  }

  /** Has the next check reach the view that this injector belongs to. */
  mark(injector: Injector): void {
    if (!this.#options.injector.destroyed) markForCheck(injector);
  }

  /** Checks the app now. False if it is being checked already. */
  flush(): boolean {
    return this.#options.injector.destroyed || this.#tick(false);
  }

  /** Whether the app is being checked. It checks no view itself, as somebody's `detectChanges()` may be running. */
  isRunning(): boolean {
    const isRunning = !this.#tick(true);
    // Asks again for the tick that may have been due.
    effect(() => undefined, this.#options).destroy();
    return isRunning;
  }

  afterRender(run: () => void): void {
    afterNextRender(run, this.#options);
  }

  /**
   * Runs `pass` when a signal that it read changes, and once after each render, which is all that tells of a plain
   * field's change. `again` makes a signal that it reads change. Gives the way to stop.
   */
  watch(pass: () => void, again: () => void): () => void {
    let passes: EffectRef | undefined;
    let awaitsOwnRender = false;
    const hook = afterEveryRender(() => {
      if (awaitsOwnRender) return void (awaitsOwnRender = false);
      awaitsOwnRender = true;
      // The effect enters the zone.
      this.postponeCheck();
      passes ??= this.inside(() => effect(pass, this.#options));
      again();
      // A pass may or may not cause a render, which must not ask for another pass. Now there is always exactly one.
      this.afterRender(() => undefined);
    }, this.#options);
    return () => {
      passes?.destroy();
      hook.destroy();
    };
  }

  /**
   * Tells whether a tick began. One inside another throws before any effect runs, and effects run before any view is
   * checked, so an effect can both tell that and stop the tick. An effect of the app's may throw before ours has run:
   * that is told from a tick inside a tick by trying again.
   */
  #tick(stopsAtOnce: boolean, isRetry = false): boolean {
    let hasBegun = false;
    let isOver = false;
    const probe = effect(() => {
      hasBegun = true;
      isOver = stopsAtOnce;
      if (stopsAtOnce) throw probe;
    }, this.#options);
    // After the render, only development mode's search for unchecked changes can throw. It means nothing here,
    // where the app may be halfway through a change.
    const render =
      (typeof ngDevMode === 'undefined' || ngDevMode) && !stopsAtOnce
        ? afterNextRender(() => (isOver = true), this.#options)
        : undefined;
    try {
      try {
        this.#app.tick();
      } finally {
        probe.destroy();
        render?.destroy();
      }
    } catch (error) {
      if (!hasBegun && (isRetry || !this.#tick(stopsAtOnce, true))) return false;
      if (!isOver) this.#report(error);
    }
    return true;
  }
}
