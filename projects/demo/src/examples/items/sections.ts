import { Component } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { withHorizontalSections } from 'ngx-context-menu-kit/features';

const recent = (): Promise<ContextMenuItem[]> =>
  new Promise((resolve) => setTimeout(resolve, 800, [{ text: 'Notes.txt' }]));

@Component({
  selector: 'demo-sections',
  imports: [ContextMenuDirective],
  providers: [provideContextMenu({}, withHorizontalSections())],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class SectionsExample {
  readonly menu: ContextMenuItem[] = [
    {
      type: 'section',
      layout: 'horizontal',
      children: [
        { text: 'Cut', icon: 'fa-solid fa-scissors' },
        { text: 'Copy', icon: 'fa-solid fa-copy' },
        { text: 'Paste', icon: 'fa-solid fa-paste' },
      ],
    },
    { text: 'Select all' },
    { type: 'section', text: 'Recent', children: recent },
  ];
}
