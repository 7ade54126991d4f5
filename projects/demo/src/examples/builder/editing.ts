import { Component, inject } from '@angular/core';
import { ContextMenuBuilder, ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-editing',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class EditingExample {
  readonly menu = inject(ContextMenuBuilder).newMenu();

  constructor() {
    const { menu } = this;
    menu
      .newMenuItem('Add a tab', () => menu.newMenuItem(`Tab ${menu.items.length - 2}`))
      .setKeepOpen();
    menu
      .newMenuItem('Remove the last', () => menu.removeLast())
      .setEnabled(() => menu.items.length > 3)
      .setKeepOpen();
    menu.addSeparator();
  }
}
