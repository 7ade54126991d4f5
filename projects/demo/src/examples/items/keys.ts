import { Component } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-keys',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Focus, then Shift+F10</div>
  `,
})
export class KeysExample {
  private readonly log = console.log;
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
