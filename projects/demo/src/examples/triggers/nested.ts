import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-nested',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target stack"
      tabindex="0"
      [contextMenu]="[{ text: 'Rename board' }]"
      (contextmenu)="log('The board heard the event')"
    >
      Board
      <div
        class="target"
        tabindex="0"
        [contextMenu]="card"
        [contextMenuOptions]="{ inherit: true }"
      >
        Inherits
      </div>
      <div
        class="target"
        tabindex="0"
        [contextMenu]="card"
        [contextMenuOptions]="{ propagate: true }"
      >
        Propagates
      </div>
      <div class="target" tabindex="0" [contextMenu]="[]">Empty: the board's menu</div>
      <div
        class="target"
        tabindex="0"
        [contextMenu]="[]"
        [contextMenuOptions]="{ fallback: 'native' }"
      >
        Empty: the browser's menu
      </div>
    </div>
  `,
})
export class NestedExample {
  readonly log = console.log;
  readonly card = [{ text: 'Edit card' }];
}
