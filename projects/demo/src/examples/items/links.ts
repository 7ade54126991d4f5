import { Component, ViewEncapsulation } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-links',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
  styles: `
    li:not(.active) > .paid {
      color: light-dark(#7a5200, #f0c060);
    }
  `,
  // The menu is drawn outside this component.
  encapsulation: ViewEncapsulation.None,
})
export class LinksExample {
  private readonly log = console.log;
  readonly menu: ContextMenuItem[] = [
    { text: 'The front page, in a new tab', href: './', target: '_blank' },
    {
      text: 'Upgrade',
      id: 'upgrade',
      data: 'team plan',
      title: 'This changes your bill',
      class: 'paid',
      attributes: { 'data-track': 'upgrade' },
      click: (_, { menuItem }) => this.log(`${menuItem.id}: ${menuItem.data}`),
    },
  ];
}
