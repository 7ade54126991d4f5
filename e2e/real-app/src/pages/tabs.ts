import { Component, signal } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { ContextMenuDirective, type ContextMenuItem, type ContextMenuOptions } from 'ngx-context-menu-kit';
import { createDocs, type Doc } from '../docs';

@Component({
  imports: [ContextMenuDirective, MatTabsModule],
  template: `
    <mat-tab-group [contextMenu]="menu" [contextMenuOptions]="options">
      @for (doc of docs(); track doc) {
        <mat-tab [label]="doc.name">The text of {{ doc.name }}</mat-tab>
      }
    </mat-tab-group>
  `,
})
export default class TabsPage {
  readonly docs = signal(createDocs());
  readonly menu: ContextMenuItem<Doc>[] = [
    { text: 'Close', click: (doc) => this.docs.update((docs) => docs.filter((other) => other !== doc)) },
  ];
  readonly options: ContextMenuOptions = {
    selector: '[role=tab]',
    subjectFor: (tab) => this.docs()[Number(tab.ariaPosInSet) - 1],
  };
}
