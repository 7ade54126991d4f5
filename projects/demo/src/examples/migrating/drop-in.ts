import { Component, ViewChild } from '@angular/core';
import { ContextMenuComponent, ContextMenuModule } from 'ngx-context-menu-kit';

// As written for ngx-contextmenu: only the import path has changed.
@Component({
  selector: 'demo-drop-in',
  imports: [ContextMenuModule],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="basicMenu"
      [contextMenuSubject]="order"
    >
      Order 17
    </div>
    <context-menu (close)="log('close: ' + $event.eventType)">
      <ng-template contextMenuItem passive="true" let-item>
        Status: {{ item.status }}
      </ng-template>
      <ng-template contextMenuItem divider="true"></ng-template>
      <ng-template contextMenuItem [enabled]="isPaid" (execute)="log('Shipped')">
        Ship
      </ng-template>
    </context-menu>
  `,
})
export class DropInExample {
  @ViewChild(ContextMenuComponent, { static: true }) basicMenu?: ContextMenuComponent;
  log = console.log;
  order = { status: 'paid' };

  isPaid(order: { status: string }): boolean {
    return order.status === 'paid';
  }
}
