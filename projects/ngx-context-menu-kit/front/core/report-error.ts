import { EnvironmentInjector, ErrorHandler, inject, InjectionToken, NgZone, untracked } from '@angular/core';

/** Hands an error of the app's to its `ErrorHandler`. One that rethrows must not stop the menu halfway. */
export const REPORT_ERROR = new InjectionToken<(error: unknown) => void>('menu errors', {
  factory() {
    const injector = inject(EnvironmentInjector);
    const zone = inject(NgZone);
    return (error) => {
      try {
        if (injector.destroyed) throw error;
        untracked(() => injector.get(ErrorHandler).handleError(error));
      } catch (unhandled) {
        zone.runOutsideAngular(() =>
          setTimeout(() => {
            throw unhandled;
          }),
        );
      }
    };
  },
});
