import { ApplicationRef, EnvironmentInjector, inject, Injectable } from '@angular/core';
import { MenuDoor } from 'ngx-context-menu-kit/front';
import { IS_RENDERING } from './render-probe';

/** Brings the app's bindings up to date for an opening, where that is safe. */
@Injectable({ providedIn: 'root' })
export class Bindings {
  readonly #injector = inject(EnvironmentInjector);

  get isRendering(): boolean {
    return this.#injector.get(IS_RENDERING)();
  }

  /** Runs change detection now. False if it is running already. */
  refresh(): boolean {
    try {
      this.#injector.get(ApplicationRef).tick();
    } catch (error) {
      const code = /^NG010([01])\b/.exec((error as Error | undefined)?.message ?? '')?.[1];
      // NG0101 is from an effect or a render hook. NG0100 means nothing while the app is halfway through a change.
      if (code === '1') return false;
      if (!code) this.#injector.get(MenuDoor).report(error);
    }
    return true;
  }
}
