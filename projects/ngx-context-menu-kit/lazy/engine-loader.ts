import { DestroyRef, DOCUMENT, EnvironmentInjector, inject, NgZone } from '@angular/core';
import {
  type Engine,
  engines,
  listen,
  MenuState,
  REPORT_ERROR,
  TriggerRegistry,
} from 'ngx-context-menu-kit/private/front';
import { Subscription } from 'rxjs';
import { type Fetched, openWhenLoaded } from './pending-opening';

/** Fetches the engine, and keeps an opening that is asked for before it is there. */
export function createEngineLoader(): Engine {
  const injector = inject(EnvironmentInjector);
  const report = inject(REPORT_ERROR);
  const zone = inject(NgZone);
  const document = inject(DOCUMENT);
  const waiting = new Subscription();
  let fetching: Fetched | undefined;
  let hasFailed = false;

  const load = (): Fetched =>
    import('ngx-context-menu-kit/private/engine').then(
      ({ MenuEngine, resume, warmUp }) => {
        engines.real = MenuEngine;
        if (!waiting.closed) warmUp(injector);
        waiting.unsubscribe();
        return { resume };
      },
      (error) => {
        // The next need of the engine tries again, but only the first failure is reported.
        fetching = undefined;
        if (!hasFailed) report(error);
        hasFailed = true;
        return undefined;
      },
    );
  const fetchEngine = (): Fetched => {
    fetching ??= load();
    return fetching;
  };

  zone.runOutsideAngular(() => {
    const isNearTrigger = (event: Event): boolean =>
      event.composedPath().some((node) => injector.get(TriggerRegistry).on(node).length);
    waiting.add(listen(document, 'pointerover focusin', (event) => isNearTrigger(event) && fetchEngine()));
    waiting.add(listen(document.defaultView, 'online', fetchEngine));
    // Safari has no idle callback.
    (globalThis.requestIdleCallback ?? setTimeout)(() => waiting.closed || fetchEngine());
  });
  const state = inject(MenuState);
  inject(DestroyRef).onDestroy(() => {
    if (!waiting.closed) state.active?.close('destroyed');
    waiting.unsubscribe();
  });

  return {
    open(request) {
      const fetched = fetchEngine();
      return hasFailed ? 'unavailable' : openWhenLoaded(request, fetched, injector);
    },
  };
}
