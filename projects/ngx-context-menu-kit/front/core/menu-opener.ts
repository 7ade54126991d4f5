import { EnvironmentInjector, inject, Injectable, PLATFORM_ID } from '@angular/core';
import { engines, type OpenOutcome } from './engine';
import type { OpenRequest } from './request';

/** The one way from the front to the engine. */
@Injectable({ providedIn: 'root' })
export class MenuOpener {
  readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  readonly #injector = inject(EnvironmentInjector);
  readonly #loader = this.isBrowser && !engines.real && engines.loader?.();

  constructor() {
    if (this.isBrowser) engines.warmUp?.(this.#injector);
  }

  /** Throws for a wrong source. */
  open(request: OpenRequest): OpenOutcome {
    const engine = engines.real && this.isBrowser ? this.#injector.get(engines.real) : this.#loader;
    return engine ? engine.open(request) : 'empty';
  }
}
