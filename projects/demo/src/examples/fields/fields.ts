import { Component, inject } from '@angular/core';
import { ContextMenuBuilder, ContextMenuDirective } from 'ngx-context-menu-kit';
import { selectField, textareaField, textField } from 'ngx-context-menu-kit/fields';

@Component({
  selector: 'demo-fields',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class FieldsExample {
  private readonly log = console.log;
  readonly menu = inject(ContextMenuBuilder).newMenu();

  constructor() {
    this.menu.add(
      textField({ id: 'title', label: 'Title', value: 'Draft' }),
      selectField({ id: 'size', label: 'Size', value: 'A4', options: ['A4', 'A5'] }),
      textareaField({ id: 'note', label: 'Note', rows: 2 }),
      null,
      { text: 'Save', click: () => this.log(JSON.stringify(this.menu.values())) },
    );
  }
}
