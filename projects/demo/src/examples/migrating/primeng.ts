import { Component, inject } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { fromPrimeNg } from 'ngx-context-menu-kit/adapters';
import type { MenuItem } from 'primeng/api';
import { LOG } from '../log';

@Component({
  selector: 'demo-primeng',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class PrimeNgExample {
  private readonly log = inject(LOG);

  readonly items: MenuItem[] = [
    { label: 'Inbox', badge: '3', command: ({ item }) => this.log(`${item?.label}`) },
    { separator: true },
    {
      label: 'Send to',
      items: [{ label: 'Archive' }, { label: 'Spam', disabled: true }],
    },
  ];

  readonly menu = fromPrimeNg(this.items);
}
