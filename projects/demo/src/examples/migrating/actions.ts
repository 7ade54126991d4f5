import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { fromActions } from 'ngx-context-menu-kit/adapters';

@Component({
  selector: 'demo-actions',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu" contextMenuSubject="Invoice">
      Invoice
    </div>
  `,
})
export class ActionsExample {
  private readonly log = console.log;
  readonly menu = fromActions([
    { html: (name) => `Print <i>${name}</i>`, click: () => this.log('Printed') },
    { html: () => 'Pay', click: () => this.log('Paid'), enabled: () => false },
  ]);
}
