import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-closing',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      [contextMenuOptions]="{ closeOn: ['outside'] }"
    >
      Follows as the page scrolls
    </div>
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      [contextMenuOptions]="{ closeOn: ['outside', 'leave'], leaveDelay: 500 }"
    >
      Closes when the pointer leaves
    </div>
    <div
      class="target"
      tabindex="0"
      style="--context-menu-backdrop: #0006"
      [contextMenu]="menu"
      [contextMenuOptions]="{ backdrop: true }"
    >
      Has a backdrop
    </div>
  `,
})
export class ClosingExample {
  readonly menu = [{ text: 'Pin' }, { text: 'Hide' }];
}
