import { Component } from '@angular/core';
import { ContextMenuComponent, ContextMenuDirective, ContextMenuItemDirective } from 'ngx-context-menu-kit';
import { Page } from './page';
import { ROW_CONTENT } from './row-content';
import { start } from './start';

@Component({
  selector: 'app-page',
  imports: [ContextMenuComponent, ContextMenuDirective, ContextMenuItemDirective],
  template: `
    @for (row of rows(); track row) {
      <div class="row" [contextMenu]="menu" [contextMenuSubject]="row">${ROW_CONTENT}</div>
    }
    <context-menu #menu>
      <ng-template contextMenuItem (execute)="run('Open', $event.item)">Open</ng-template>
      <ng-template contextMenuItem (execute)="run('Rename', $event.item)">Rename</ng-template>
      <ng-template contextMenuItem [enabled]="false">Delete</ng-template>
      <ng-template contextMenuItem [divider]="true" />
      <ng-template contextMenuItem [subMenu]="share">Share</ng-template>
      <ng-template contextMenuItem [subMenu]="move">Move to</ng-template>
      @for (extra of extras; track extra) {
        <ng-template contextMenuItem (execute)="run(extra, $event.item)">{{ extra }}</ng-template>
      }
    </context-menu>
    <context-menu #share>
      <ng-template contextMenuItem (execute)="run('Mail', $event.item)">Mail</ng-template>
      <ng-template contextMenuItem (execute)="run('Link', $event.item)">Link</ng-template>
    </context-menu>
    <context-menu #move>
      <ng-template contextMenuItem (execute)="run('Archive', $event.item)">Archive</ng-template>
      <ng-template contextMenuItem (execute)="run('Trash', $event.item)">Trash</ng-template>
    </context-menu>
  `,
})
class KitPage extends Page {}

start(KitPage);
