import { Component, inject, input } from '@angular/core';
import { type ContextMenuComponent, ContextMenuModule, ContextMenuService } from 'ngx-context-menu-kit';
import { createDocs, type Doc } from '../docs';

@Component({
  selector: 'app-list',
  template: `
    @for (doc of docs; track doc) {
      <p class="row" tabindex="0" [attr.data-testid]="doc.name" (contextmenu)="showMenu($event, doc)">
        {{ doc.name }}
      </p>
    }
  `,
})
export class List {
  private readonly menus = inject(ContextMenuService);
  readonly contextMenu = input.required<ContextMenuComponent>();
  readonly docs = createDocs();

  showMenu(event: MouseEvent, item: Doc): void {
    this.menus.show.next({ contextMenu: this.contextMenu(), event, item });
    event.preventDefault();
    event.stopPropagation();
  }
}

/** Menus that depend on `(contextmenu)` handlers. The directive matches `<app-list [contextMenu]>` too. */
@Component({
  imports: [ContextMenuModule, List],
  template: `
    <app-list [contextMenu]="menu" />
    <div [contextMenu]="menu" [contextMenuSubject]="chosen">
      <p class="row" tabindex="0" data-testid="chooses" (contextmenu)="choose($event)">Sets the subject</p>
      <p
        class="row"
        tabindex="0"
        data-testid="stops"
        (contextmenu)="$event.stopPropagation(); kit.log('stopped')"
      >
        Stops the event
      </p>
      <p class="row" tabindex="0" data-testid="prevents" (contextmenu)="$event.preventDefault()">
        Prevents its default
      </p>
    </div>
    <context-menu #menu>
      <ng-template contextMenuItem (execute)="kit.log('Open ' + $event.item?.name)">Open</ng-template>
    </context-menu>
  `,
})
export default class HandedDownPage {
  readonly kit = kit;
  chosen = { name: 'nothing' };

  choose(event: Event): void {
    kit.log(event.type);
    this.chosen = { name: 'Draft' };
  }
}
