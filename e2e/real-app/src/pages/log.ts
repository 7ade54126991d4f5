import { afterRenderEffect, Component, type ElementRef, signal, viewChild } from '@angular/core';
import { ContextMenuDirective, type ContextMenuOptions } from 'ngx-context-menu-kit';
import { docMenu, numberedDocs } from '../docs';

/** A log that is polled, and follows its last line. */
@Component({
  imports: [ContextMenuDirective],
  template: `
    <div #scroller class="scroller" role="log">
      @for (line of lines(); track line.id) {
        <p tabindex="0" [contextMenu]="menu" [contextMenuSubject]="line" [contextMenuOptions]="options">
          {{ line.name }}
        </p>
      }
    </div>
  `,
})
export default class LogPage {
  private readonly scroller = viewChild.required<ElementRef<HTMLElement>>('scroller');
  readonly lines = signal(numberedDocs(30));
  readonly menu = docMenu();
  readonly options: ContextMenuOptions = { closeOn: ['outside', 'userScroll', 'resize', 'blur'] };

  constructor() {
    afterRenderEffect(() => this.scroller().nativeElement.scrollTo({ top: this.lines().length * 100 }));
  }

  /** As from a server, every line comes as a new object. */
  poll(): void {
    this.lines.update((lines) => numberedDocs(lines.length + 2));
  }
}
