import { Component, inject, ViewEncapsulation } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';
import { LOG } from '../log';

@Component({
  selector: 'demo-links',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
  styles: `
    li:not(.active) > .danger {
      color: light-dark(#c0262d, #ff9a9a);
    }
  `,
  // The menu is drawn outside this component.
  encapsulation: ViewEncapsulation.None,
})
export class LinksExample {
  private readonly log = inject(LOG);
  readonly menu: ContextMenuItem[] = [
    { text: 'The front page, in a new tab', href: './', target: '_blank' },
    {
      text: 'Erase',
      id: 'erase',
      data: 'disk 2',
      title: 'This cannot be undone',
      class: 'danger',
      attributes: { 'data-track': 'erase' },
      click: (_, { menuItem }) => this.log(`${menuItem.id}: ${menuItem.data}`),
    },
  ];
}
