import { Component, signal } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { docMenu, numberedDocs } from '../docs';

/** A scrolling list whose eighth row is half hidden. */
@Component({
  imports: [ContextMenuDirective],
  template: `
    <div class="scroller" data-testid="scroller">
      @for (doc of docs(); track doc) {
        <p
          class="row"
          tabindex="0"
          [attr.data-testid]="doc.name"
          [contextMenu]="menu"
          [contextMenuSubject]="doc"
          [contextMenuOptions]="kit.options()"
          (contextMenuOpening)="reveal($event.trigger!)"
        >
          {{ doc.name }}
        </p>
      }
    </div>
  `,
})
export default class ListPage {
  readonly kit = kit;
  readonly docs = signal(numberedDocs(100));
  readonly menu = docMenu();
  /** How the row of an opening menu is scrolled into view, if it is. */
  revealing?: ScrollBehavior;

  reveal(row: Element): void {
    const behavior = this.revealing;
    if (behavior) requestAnimationFrame(() => row.scrollIntoView({ block: 'nearest', behavior }));
  }

  addAtTop(): void {
    this.docs.update((docs) => [{ id: 0, name: 'News' }, ...docs]);
  }

  recreate(): void {
    this.docs.set(numberedDocs(100));
  }
}
