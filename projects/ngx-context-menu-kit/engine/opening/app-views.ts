import {
  ApplicationRef,
  ChangeDetectorRef,
  EnvironmentInjector,
  getDebugNode,
  inject,
  Injectable,
  type Injector,
} from '@angular/core';
import { ancestry, markForCheck, MenuDoor } from 'ngx-context-menu-kit/front';
import { IS_RENDERING } from './render-probe';

/** Keeps the app's views in step with a menu: their bindings fresh when it opens, and their state shown after it acts. */
@Injectable({ providedIn: 'root' })
export class AppViews {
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

  /**
   * Marks the view that a callback belongs to. The service's injector names none, and a dialog's views hang under no
   * root component, so it also goes by an element of that view.
   */
  mark(injector: Injector, element: Element | null | undefined): void {
    if (this.#injector.destroyed) return;
    markForCheck(injector);
    if (injector.get(ChangeDetectorRef, null)) return;
    for (const node of ancestry(element)) {
      const view = getDebugNode(node)?.injector.get(ChangeDetectorRef, null);
      if (view) return view.markForCheck();
    }
  }
}
