import { signal, untracked } from '@angular/core';

/** A counter that an effect reads so as to run again on demand. */
export class Revision {
  /** It is not tracked, for those who only compare it with an earlier count. */
  count = 0;
  readonly #signal = signal(0);

  track(): void {
    this.#signal();
  }

  /** Untracked, so that it is allowed in a template expression or a `computed()`. */
  bump(): void {
    this.count++;
    untracked(() => this.#signal.set(this.count));
  }
}

/** Bumped by every change to any builder. One counter costs less than a signal on each of 10,000 items. */
export const builderRevision = new Revision();
