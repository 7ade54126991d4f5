import { Component, inject } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';
import { LOG } from '../log';

@Component({
  selector: 'demo-keys',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Focus, then Shift+F10</div>
  `,
})
export class KeysExample {
  private readonly log = inject(LOG);
  readonly menu: ContextMenuItem[] = [
    { text: 'Cut', accessKey: 't', shortcut: 'Ctrl+X', click: () => this.log('Cut') },
    {
      text: 'Copy',
      accessKey: 'c',
      shortcut: 'Ctrl+C',
      default: true,
      click: () => this.log('Copied'),
    },
    {
      text: 'Paste',
      accessKey: 'p',
      shortcut: 'Ctrl+V',
      click: () => this.log('Pasted'),
    },
  ];
}
