import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-open-on',
  imports: [ContextMenuDirective],
  template: `
    <button [contextMenu]="menu" [contextMenuOptions]="{ openOn: 'click' }">
      Click
    </button>
    <button
      [contextMenu]="menu"
      [contextMenuOptions]="{ openOn: 'hover', hoverDelay: 100, anchor: 'trigger' }"
    >
      Hover
    </button>
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      [contextMenuOptions]="{ openOn: ['dblclick', 'contextmenu'] }"
    >
      Double-click or right-click
    </div>
  `,
})
export class OpenOnExample {
  readonly menu = [{ text: 'Archive' }, { text: 'Snooze' }];
}
