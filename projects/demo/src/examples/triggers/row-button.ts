import { Component } from '@angular/core';
import { type ContextMenuItem, ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-row-button',
  imports: [ContextMenuModule],
  template: `
    @for (name of names; track name) {
      <div class="target" tabindex="0" [contextMenu]="menu" [contextMenuSubject]="name">
        {{ name }}
        <button contextMenuButton [attr.aria-label]="'Actions for ' + name">…</button>
      </div>
    }
  `,
})
export class RowButtonExample {
  readonly log = console.log;
  readonly names = ['Agenda', 'Budget'];
  readonly menu: ContextMenuItem<string>[] = [
    { text: 'Open', click: (name) => this.log(`Opened ${name}`) },
    { text: 'Share', click: (name) => this.log(`Shared ${name}`) },
  ];
}
