import { Component } from '@angular/core';
import {
  ContextMenuButtonDirective,
  ContextMenuComponent,
  ContextMenuDirective,
  ContextMenuItemDirective,
} from 'ngx-context-menu-kit';
import { Page } from '../page';
import { start } from '../start';

@Component({
  selector: 'app-page',
  imports: [ContextMenuButtonDirective, ContextMenuComponent, ContextMenuDirective, ContextMenuItemDirective],
  template: `
    @for (row of rows(); track row) {
      <div class="row" [contextMenu]="menu" [contextMenuSubject]="row">
        {{ label(row) }} <button type="button" contextMenuButton>More</button>
      </div>
    }
    <context-menu #menu
      ><ng-template contextMenuItem (execute)="run('Rename', $event.item)">Rename</ng-template></context-menu
    >
  `,
})
class KitPage extends Page {}

start(KitPage);
