import { Component, computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type ContextMenuItem, MenuBuilder } from 'ngx-context-menu-kit';
import { injectContextMenuActions } from 'ngx-context-menu-kit/actions';

const build = (): MenuBuilder => new MenuBuilder().add({ text: 'Inbox' });

@Component({ template: '@for (action of actions(); track action) { {{ action.enabled() }} }' })
class Toolbar {
  readonly selection = signal(['free']);
  readonly menu = signal<ContextMenuItem<string>[]>([]);
  readonly actions = injectContextMenuActions(this.menu, { selection: this.selection });
}

it.each<[string, ContextMenuItem]>([
  ['a submenu', { text: 'Move to', children: computed(build) }],
  ['a section', { type: 'section', children: computed(build) }],
])('follows the selection after %s has built a menu during a read', async (_, building) => {
  const fixture = TestBed.createComponent(Toolbar);
  const { menu, selection } = fixture.componentInstance;
  // Only a computed that a view already follows is told of changes.
  await fixture.whenStable();
  menu.set([{ text: 'Delete', enabled: (name) => name === 'free' }, building]);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toMatch(/^\s*true/);

  selection.set(['locked']);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toMatch(/^\s*false/);
});
