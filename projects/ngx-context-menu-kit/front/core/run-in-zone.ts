import type { NgZone } from '@angular/core';

/**
 * Runs the app's code in Angular's zone. Leaving the zone would check the app at once, in the middle of whatever called
 * us, which may be a check itself. A pending microtask puts that off, and makes one check of several.
 */
export function runInZone<T>(zone: NgZone, run: () => T): T {
  const wouldCheckAtOnce = zone.isStable;
  return zone.run(() => {
    if (wouldCheckAtOnce) void Promise.resolve().then(() => undefined);
    return run();
  });
}
