import { type CdkDragDrop, DragDropModule, moveItemInArray } from '@angular/cdk/drag-drop';
import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { createDocs, type Doc, docMenu } from '../docs';

@Component({
  imports: [ContextMenuDirective, DragDropModule],
  styles: 'li { height: 80px; }',
  template: `
    <ul cdkDropList (cdkDropListDropped)="drop($event)">
      @for (card of cards; track card) {
        <li cdkDrag tabindex="0" [contextMenu]="menu" [contextMenuSubject]="card">{{ card.name }}</li>
      }
    </ul>
  `,
})
export default class BoardPage {
  readonly cards = createDocs();
  readonly menu = docMenu();

  drop({ previousIndex, currentIndex }: CdkDragDrop<Doc>): void {
    moveItemInArray(this.cards, previousIndex, currentIndex);
  }
}
