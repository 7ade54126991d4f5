import { Component, inject } from '@angular/core';
import { ContextMenuBuilder, ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-builder',
  imports: [ContextMenuDirective],
  template: `
    @for (file of files; track file.name) {
      <div class="target" tabindex="0" [contextMenu]="menu" [contextMenuSubject]="file">
        {{ file.name }}
      </div>
    }
  `,
})
export class BuilderExample {
  private readonly log = console.log;
  readonly files = [
    { name: 'Notes.txt', locked: false },
    { name: 'Lease.pdf', locked: true },
  ];
  readonly menu = inject(ContextMenuBuilder).newMenu<{
    name: string;
    locked: boolean;
  }>();

  constructor() {
    this.menu.addHeader((file) => file.name);
    this.menu
      .newMenuItem('Delete', (file) => this.log(`Deleted ${file.name}`))
      .setEnabled((file) => !file.locked)
      .setIcon('fa-solid fa-trash');
    this.menu.addSeparator();
    this.menu
      .newMenuItem()
      .setTextPromise(Promise.resolve('12 GB free'))
      .setEnabled(false);
  }
}
