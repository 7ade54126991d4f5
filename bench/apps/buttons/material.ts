import { Component } from '@angular/core';
import { MatMenu, MatMenuContent, MatMenuItem, MatMenuTrigger } from '@angular/material/menu';
import { Page } from '../page';
import { start } from '../start';

@Component({
  selector: 'app-page',
  imports: [MatMenu, MatMenuContent, MatMenuItem, MatMenuTrigger],
  template: `
    @for (row of rows(); track row) {
      <div class="row">
        {{ label(row) }}
        <button type="button" [matMenuTriggerFor]="menu" [matMenuTriggerData]="{ row }">More</button>
      </div>
    }
    <mat-menu #menu="matMenu">
      <ng-template matMenuContent let-row="row">
        <button mat-menu-item (click)="run('Rename', row)">Rename</button>
      </ng-template>
    </mat-menu>
  `,
})
class MaterialPage extends Page {}

start(MaterialPage);
