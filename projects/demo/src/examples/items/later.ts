import { Component } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';
import { map, timer } from 'rxjs';

@Component({
  selector: 'demo-later',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class LaterExample {
  readonly menu: ContextMenuItem[] = [
    { text: () => timer(0, 1000).pipe(map((seconds) => `Open for ${seconds} s`)) },
    { text: () => slowly('Text from a promise') },
    { text: 'Enabled later', enabled: () => slowly(true) },
    { text: 'Visible later', visible: () => slowly(true) },
    {
      text: 'A submenu that fails',
      children: () => Promise.reject(new Error('This example fails on purpose.')),
      childOptions: { texts: { error: 'The server is away' } },
    },
  ];
}

function slowly<T>(value: T): Promise<T> {
  return new Promise((resolve) => setTimeout(resolve, 800, value));
}
