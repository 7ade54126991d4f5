import { Component } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem, type ContextMenuOptions } from 'ngx-context-menu-kit';
import { Page, type Row } from './page';
import { start } from './start';

/** One trigger for all the rows, and a menu made from data. */
@Component({
  selector: 'app-page',
  imports: [ContextMenuDirective],
  template: `
    <div [contextMenu]="items" [contextMenuOptions]="options">
      @for (row of rows(); track row) {
        <div class="row">{{ label(row) }}</div>
      }
    </div>
  `,
})
class KitDataPage extends Page {
  protected readonly options: ContextMenuOptions<Row> = {
    selector: '.row',
    subjectFor: (element) => ({ name: element.textContent ?? '' }),
  };

  protected readonly items: (ContextMenuItem<Row> | null)[] = [
    this.command('Open'),
    this.command('Rename'),
    { text: 'Delete', enabled: false },
    null,
    { text: 'Share', children: [this.command('Mail'), this.command('Link')] },
    { text: 'Move to', children: [this.command('Archive'), this.command('Trash')] },
    ...this.extras.map((extra) => this.command(extra)),
  ];

  private command(text: string): ContextMenuItem<Row> {
    return { text, click: (row) => this.run(text, row) };
  }
}

start(KitDataPage);
