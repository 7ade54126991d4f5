import { afterNextRender, ApplicationRef, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fail, settle, setUp } from '../test-support/menus';
import { ChangeDetection } from './change-detection';

function start() {
  const { errors } = setUp();
  return {
    errors,
    changes: TestBed.inject(ChangeDetection),
    injector: TestBed.inject(ApplicationRef).injector,
  };
}

test('a tick that is running is told from none, with no error', async () => {
  const { changes, injector, errors } = start();
  const seen = [changes.isRunning(), changes.flush()];
  afterNextRender(() => seen.push(changes.isRunning(), changes.flush()), { injector });
  await settle();
  expect([seen, errors]).toEqual([[false, true, true, false], []]);
});

test("an effect of the app's that throws is reported, and not taken for a running tick", () => {
  const { changes, injector, errors } = start();
  effect(fail, { injector });
  expect([changes.flush(), errors]).toEqual([true, ['Broken']]);
});
