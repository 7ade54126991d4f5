import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  type EnvironmentProviders,
  inject,
  NgZone,
  type Provider,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuBuilder, ContextMenuModule, ContextMenuService } from 'ngx-context-menu-kit';
import { pick, rightClick, rows, settle, setUp } from './menus';

const TEMPLATE = `
  <p id="template" [contextMenu]="declared" contextMenuSubject="A">Row</p>
  <p id="service" (contextmenu)="menus.show.next({ contextMenu: entries, event: $event, item: 'A' })">Row</p>
  <p id="builder" [contextMenu]="built" contextMenuSubject="A">Row</p>
  <context-menu #declared>
    <ng-template contextMenuItem let-name (execute)="open($event.item)">Open {{ name }}</ng-template>
    <ng-template contextMenuItem divider="true" />
    <ng-template contextMenuItem [enabled]="false">Delete</ng-template>
  </context-menu>
  <output>{{ opened }}</output>
`;

class Ways {
  opened = '';
  readonly open = (name: string) => (this.opened = name);
  readonly menus = inject(ContextMenuService);
  readonly entries = [
    { text: (name) => `Open ${name}`, click: this.open },
    null,
    { text: 'Delete', enabled: false },
  ];
  readonly built = inject(ContextMenuBuilder).newMenu<string>();

  constructor() {
    this.built.newMenuItem((name) => `Open ${name}`, this.open);
    this.built.addSeparator().newMenuItem('Delete').setEnabled(false);
  }
}

@Component({ imports: [ContextMenuModule], template: TEMPLATE })
class DefaultPage extends Ways {}

@Component({
  imports: [ContextMenuModule],
  template: TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class OnPushPage extends Ways {}

/** The tests that must pass with zone.js and without it. */
export function testWaysIn(...providers: (Provider | EnvironmentProviders)[]) {
  // Every bootstrap announces development mode.
  beforeAll(() => {
    jest.spyOn(console, 'log').mockImplementation();
  });

  describe.each([
    ['a default', DefaultPage],
    ['an OnPush', OnPushPage],
  ])('under %s parent', (_, page) => {
    test.each(['template', 'service', 'builder'])('a %s menu opens, runs an item and closes', async (way) => {
      const { errors } = setUp(...providers);
      const root = document.body.appendChild(document.createElement('main'));
      TestBed.inject(NgZone).run(() => TestBed.inject(ApplicationRef).bootstrap(page, root));
      await settle();
      rightClick(document.getElementById(way)!);
      await settle();
      expect(rows()).toEqual(['Open A', '-', '(Delete)']);
      await pick('Open A');
      expect(rows()).toEqual([]);
      expect(document.querySelector('output')!.textContent).toBe('A');
      expect(errors).toEqual([]);
    });
  });
}
