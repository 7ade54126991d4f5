import { inject, Injectable, NgZone } from '@angular/core';

/** The part of zone.js that is used here. It is optional, so its types may be missing. */
interface Zone {
  current: Zone;
  fork(spec: object): Zone;
  run<T>(run: () => T): T;
}

/** With zone.js, leaving Angular's zone checks the whole app. These are the ways around that. */
@Injectable({ providedIn: 'root' })
export class AppZone {
  readonly #zone = inject(NgZone);
  readonly #quiet = this.outside(() =>
    (globalThis as { Zone?: Zone }).Zone?.current.fork({
      name: 'context menu',
      onInvokeTask: (parent: { invokeTask(...task: unknown[]): unknown }, _: Zone, ...task: unknown[]) =>
        this.#zone.run(() => parent.invokeTask(...task)),
    }),
  );

  /** Unless `checksApp`, nothing is checked now, but the listeners and timers that `run` adds will check the app. */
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
}
