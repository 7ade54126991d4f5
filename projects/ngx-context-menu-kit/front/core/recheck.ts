import { afterNextRender, EnvironmentInjector, inject, Injectable } from '@angular/core';
import { markForCheck } from './mark-for-check';

interface Markable {
  markForCheck?(): void;
}

/** Has views checked once more, after the change detection that may be running now and may have passed them. */
@Injectable({ providedIn: 'root' })
export class Recheck {
  readonly #injector = inject(EnvironmentInjector);
  readonly #views: (Markable | undefined)[] = [];

  /** The app's root is checked along with this view. */
  add(view: Markable | undefined): void {
    const injector = this.#injector;
    if (injector.destroyed) return;
    const isScheduled = this.#views.length > 0;
    this.#views.push(view);
    if (isScheduled) return;
    const mark = (): void => {
      markForCheck(injector);
      for (const stale of this.#views.splice(0)) stale?.markForCheck?.();
    };
    afterNextRender(mark, { injector });
  }
}
