import { ApplicationRef, effect, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fail, items, settle, setUp } from '../../test-support/menus';
import { ChangeDetection } from './change-detection';

function start() {
  return {
    ...setUp(),
    changes: TestBed.inject(ChangeDetection),
    injector: TestBed.inject(ApplicationRef).injector,
  };
}

test('a check is due from a change until Angular has dealt with it', async () => {
  const { changes, injector } = start();
  const count = signal(0);
  effect(count, { injector });
  await settle();
  expect(changes.isCheckDue).toBe(false);
  count.set(1);
  expect(changes.isCheckDue).toBe(true);
  await settle();
  expect(changes.isCheckDue).toBe(false);
});

test("an effect of the app's that throws in a check is reported", () => {
  const { changes, injector, errors } = start();
  effect(fail, { injector });
  changes.checkNow();
  expect(errors).toEqual(['Broken']);
});

test("a call from code runs none of the app's effects between two of its writes", async () => {
  const { service, injector } = start();
  const [id, body] = [signal(1), signal('one')];
  const seen: string[] = [];
  effect(() => seen.push(`${id()} ${body()}`), { injector });
  await settle();
  id.set(2);
  service.open(items('Cut'));
  body.set('two');
  await settle();
  expect(seen).toEqual(['1 one', '2 two']);
});
