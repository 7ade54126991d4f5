import { signal, untracked } from '@angular/core';

/** A counter that an effect reads so as to run again on demand. */
export class Revision {
  readonly #count = signal(0);

  track(): void {
    this.#count();
  }

  /** Untracked, so that it is allowed in a template expression or a `computed()`. */
  bump(): void {
    untracked(() => this.#count.update((count) => count + 1));
  }
}

/** Bumped by every change to any builder. One counter costs less than a signal on each of 10,000 items. */
export const builderRevision = new Revision();
