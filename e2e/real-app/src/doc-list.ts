import { Component } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';
import { createDocs } from './docs';

/** Rows with a template menu of their own, which goes when they do. */
@Component({
  selector: 'app-doc-list',
  imports: [ContextMenuModule],
  host: { class: 'card' },
  template: `
    @for (doc of docs; track doc) {
      <p
        class="row"
        tabindex="0"
        [attr.data-testid]="doc.name"
        [contextMenu]="menu"
        [contextMenuSubject]="doc"
        [contextMenuOptions]="kit.options()"
      >
        {{ doc.name }}
      </p>
    }
    <context-menu #menu>
      <ng-template contextMenuItem (execute)="kit.log('Open ' + $event.item.name)">Open</ng-template>
      <ng-template contextMenuItem [subMenu]="folders">Move to</ng-template>
    </context-menu>
    <context-menu #folders>
      @for (folder of ['Archive', 'Trash']; track folder) {
        <ng-template contextMenuItem (execute)="kit.log(folder + ' ' + $event.item.name)">{{
          folder
        }}</ng-template>
      }
    </context-menu>
  `,
})
export class DocList {
  readonly kit = kit;
  readonly docs = createDocs();
}
