import { Component } from '@angular/core';
import { MatDivider } from '@angular/material/divider';
import {
  MatContextMenuTrigger,
  MatMenu,
  MatMenuContent,
  MatMenuItem,
  MatMenuTrigger,
} from '@angular/material/menu';
import { Page } from './page';
import { ROW_CONTENT } from './row-content';
import { start } from './start';

@Component({
  selector: 'app-page',
  imports: [MatContextMenuTrigger, MatDivider, MatMenu, MatMenuContent, MatMenuItem, MatMenuTrigger],
  template: `
    @for (row of rows(); track row) {
      <div class="row" [matContextMenuTriggerFor]="menu" [matContextMenuTriggerData]="{ row }">
        ${ROW_CONTENT}
      </div>
    }
    <mat-menu #menu="matMenu"
      ><ng-template matMenuContent let-row="row">
        <button mat-menu-item (click)="run('Open', row)">Open</button>
        <button mat-menu-item (click)="run('Rename', row)">Rename</button>
        <button mat-menu-item disabled>Delete</button>
        <mat-divider />
        <button mat-menu-item [matMenuTriggerFor]="share" [matMenuTriggerData]="{ row }">Share</button>
        <button mat-menu-item [matMenuTriggerFor]="move" [matMenuTriggerData]="{ row }">Move to</button>
        @for (extra of extras; track extra) {
          <button mat-menu-item (click)="run(extra, row)">{{ extra }}</button>
        }
      </ng-template></mat-menu
    >
    <mat-menu #share="matMenu"
      ><ng-template matMenuContent let-row="row">
        <button mat-menu-item (click)="run('Mail', row)">Mail</button>
        <button mat-menu-item (click)="run('Link', row)">Link</button>
      </ng-template></mat-menu
    >
    <mat-menu #move="matMenu"
      ><ng-template matMenuContent let-row="row">
        <button mat-menu-item (click)="run('Archive', row)">Archive</button>
        <button mat-menu-item (click)="run('Trash', row)">Trash</button>
      </ng-template></mat-menu
    >
  `,
})
class MaterialPage extends Page {}

start(MaterialPage);
