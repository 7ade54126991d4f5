import { SelectionModel } from '@angular/cdk/collections';
import { Component } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  type ContextMenuOptions,
} from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-selection',
  imports: [ContextMenuDirective],
  template: `
    @for (name of ['Budget', 'Notes', 'Lease']; track name) {
      <label
        class="target"
        [contextMenu]="menu"
        [contextMenuSubject]="name"
        [contextMenuOptions]="options"
      >
        <input
          type="checkbox"
          [checked]="selection.isSelected(name)"
          (change)="selection.toggle(name)"
        />
        {{ name }}
      </label>
    }
  `,
})
export class SelectionExample {
  private readonly log = console.log;
  readonly selection = new SelectionModel(true, ['Budget', 'Notes']);

  readonly options: ContextMenuOptions<string> = {
    selection: this.selection,
    heading: (_, { subjects }) => subjects.join(', '),
  };

  readonly menu: ContextMenuItem<string>[] = [
    { text: 'Rename', click: (name) => this.log(`Rename ${name}`) },
    {
      text: 'Archive',
      appliesTo: 'many',
      enabled: (name) => name !== 'Lease',
      click: (_, { subjects }) => this.log(`Archive ${subjects.join(', ')}`),
    },
  ];
}
