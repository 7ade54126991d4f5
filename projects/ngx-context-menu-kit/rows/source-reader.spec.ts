import { signal } from '@angular/core';
import { ContextMenuBuilder, type ContextMenuSource } from 'ngx-context-menu-kit';
import { BehaviorSubject, EMPTY, of, Subject, throwError } from 'rxjs';
import { deferred, fail, items, pick, press, rows, settle, setUp } from '../test-support/menus';

const CUT = items('Cut');
const COPY = items('Copy');

test.each([
  ['a function', () => CUT],
  ['a signal', signal(CUT)],
  ['a promise', Promise.resolve(CUT)],
  ['an observable', of(CUT)],
  ['a builder', new ContextMenuBuilder().newMenu().add(...CUT)],
  ['a function that gives a promise of a signal', async () => signal(CUT)],
])('%s is a source', async (_, source) => {
  await setUp().open(source as ContextMenuSource);
  expect(rows()).toEqual(['Cut']);
});

test('a function gets the subject and the context, and runs again only for its signals and refresh()', async () => {
  const [name, other] = [signal('Cut'), signal('Other')];
  const source = jest.fn(() => [{ text: name() }, { text: other }]);
  const event = new MouseEvent('click');
  const menu = await setUp().open(source, { subject: 0, event });
  other.set('Else');
  await settle();
  expect(source.mock.calls).toEqual([[0, expect.objectContaining({ event, menu })]]);
  name.set('Copy');
  await settle();
  expect([rows(), source.mock.calls.length]).toEqual([['Copy', 'Else'], 2]);
  menu.refresh();
  await settle();
  expect(source).toHaveBeenCalledTimes(3);
});

test('children are resolved each time that the submenu opens, and not before', async () => {
  let count = 0;
  await setUp().open([{ text: 'More', children: (name) => items(`${name} ${++count}`) }], { subject: 'A' });
  await pick('More');
  expect(rows()).toEqual(['A 1']);
  press('Escape');
  await pick('More');
  expect(rows()).toEqual(['A 2']);
});

test('a signal is followed, and the observable that it held before is let go', async () => {
  const first = new BehaviorSubject(CUT);
  const source = signal<ContextMenuSource>(first);
  await setUp().open(source);
  source.set(COPY);
  await settle();
  expect(rows()).toEqual(['Copy']);
  expect(first.observed).toBe(false);
});

test('an observable loads, is followed, and is let go at closing', async () => {
  const source = new Subject<typeof CUT>();
  const menu = await setUp().open(source);
  expect(rows()).toEqual(['(Loading…)']);
  for (const text of ['Cut', 'Copy']) {
    source.next(items(text));
    await settle();
    expect(rows()).toEqual([text]);
  }
  menu.close();
  expect(source.observed).toBe(false);
});

test('a submenu whose observable ends with no value stops loading', async () => {
  await setUp().open([{ text: 'More', children: EMPTY }]);
  await pick('More');
  expect(rows()).toEqual(['(Empty)']);
});

test('replacing every row keeps focus in the menu, and Enter runs a new row', async () => {
  const click = jest.fn();
  const source = signal<ContextMenuSource>(CUT);
  await setUp().open(source);
  press('ArrowDown');
  source.set([{ text: 'Copy', click }]);
  await settle();
  expect(rows()).toEqual(['Copy']);
  press('Enter');
  expect(click).toHaveBeenCalledTimes(1);
});

test('an answer to an earlier opening is dropped', async () => {
  const { open } = setUp();
  const late = deferred<typeof CUT>();
  await open(late.promise);
  await open(COPY);
  late.resolve(CUT);
  await settle();
  expect(rows()).toEqual(['Copy']);
});

test.each([
  ['throws', fail],
  ['rejects', async () => fail()],
  ['errors', throwError(() => new Error('Broken'))],
])('a source that %s says so, and is reported once', async (_, source) => {
  const { open, errors } = setUp();
  await open(source);
  press('ArrowDown');
  await settle();
  expect(rows()).toEqual(['(Could not load)']);
  expect(errors).toEqual(['Broken']);
});

describe('a wrong source', () => {
  const endless = () => endless;

  test.each([
    ['a number', 42, /source takes .*an array of items.* got the number 42/],
    ['an item', CUT[0], /source takes .* got an object/],
    ['an unknown menuId', 'files', /menuId "files".*<context-menu menuId="files">/],
    ['the builder service', new ContextMenuBuilder(), /ContextMenuBuilder .*newMenu\(\)/],
    ['a function that never ends in a menu', endless, /function gave no menu/],
  ])('%s is refused at the call, and the next call works', async (_, source, message) => {
    const { service, open } = setUp();
    expect(() => service.open(source as never)).toThrow(message);
    expect(() => service.show.next({ contextMenu: source as never })).toThrow(message);
    await open(CUT);
    expect(rows()).toEqual(['Cut']);
  });

  test('one that arrives later is reported once', async () => {
    const { open, errors } = setUp();
    await open(Promise.resolve(42) as never);
    expect(rows()).toEqual(['(Could not load)']);
    expect(errors).toEqual([expect.stringMatching(/got the number 42/)]);
  });
});
