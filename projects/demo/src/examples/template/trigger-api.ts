import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-trigger-api',
  imports: [ContextMenuDirective],
  template: `
    <div
      #trigger="contextMenu"
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      (contextMenuOpening)="veto.checked && $event.preventDefault()"
      (contextMenuOpened)="log('Opened')"
      (contextMenuClosed)="log('Closed: ' + $event.reason)"
    >
      The menu is {{ trigger.isOpen() ? 'open' : 'closed' }}
    </div>
    <button (click)="trigger.open()">Open it from here</button>
    <label>
      <input #veto type="checkbox" />
      Veto opening
    </label>
  `,
})
export class TriggerApiExample {
  readonly log = console.log;
  readonly menu = [{ text: 'Reply' }, { text: 'Forward' }];
}
