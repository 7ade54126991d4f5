import { SelectionModel } from '@angular/cdk/collections';
import { ScrollingModule } from '@angular/cdk/scrolling';
import { Component, computed, input, signal } from '@angular/core';
import { MatPaginatorModule } from '@angular/material/paginator';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  type ContextMenuOptions,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { injectContextMenuActions } from 'ngx-context-menu-kit/actions';
import { withShortcuts } from 'ngx-context-menu-kit/features';

interface Letter {
  readonly id: number;
}

const PAGE_SIZE = 200;

@Component({
  selector: 'app-letter-buttons',
  template: `
    @for (action of actions(); track action) {
      <button type="button" [disabled]="!action.enabled()" (click)="action.run($event)">
        {{ action.text() }} {{ letter().id }}
      </button>
    }
  `,
})
export class LetterButtons {
  readonly letter = input.required<Letter>();
  readonly menu = input.required<ContextMenuItem<Letter>[]>();
  readonly actions = injectContextMenuActions(this.menu, { subject: this.letter });
}

/** Pages of records in a virtual scroller. Each page comes as new objects, and a server says what may be shredded. */
@Component({
  imports: [ContextMenuDirective, LetterButtons, MatPaginatorModule, ScrollingModule],
  providers: [provideContextMenu({}, withShortcuts({ wait: true }))],
  template: `
    @for (action of actions(); track action) {
      <button type="button" [disabled]="!action.enabled()" (click)="action.run($event)">
        {{ action.text() }}
      </button>
    }
    <cdk-virtual-scroll-viewport itemSize="40" style="height: 240px">
      <div
        *cdkVirtualFor="let letter of letters()"
        style="height: 40px"
        tabindex="0"
        [attr.data-testid]="'letter-' + letter.id"
        [contextMenu]="menu"
        [contextMenuSubject]="letter"
        [contextMenuOptions]="options"
      >
        <input
          type="checkbox"
          [attr.aria-label]="'Select ' + letter.id"
          [checked]="selection.isSelected(letter)"
          (change)="selection.toggle(letter)"
        />
        <app-letter-buttons [letter]="letter" [menu]="menu" />
      </div>
    </cdk-virtual-scroll-viewport>
    <mat-paginator [length]="3 * pageSize" [pageSize]="pageSize" (page)="page.set($event.pageIndex)" />
  `,
})
export default class ArchivePage {
  readonly pageSize = PAGE_SIZE;
  readonly page = signal(0);
  readonly letters = computed(() =>
    Array.from({ length: PAGE_SIZE }, (_, index) => ({ id: this.page() * PAGE_SIZE + index })),
  );
  /** The server answers once this has settled. */
  server: Promise<unknown> = Promise.resolve();

  readonly selection = new SelectionModel<Letter>(true, [], true, (first, second) => first.id === second.id);
  readonly options: ContextMenuOptions<Letter> = {
    selection: this.selection,
    subjectKey: ({ id }) => id,
    closeOn: ['outside'],
  };
  readonly menu: ContextMenuItem<Letter>[] = [
    {
      text: 'Shred',
      shortcut: 'Del',
      appliesTo: 'many',
      // Every record whose id ends in 3 is locked.
      enabled: ({ id }) => this.server.then(() => id % 10 !== 3),
      click: (_, { subjects }) => kit.log(`Shred ${subjects.map(({ id }) => id)}`),
    },
  ];
  readonly actions = injectContextMenuActions(this.menu, this.options);
}
