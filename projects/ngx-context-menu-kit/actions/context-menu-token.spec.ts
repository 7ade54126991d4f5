import { createEnvironmentInjector, EnvironmentInjector, runInInjectionContext, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MenuBuilder } from 'ngx-context-menu-kit';
import { of } from 'rxjs';
import { fail, items, pick, rows, settle, setUp } from '../test-support/menus';
import { contextMenuToken } from 'ngx-context-menu-kit/actions';

const newMenu = (...sections: string[]) => TestBed.inject(contextMenuToken('file', { sections }));

afterEach(() => jest.restoreAllMocks());

test('sections stand in the order given, then by name, and sources by order, then by arrival', async () => {
  const { open } = setUp();
  const menu = newMenu('open', 'edit');
  menu.add(items('Zip'), { section: 'z' });
  menu.add(items('Paste'), { section: 'edit', order: 2 });
  menu.add(items('Cut'), { section: 'edit' });
  menu.add(items('Mail'), { section: 'm' });
  await open(menu);
  const undo = menu.add(items('Copy'), { section: 'edit' });
  menu.add(items('Open'), { section: 'open' });
  await settle();
  expect(rows()).toEqual(['Open', '-', 'Cut', 'Copy', 'Paste', '-', 'Mail', '-', 'Zip']);
  undo();
  await settle();
  expect(rows()).not.toContain('Copy');
});

test.each([
  ['an array', (item) => [item]],
  ['a builder', (item) => new MenuBuilder().add(item)],
  ['a function', (item) => () => [item]],
  ['a signal', (item) => signal([item])],
  ['a promise', async (item) => [item]],
  ['an observable', (item) => of([item])],
  ['a section', (item) => [{ type: 'section', children: async () => [item] }]],
])('an override reaches an item that arrives in %s, until it is undone', async (_, sourceOf) => {
  const { open, errors } = setUp();
  const menu = newMenu();
  const [own, other] = [jest.fn(), jest.fn()];
  const undo = menu.override('delete', { text: 'Archive', click: other });
  const source = sourceOf(Object.freeze({ id: 'delete', text: 'Delete', keepOpen: true, click: own }));
  menu.add(source);
  await open(menu);
  await pick('Archive');
  undo();
  await settle();
  await pick('Delete');
  expect([own.mock.calls.length, other.mock.calls.length, errors]).toEqual([1, 1, []]);
});

test('an empty one hides its parent, and what an injector has added goes with it', async () => {
  const { open } = setUp();
  const menu = newMenu();
  await open([{ text: 'Open' }, { text: 'Share', children: menu }]);
  expect(rows()).toEqual(['Open']);
  const route = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  runInInjectionContext(route, () => menu.add(items('Mail')));
  await settle();
  expect(rows()).toEqual(['Open', 'Share']);
  route.destroy();
  await settle();
  expect(rows()).toEqual(['Open']);
});

test('a contribution that throws, or holds the menu itself, costs only its own items', async () => {
  const { open, errors } = setUp();
  const menu = newMenu();
  for (const source of [fail, items('Open'), menu]) menu.add(source);
  jest.spyOn(console, 'warn').mockImplementation();
  await open(menu);
  expect(rows()).toEqual(['(Could not load)', 'Open', '(Could not load)']);
  expect(errors).toEqual(['Broken', expect.stringContaining('inside itself')]);
});

test('two items with one id or one shortcut get one warning each, also if one comes later', async () => {
  const { open } = setUp();
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const menu = newMenu();
  menu.add([{ id: 'mail', shortcut: 'F2' }]);
  menu.add([{ id: 'mail' }]);
  menu.add(async () => [{ shortcut: 'f2' }]);
  await open(menu);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('id "mail"'),
    expect.stringContaining('shortcut "f2"'),
  ]);
});
