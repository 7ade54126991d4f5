import { Component } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { withShortcuts } from 'ngx-context-menu-kit/features';

@Component({
  selector: 'demo-shortcuts',
  imports: [ContextMenuDirective],
  providers: [provideContextMenu({}, withShortcuts())],
  template: `
    @for (name of ['Draft', 'Report']; track name) {
      <div class="target" tabindex="0" [contextMenu]="menu" [contextMenuSubject]="name">
        {{ name }}
      </div>
    }
  `,
})
export class ShortcutsExample {
  private readonly log = console.log;
  readonly menu: ContextMenuItem<string>[] = [
    { text: 'Rename', shortcut: 'F2', click: (name) => this.log(`Rename ${name}`) },
    {
      text: 'Duplicate',
      shortcut: 'Mod+D',
      click: (name) => this.log(`Duplicate ${name}`),
    },
  ];
}
