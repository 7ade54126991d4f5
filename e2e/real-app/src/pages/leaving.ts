import { Component } from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { ContextMenuModule } from 'ngx-context-menu-kit';

/** The manual's steps for leaving Material's hidden trigger and the CDK's context menu, after they are taken. */
@Component({
  imports: [ContextMenuModule, MatIcon],
  template: `
    @for (file of files; track file) {
      <p tabindex="0" [contextMenu]="fileMenu" [contextMenuSubject]="file">{{ file }}</p>
    }
    <context-menu #fileMenu>
      <ng-template contextMenuItem let-file [enabled]="canEdit" (execute)="log('Edit ' + $event.item)">
        <mat-icon>edit</mat-icon><span>Edit {{ file }}</span>
      </ng-template>
      <ng-template contextMenuItem divider />
      <ng-template contextMenuItem [subMenu]="share">Share</ng-template>
    </context-menu>
    <context-menu #share>
      <ng-template contextMenuItem (execute)="log('Mail ' + $event.item)">Mail</ng-template>
    </context-menu>

    <p tabindex="0" [contextMenu]="viewMenu">View</p>
    <context-menu #viewMenu>
      <ng-template contextMenuItem [(checked)]="wraps">Wrap lines</ng-template>
      <ng-template contextMenuItem group="size" [checked]="size === 1" (execute)="size = 1"
        >Small</ng-template
      >
      <ng-template contextMenuItem group="size" [checked]="size === 2" (execute)="size = 2"
        >Large</ng-template
      >
    </context-menu>
    <output>{{ wraps }} {{ size }}</output>
  `,
})
export default class LeavingPage {
  readonly files = ['Budget', 'Contract'];
  readonly canEdit = (file: string): boolean => file !== 'Contract';
  readonly log = (line: string): void => kit.log(line);
  wraps = false;
  size = 1;
}
