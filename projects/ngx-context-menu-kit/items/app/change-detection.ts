import {
  afterEveryRender,
  afterNextRender,
  ApplicationRef,
  EnvironmentInjector,
  inject,
  Injectable,
  type Injector,
  NgZone,
  untracked,
} from '@angular/core';
import { markForCheck, REPORT_ERROR, runInZone } from 'ngx-context-menu-kit/private/front';
import { quietZoneOf } from './quiet-zone';

/** Runs a pass after each render, which is all that tells of a change in a plain field. */
export interface RenderWatch {
  /** Asks for a render. No view is checked unless it needs that anyway. */
  request(): void;
  stop(): void;
}

/** The one owner of when Angular checks the app. docs/architecture.md has the table of who asks for what. */
@Injectable({ providedIn: 'root' })
export class ChangeDetection {
  readonly #injector = inject(EnvironmentInjector);
  readonly #app = inject(ApplicationRef);
  readonly #report = inject(REPORT_ERROR);
  readonly #zone = inject(NgZone);
  readonly #quietZone = quietZoneOf(this.#zone);

  /** Whether Angular has work to do, and so a binding may be behind. */
  get isCheckDue(): boolean {
    if (this.#injector.destroyed) return false;
    let isStable = false;
    this.#app.isStable
      .subscribe((value) => {
        isStable = value;
      })
      .unsubscribe();
    return !isStable;
  }

  /**
   * Runs the app's code. With zone.js the app is checked in the next microtask. Unless `checksApp`, only the listeners,
   * timers and promises that `run` adds will check it.
   */
  inside<T>(run: () => T, checksApp = true): T {
    if (checksApp) return runInZone(this.#zone, run);
    return this.#quietZone ? this.#quietZone.run(run) : run();
  }

  outside<T>(run: () => T): T {
    return this.#zone.runOutsideAngular(run);
  }

  /** Has the next check reach the view that this injector belongs to. */
  mark(injector: Injector): void {
    if (!this.#injector.destroyed) markForCheck(injector);
  }

  /** Checks the app once, now. It is for a person's event or a task of our own, as those never come within a check. */
  checkNow(): void {
    if (!this.#injector.destroyed) this.runAndCheck(() => undefined);
  }

  /** The same, after running the app's code. */
  runAndCheck<T>(run: () => T): T {
    // Leaving Angular's zone is itself a check, unless there is no zone or it has put that off.
    let isChecked = false;
    const checks = this.#zone.onMicrotaskEmpty.subscribe(() => {
      isChecked = true;
    });
    try {
      return this.#zone.run(run);
    } finally {
      checks.unsubscribe();
      if (!isChecked) this.#tick();
    }
  }

  checkIfDue(): void {
    if (this.isCheckDue) this.checkNow();
  }

  afterRender(run: () => void): void {
    if (this.#injector.destroyed) return;
    untracked(() => afterNextRender(run, { injector: this.#injector, manualCleanup: true }));
  }

  watch(pass: () => void): RenderWatch {
    let isRequested = false;
    let awaitsOwnRender = false;
    const onRender = (): void => {
      const isOwnRender = awaitsOwnRender && !isRequested;
      awaitsOwnRender = !isOwnRender;
      isRequested = false;
      if (isOwnRender) return;
      // A pass may or may not cause a render, which must not start another pass. With this there is always exactly one.
      this.afterRender(() => undefined);
      this.inside(pass, false);
    };
    const hook = afterEveryRender(onRender, { injector: this.#injector, manualCleanup: true });
    return {
      request: () => {
        if (!isRequested) this.afterRender(() => undefined);
        isRequested = true;
      },
      stop: () => hook.destroy(),
    };
  }

  #tick(): void {
    try {
      if (!this.#injector.destroyed) this.#zone.run(() => this.#app.tick());
    } catch (error) {
      this.#report(error);
    }
  }
}
