import { computed, resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BehaviorSubject, defer, of } from 'rxjs';
import { deferred, fail, settle } from '../../test-support/menus';
import { FAILED, PENDING } from '../item-path';
import { Answer } from './answer';
import { Echoes } from './echoes';
import { Inquiry } from './inquiry';

/** An answer that is read again whenever it asks for that, as a menu would. */
function follow(given: unknown) {
  const seen = { look: 0, errors: [] as unknown[] };
  const answer: Answer = new Answer(
    {
      echoes: TestBed.inject(Echoes),
      isSource: false,
      look: () => seen.look,
      call: (ask, record) => ask(record),
      changed: () => queueMicrotask(() => answer.read()),
      report: (error) => seen.errors.push(error),
    },
    given,
    'A',
  );
  answer.read();
  return { answer, seen };
}

/** A request whose interceptors count it in a signal, and send a token that each response renews. */
function server() {
  const [requests, token, isAllowed] = [signal(0), signal(0), signal(true)];
  const ask = jest.fn(async () => {
    const verdict = isAllowed();
    requests.set(requests() + 1);
    token();
    await new Promise((resolve) => setTimeout(resolve, 20));
    token.update((count) => count + 1);
    requests.update((count) => count - 1);
    return verdict;
  });
  return { ask, requests, token, isAllowed };
}

/** Lets enough time pass for many requests in a row. */
const idle = () => jest.advanceTimersByTimeAsync(1000);

test.each([
  ['a signal', () => signal(false)],
  ['a promise of a signal', async () => signal(false)],
  ['an observable of a promise', () => of(Promise.resolve(false))],
  ['a signal of an observable', () => signal(new BehaviorSubject(false))],
])('a function that gives %s is unwrapped to the end', async (_, given) => {
  const { answer } = follow(given);
  await settle();
  expect(answer.read()).toBe(false);
});

test('a plain answer lasts for one look, or until a signal that it read changes', () => {
  const count = signal(1);
  const isOdd = computed(() => count() % 2 === 1);
  const ask = jest.fn(() => isOdd());
  const { answer, seen } = follow(ask);
  count.set(3);
  expect([answer.read(), ask.mock.calls.length]).toEqual([true, 1]);
  count.set(4);
  expect([answer.read(), ask.mock.calls.length]).toEqual([false, 2]);
  seen.look++;
  expect([answer.read(), ask.mock.calls.length]).toEqual([false, 3]);
});

test('a function that throws is reported once, and recovers with the signal that it read', () => {
  const user = signal<{ isAdmin: boolean } | null>(null);
  const { answer, seen } = follow(() => user()!.isAdmin);
  seen.look++;
  expect([answer.read(), seen.errors.length]).toEqual([FAILED, 1]);
  user.set({ isAdmin: true });
  expect(answer.read()).toBe(true);
});

test('a resource is pending, given, reloading and failed in turn, and its error is not reported', async () => {
  let load = deferred<boolean>();
  const allowed = TestBed.runInInjectionContext(() => resource({ loader: () => load.promise }));
  const { answer, seen } = follow(allowed);
  expect(answer.read()).toBe(PENDING);
  load.resolve(true);
  await settle();
  expect([answer.read(), answer.isReloading]).toEqual([true, false]);
  load = deferred();
  allowed.reload();
  expect([answer.read(), answer.isReloading]).toEqual([true, true]);
  TestBed.tick();
  load.reject(new Error('Offline'));
  await settle();
  expect([answer.read(), seen.errors]).toEqual([FAILED, []]);
});

test('an answer that has stopped follows nothing', () => {
  const [isLocked, rights] = [signal(false), new BehaviorSubject(true)];
  const ask = jest.fn(() => (isLocked() ? fail() : rights));
  follow(ask).answer.stop();
  isLocked.set(true);
  expect([rights.observed, ask.mock.calls.length]).toEqual([false, 1]);
});

describe('with interceptors', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  test('answers that outdate each other are asked once more, and then rest', async () => {
    const { ask, requests } = server();
    const answers = [follow(ask), follow(ask), follow(ask)];
    await idle();
    expect(answers.map(({ answer }) => answer.read())).toEqual([true, true, true]);
    expect([ask.mock.calls.length, requests()]).toEqual([6, 0]);
  });

  test('any other change is still followed, each time', async () => {
    const { ask, isAllowed, token } = server();
    const { answer } = follow(ask);
    for (const verdict of [false, true, false]) {
      await idle();
      isAllowed.set(verdict);
      await idle();
      expect(answer.read()).toBe(verdict);
    }
    ask.mockClear();
    token.set(-1);
    await idle();
    expect(ask).toHaveBeenCalled();
  });

  test('a pending answer is not restarted', async () => {
    const { ask, isAllowed } = server();
    const { answer } = follow(ask);
    await jest.advanceTimersByTimeAsync(10);
    isAllowed.set(false);
    expect([answer.read(), ask.mock.calls.length]).toEqual([PENDING, 1]);
    await idle();
    expect(answer.read()).toBe(false);
  });

  test('a run does not go by a yes that the app has outdated just after the question', async () => {
    const { ask, isAllowed } = server();
    const { answer } = follow(ask);
    await idle();
    const inquiry = new Inquiry();
    answer.confirm(inquiry);
    answer.read();
    await jest.advanceTimersByTimeAsync(0);
    isAllowed.set(false);
    await idle();
    answer.confirm(inquiry);
    answer.read();
    expect(answer.isAskedAgain).toBe(true);
    await idle();
    expect(answer.read()).toBe(false);
  });

  test('a run asks again for an outdated answer, and goes by that one', async () => {
    const { ask } = server();
    const { answer } = follow(ask);
    await idle();
    ask.mockClear();
    const inquiry = new Inquiry();
    answer.confirm(inquiry);
    expect([answer.read(), answer.isAskedAgain]).toEqual([true, true]);
    await idle();
    answer.confirm(inquiry);
    expect([answer.read(), answer.isAskedAgain, ask.mock.calls.length]).toEqual([true, false, 1]);
  });
});

test.each([
  ['an observable that has completed', 2, (ask: () => boolean) => defer(() => of(ask()))],
  ['an observable that is still live', 1, (ask: () => boolean) => () => new BehaviorSubject(ask())],
  ['a signal', 1, (ask: () => boolean) => () => signal(ask())],
])('a run with no opening leaves %s asked %i times', (_, times, wrap) => {
  const ask = jest.fn(() => true);
  const { answer, seen } = follow(wrap(ask));
  seen.look++;
  answer.confirm(new Inquiry(seen.look, true));
  expect([answer.read(), ask.mock.calls.length]).toEqual([true, times]);
});
