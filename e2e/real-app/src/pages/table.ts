import { SelectionModel } from '@angular/cdk/collections';
import { Component } from '@angular/core';
import { MatTableModule } from '@angular/material/table';
import { ContextMenuModule } from 'ngx-context-menu-kit';
import { createDocs, type Doc } from '../docs';

@Component({
  imports: [ContextMenuModule, MatTableModule],
  template: `
    <table mat-table [dataSource]="docs">
      <ng-container matColumnDef="name">
        <th mat-header-cell *matHeaderCellDef>Name</th>
        <td
          mat-cell
          *matCellDef="let doc"
          [class.selected]="selection.isSelected(doc)"
          (click)="selection.toggle(doc)"
        >
          {{ doc.name }}
        </td>
      </ng-container>
      <tr mat-header-row *matHeaderRowDef="columns"></tr>
      <tr
        mat-row
        *matRowDef="let doc; columns: columns"
        tabindex="0"
        [contextMenu]="menu"
        (contextMenuOpening)="include(doc)"
      ></tr>
    </table>
    <context-menu #menu>
      <ng-template contextMenuItem (execute)="remove(selection.selected)">
        Delete {{ selection.selected.length }} selected
      </ng-template>
      <ng-template contextMenuItem [subMenu]="folders">Move to</ng-template>
    </context-menu>
    <context-menu #folders>
      <ng-template contextMenuItem (execute)="moveTo('Archive')">Archive</ng-template>
      <ng-template contextMenuItem (execute)="moveTo('Trash')">Trash</ng-template>
    </context-menu>
  `,
})
export default class TablePage {
  readonly columns = ['name'];
  docs = createDocs();
  readonly selection = new SelectionModel<Doc>(true);

  include(doc: Doc): void {
    if (!this.selection.isSelected(doc)) this.selection.setSelection(doc);
  }

  remove(docs: Doc[]): void {
    this.docs = this.docs.filter((doc) => !docs.includes(doc));
    this.selection.clear();
  }

  moveTo(folder: string): void {
    for (const { name } of this.selection.selected) kit.log(`${folder} ${name}`);
  }
}
