import { resource } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MenuBuilder } from 'ngx-context-menu-kit';
import { of } from 'rxjs';
import { item, rows, settle, setUp } from '../test-support/menus';

test.each<[string, <V>(value: V) => never]>([
  ['a promise', (value) => Promise.resolve(value) as never],
  ['an observable', (value) => of(value) as never],
  [
    'a resource',
    (value) => TestBed.runInInjectionContext(() => resource({ loader: async () => value })) as never,
  ],
])("a builder's item takes %s for any field that can change", async (_, later) => {
  const { open, errors } = setUp();
  const menu = new MenuBuilder().add(
    { text: later('On'), checked: later(true), enabled: later(true), icon: later('tick') },
    { text: 'Off', checked: later(false), title: later('Tip'), attributes: later({ 'data-kind': 'view' }) },
  );
  await open(menu);
  await settle();
  expect(rows()).toEqual(['✓ On', 'Off']);
  expect(item('On').querySelector('.tick')).not.toBeNull();
  expect([item('Off').title, item('Off').dataset['kind']]).toEqual(['Tip', 'view']);
  expect(errors).toEqual([]);
});
