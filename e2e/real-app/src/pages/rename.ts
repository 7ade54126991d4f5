import { afterRenderEffect, Component, type ElementRef, signal, viewChild } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';
import { createDocs, type Doc, docMenu } from '../docs';

/** Rows that turn into a text box, inside a list that has a menu too. */
@Component({
  imports: [ContextMenuDirective],
  template: `
    <ul [contextMenu]="listMenu">
      @for (doc of docs; track doc) {
        <li tabindex="0" [contextMenu]="menu" [contextMenuSubject]="doc">
          @if (renaming() === doc) {
            <input
              #box
              aria-label="Name"
              [value]="doc.name"
              (keydown.enter)="box.blur()"
              (blur)="save(doc, box.value)"
            />
          } @else {
            {{ doc.name }}
          }
        </li>
      }
    </ul>
  `,
})
export default class RenamePage {
  private readonly box = viewChild<ElementRef<HTMLInputElement>>('box');
  readonly docs = createDocs();
  readonly renaming = signal<Doc | null>(null);
  readonly menu: ContextMenuItem<Doc>[] = [{ text: 'Rename', click: (doc) => this.renaming.set(doc) }];
  readonly listMenu = docMenu();

  constructor() {
    afterRenderEffect(() => this.box()?.nativeElement.select());
  }

  save(doc: Doc, name: string): void {
    doc.name = name;
    this.renaming.set(null);
  }
}
