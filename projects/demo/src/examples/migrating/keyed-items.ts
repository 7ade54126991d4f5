import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { fromKeyedItems } from 'ngx-context-menu-kit/adapters';

@Component({
  selector: 'demo-keyed-items',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class KeyedItemsExample {
  private readonly log = console.log;
  readonly menu = fromKeyedItems(
    {
      edit: { name: 'Edit', icon: 'fa-solid fa-pen', accesskey: 'e' },
      paste: { name: 'Paste', disabled: true },
      line: '---------',
      wrap: { name: 'Wrap lines', type: 'checkbox', selected: true },
      export: { name: 'Export', items: { pdf: { name: 'PDF' }, csv: { name: 'CSV' } } },
    },
    { callback: (key) => this.log(`Chose ${key}`) },
  );
}
