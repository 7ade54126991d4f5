import { Component, signal } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem, type ContextMenuOptions } from 'ngx-context-menu-kit';
import { Page, type Row } from './page';
import { start } from './start';

/** A trigger on each row, and a menu whose every item is asked about every selected record. */
@Component({
  selector: 'app-page',
  imports: [ContextMenuDirective],
  template: `
    @for (row of rows(); track row) {
      <div class="row" [contextMenu]="items" [contextMenuSubject]="row" [contextMenuOptions]="options">
        {{ label(row) }}
      </div>
    }
  `,
})
class KitSelectionPage extends Page {
  private readonly selection = signal<Row[]>([]);

  protected options: ContextMenuOptions<Row> = { selection: this.selection, subjectKey: (row) => row.name };

  protected readonly items: ContextMenuItem<Row>[] = [
    'Open',
    'Rename',
    'Delete',
    'Share',
    'Move to',
    ...this.extras,
  ].map((text) => ({
    text,
    appliesTo: 'many',
    enabled: (row) => row.name !== text,
    click: (row, { subjects }) => this.run(subjects.length === this.selection().length ? text : 'Wrong', row),
  }));

  /** The row that is clicked comes last, where it takes longest to find. */
  select(count: number): void {
    const others = Array.from({ length: count - 1 }, (_, index) => ({ name: `Other ${index}` }));
    this.selection.set([...others, { name: 'Row 3' }]);
  }

  useOtherOptions(): void {
    this.options = { offset: 2, menuClass: 'other' };
  }
}

start(KitSelectionPage);
