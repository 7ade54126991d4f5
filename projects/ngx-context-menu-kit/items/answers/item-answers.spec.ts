import { signal } from '@angular/core';
import { ContextMenuBuilder } from 'ngx-context-menu-kit';
import { BehaviorSubject } from 'rxjs';
import { rows, settle, setUp } from '../../test-support/menus';

test('an async answer is asked for again when a signal that it read changes, and for no other', async () => {
  const [read, other] = [signal(true), signal('Other')];
  const enabled = jest.fn(async () => read());
  await setUp().open([{ text: 'Cut', enabled }, { text: other }]);
  other.set('Else');
  await settle();
  expect([rows(), enabled.mock.calls.length]).toEqual([['Cut', 'Else'], 1]);
  read.set(false);
  await settle();
  await settle();
  expect([rows(), enabled.mock.calls.length]).toEqual([['(Cut)', 'Else'], 2]);
});

test('a function that gives the same observable again keeps its subscription', async () => {
  const [count, rights] = [signal(0), new BehaviorSubject(true)];
  const subscribe = jest.spyOn(rights, 'subscribe');
  await setUp().open([{ text: 'Cut', enabled: () => count() >= 0 && rights }]);
  count.set(1);
  await settle();
  expect([rows(), subscribe.mock.calls.length]).toEqual([['Cut'], 1]);
});

test('a setter replaces a function that failed', async () => {
  const item = new ContextMenuBuilder()
    .newMenuItem('Cut')
    .setEnabled(() => Promise.reject(new Error('Offline')));
  const { open, errors } = setUp();
  await open([item]);
  item.setEnabled(() => true);
  await settle();
  expect([rows(), errors]).toEqual([['Cut'], ['Offline']]);
});

describe.each([
  ['a plain function', (work: () => unknown) => () => Promise.resolve(work())],
  ['an async function', (work: () => unknown) => async () => work()],
])('%s may write a signal', (_, wrap) => {
  test('and still follows those that it read first', async () => {
    const [isLocked, requests] = [signal(false), signal(0)];
    const { open, errors } = setUp();
    await open([
      {
        text: 'Cut',
        enabled: wrap(() => {
          if (isLocked()) return false;
          requests.update((count) => count + 1);
          return true;
        }) as never,
      },
    ]);
    await settle();
    expect([rows(), requests(), errors]).toEqual([['Cut'], 1, []]);
    isLocked.set(true);
    await settle();
    expect(rows()).toEqual(['(Cut)']);
  });

  test('that it reads too, without outdating its own answer', async () => {
    const requests = signal(0);
    await setUp().open([
      {
        text: 'Cut',
        enabled: wrap(() => {
          requests.set(requests() + 1);
          return true;
        }) as never,
      },
    ]);
    await settle();
    expect([rows(), requests()]).toEqual([['Cut'], 1]);
  });
});
