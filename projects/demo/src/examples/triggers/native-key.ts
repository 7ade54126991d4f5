import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-native-key',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="[{ text: 'The app’s menu' }]"
      [contextMenuOptions]="{
        nativeKey: 'shift',
        longPressDelay: 300,
      }"
    >
      Right-click, with and without Shift
      <input aria-label="Name" value="Keeps Paste" size="12" />
    </div>
  `,
})
export class NativeKeyExample {}
