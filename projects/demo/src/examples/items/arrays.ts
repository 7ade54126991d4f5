import { Component } from '@angular/core';
import { ContextMenuDirective, type ContextMenuEntry } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-arrays',
  imports: [ContextMenuDirective],
  template: `
    @for (name of ['Photo.jpg', 'Backup.zip']; track name) {
      <div
        class="target"
        tabindex="0"
        [contextMenu]="menuFor"
        [contextMenuSubject]="name"
      >
        {{ name }}
      </div>
    }
  `,
})
export class ArraysExample {
  private readonly log = console.log;

  // null is a separator, and any other falsy entry is skipped.
  readonly menuFor = (name: string): ContextMenuEntry<string>[] => [
    { text: 'Open', click: () => this.log(`Opened ${name}`) },
    null,
    name.endsWith('.zip') && {
      text: 'Extract',
      click: () => this.log(`Extracted ${name}`),
    },
  ];
}
