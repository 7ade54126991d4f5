import { Component } from '@angular/core';
import { ContextMenuDirective, provideContextMenu } from 'ngx-context-menu-kit';
import { withSheet } from 'ngx-context-menu-kit/features';

@Component({
  selector: 'demo-sheet',
  imports: [ContextMenuDirective],
  // Without the option, it is a sheet only by touch on a narrow screen.
  providers: [provideContextMenu({ sheet: true }, withSheet())],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">
      Right-click or long-press
    </div>
  `,
})
export class SheetExample {
  readonly menu = [
    { text: 'Reply' },
    { text: 'Snooze', children: [{ text: 'Tomorrow' }, { text: 'Next week' }] },
    { text: 'Archive' },
  ];
}
