import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuComponent, ContextMenuItemDirective } from 'ngx-context-menu-kit';
import { rows, settle, setUp } from '../../test-support/menus';

@Component({ selector: 'app-bare-menu', template: '' })
class BareMenu extends ContextMenuComponent {}

@Component({ selector: 'app-slotted-menu', template: '<ng-content />' })
class SlottedMenu extends ContextMenuComponent {}

@Component({
  imports: [BareMenu, ContextMenuItemDirective, SlottedMenu],
  template: `
    <app-bare-menu #bare>
      <ng-template contextMenuItem>Cut</ng-template>
      @if (canPaste()) {
        <ng-template contextMenuItem>Paste</ng-template>
      }
    </app-bare-menu>
    <app-slotted-menu #slotted>
      @if (canPaste()) {
        <ng-template contextMenuItem>Paste</ng-template>
      }
      <ng-template contextMenuItem>Cut</ng-template>
    </app-slotted-menu>
  `,
})
class Page {
  readonly canPaste = signal(true);
  readonly bare = viewChild.required<BareMenu>('bare');
  readonly slotted = viewChild.required<SlottedMenu>('slotted');
}

test.each([
  ['bare', ['Cut', 'Paste']],
  ['slotted', ['Paste', 'Cut']],
] as const)(
  'a subclass with a %s template of its own shows its items, and follows them',
  async (name, texts) => {
    const { open } = setUp();
    const page = TestBed.createComponent(Page).componentInstance;
    await settle();
    await open(page[name]());
    expect(rows()).toEqual(texts);
    page.canPaste.set(false);
    await settle();
    expect(rows()).toEqual(['Cut']);
  },
);
