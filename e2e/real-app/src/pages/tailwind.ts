import { Component, signal } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem, type ContextMenuOptions } from 'ngx-context-menu-kit';

@Component({
  imports: [ContextMenuDirective],
  template: `<p tabindex="0" [contextMenu]="menu" [contextMenuOptions]="options">Budget</p>`,
})
export default class TailwindPage {
  readonly options: ContextMenuOptions = {
    theme: 'none',
    menuClass: `min-w-44 rounded-lg border border-zinc-200 bg-white p-1 text-sm text-zinc-900 shadow-lg
      [&_a]:rounded-md [&_a]:px-2 [&_a]:py-1.5 [&_a]:outline-none
      **:data-highlighted:bg-indigo-600 **:data-highlighted:text-white
      **:data-disabled:opacity-50 **:data-checked:font-semibold
      [&_.divider]:my-1 [&_.divider]:border-t [&_.divider]:border-zinc-200`,
  };
  readonly menu: ContextMenuItem[] = [
    { text: 'Open', shortcut: 'F2' },
    { text: 'Starred', type: 'checkbox', checked: signal(true) },
    { text: 'Share', children: [{ text: 'Mail' }] },
    { text: 'Print', enabled: false },
    { type: 'separator' },
    { text: 'Delete', destructive: true },
  ];
}
