import { Component } from '@angular/core';
import { ContextMenuDirective, provideContextMenu } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-defaults',
  imports: [ContextMenuDirective],
  // Or among the providers of the app or a route.
  providers: [
    provideContextMenu({
      ariaLabel: 'Menu contextuel',
      emptyText: 'Rien ici',
      menuClass: 'menu-fr',
      submenuOpenDelay: 0,
      submenuCloseDelay: 600,
    }),
  ],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class DefaultsExample {
  readonly menu = [{ text: 'Ouvrir' }, { text: 'Récents', children: [] }];
}
