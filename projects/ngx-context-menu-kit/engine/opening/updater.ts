import { untracked } from '@angular/core';
import { builderRevision } from 'ngx-context-menu-kit/private/front';
import {
  type ChangeDetection,
  type RenderWatch,
  type SignalTracker,
  trackSignals,
} from 'ngx-context-menu-kit/private/items';

/** The two halves of an update. Only the signals that `read` reads are followed. */
interface UpdateSteps {
  canUpdate(): boolean;
  read(): void;
  draw(): void;
}

/** Decides when an open menu is read and drawn again: after the app renders, and when a signal that it read changes. */
export class Updater {
  #renders?: RenderWatch;
  /** Follows the signals that the last update read outside an item's functions, such as those of `selection` and `texts`. */
  #signals?: SignalTracker;
  #isPaused = false;
  readonly #changes: ChangeDetection;
  readonly #steps: UpdateSteps;

  constructor(changes: ChangeDetection, steps: UpdateSteps) {
    this.#changes = changes;
    this.#steps = steps;
  }

  start(): void {
    this.#renders = this.#changes.watch(() => this.#update());
  }

  stop(): void {
    this.#renders?.stop();
    this.#renders = undefined;
    this.#signals?.stop();
  }

  /** Asks for an update before the next paint. */
  request(): void {
    this.#renders?.request();
  }

  /** Runs code that may check the app, and then updates once, however many checks there were. */
  updateAfter<T>(run: () => T): T {
    this.#isPaused = true;
    try {
      return run();
    } finally {
      this.#isPaused = false;
      this.#changes.inside(() => this.#update(), false);
    }
  }

  #update(): void {
    const steps = this.#steps;
    if (this.#isPaused || !steps.canUpdate()) return;
    const readAndDraw = (): void => {
      steps.read();
      builderRevision.track();
      untracked(() => steps.draw());
    };
    const before = this.#signals;
    this.#signals = trackSignals(readAndDraw, () => this.request());
    before?.stop();
    // The update itself may have closed the menu.
    if (!steps.canUpdate()) this.#signals.stop();
  }
}
