import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { fromPrimeNg, type PrimeNgItem } from 'ngx-context-menu-kit/adapters';

@Component({
  selector: 'demo-primeng',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class PrimeNgExample {
  private readonly log = console.log;

  // An array typed with PrimeNG's own MenuItem fits as it is.
  readonly items: PrimeNgItem[] = [
    { label: 'Inbox', badge: '3', command: ({ item }) => this.log(`${item?.label}`) },
    { separator: true },
    {
      label: 'Send to',
      items: [{ label: 'Archive' }, { label: 'Spam', disabled: true }],
    },
  ];

  readonly menu = fromPrimeNg(this.items);
}
