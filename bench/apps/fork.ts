import { Component } from '@angular/core';
import { ContextMenuModule } from '@perfectmemory/ngx-contextmenu';
import { Page } from './page';
import { ROW_CONTENT } from './row-content';
import { start } from './start';

@Component({
  selector: 'app-page',
  imports: [ContextMenuModule],
  template: `
    @for (row of rows(); track row) {
      <div class="row" [contextMenu]="menu" [contextMenuValue]="row">${ROW_CONTENT}</div>
    }
    <context-menu #menu>
      <ng-template contextMenuItem (execute)="run('Open', $any($event.value))">Open</ng-template>
      <ng-template contextMenuItem (execute)="run('Rename', $any($event.value))">Rename</ng-template>
      <ng-template contextMenuItem [disabled]="true">Delete</ng-template>
      <ng-template contextMenuItem [divider]="true" />
      <ng-template contextMenuItem [subMenu]="share">Share</ng-template>
      <ng-template contextMenuItem [subMenu]="move">Move to</ng-template>
      @for (extra of extras; track extra) {
        <ng-template contextMenuItem (execute)="run(extra, $any($event.value))">{{ extra }}</ng-template>
      }
    </context-menu>
    <context-menu #share>
      <ng-template contextMenuItem (execute)="run('Mail', $any($event.value))">Mail</ng-template>
      <ng-template contextMenuItem (execute)="run('Link', $any($event.value))">Link</ng-template>
    </context-menu>
    <context-menu #move>
      <ng-template contextMenuItem (execute)="run('Archive', $any($event.value))">Archive</ng-template>
      <ng-template contextMenuItem (execute)="run('Trash', $any($event.value))">Trash</ng-template>
    </context-menu>
  `,
})
class ForkPage extends Page {}

start(ForkPage);
