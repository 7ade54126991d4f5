import { NgZone } from '@angular/core';

// The parts of zone.js that are used here. It is optional, so its types may be missing.

interface Zone {
  current: Zone;
  fork(spec: object): Zone;
  run<T>(run: () => T): T;
  scheduleTask(task: Task): Task;
}

interface Task {
  type: string;
  cancelScheduleRequest(): void;
}

interface ZoneDelegate {
  invokeTask(...task: unknown[]): unknown;
  scheduleTask(target: Zone, task: Task): Task;
}

/**
 * A zone that can be entered and left with no check of the app, but whose listeners, timers and promises run in
 * Angular's. There is none without zone.js.
 */
export function quietZoneOf(angular: NgZone): Pick<Zone, 'run'> | undefined {
  const zones = (globalThis as { Zone?: Zone }).Zone;
  if (!zones) return undefined;
  const spec = {
    name: 'context menu',
    onInvokeTask: (parent: ZoneDelegate, _: Zone, ...task: unknown[]): unknown =>
      angular.run(() => parent.invokeTask(...task)),
    // Angular checks once after a whole chain of its own microtasks, but would do so after each of ours.
    onScheduleTask(parent: ZoneDelegate, _: Zone, target: Zone, task: Task): Task {
      if (task.type !== 'microTask') return parent.scheduleTask(target, task);
      return angular.run(() => {
        // An app may load zone.js and yet not use it. Then there is no other zone to move to.
        if (!NgZone.isInAngularZone()) return parent.scheduleTask(target, task);
        task.cancelScheduleRequest();
        return zones.current.scheduleTask(task);
      });
    },
  };
  return angular.runOutsideAngular(() => zones.current.fork(spec));
}
