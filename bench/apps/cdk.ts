import { Component } from '@angular/core';
import { CdkContextMenuTrigger, CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { Page } from './page';
import { ROW_CONTENT } from './row-content';
import { start } from './start';

@Component({
  selector: 'app-page',
  imports: [CdkContextMenuTrigger, CdkMenu, CdkMenuItem, CdkMenuTrigger],
  template: `
    @for (row of rows(); track row) {
      <div class="row" [cdkContextMenuTriggerFor]="menu" [cdkContextMenuTriggerData]="{ $implicit: row }">
        ${ROW_CONTENT}
      </div>
    }
    <ng-template #menu let-row
      ><div class="menu" cdkMenu>
        <button cdkMenuItem (cdkMenuItemTriggered)="run('Open', row)">Open</button>
        <button cdkMenuItem (cdkMenuItemTriggered)="run('Rename', row)">Rename</button>
        <button cdkMenuItem cdkMenuItemDisabled>Delete</button>
        <hr />
        <button cdkMenuItem [cdkMenuTriggerFor]="share" [cdkMenuTriggerData]="{ $implicit: row }">
          Share
        </button>
        <button cdkMenuItem [cdkMenuTriggerFor]="move" [cdkMenuTriggerData]="{ $implicit: row }">
          Move to
        </button>
        @for (extra of extras; track extra) {
          <button cdkMenuItem (cdkMenuItemTriggered)="run(extra, row)">{{ extra }}</button>
        }
      </div></ng-template
    >
    <ng-template #share let-row
      ><div class="menu" cdkMenu>
        <button cdkMenuItem (cdkMenuItemTriggered)="run('Mail', row)">Mail</button>
        <button cdkMenuItem (cdkMenuItemTriggered)="run('Link', row)">Link</button>
      </div></ng-template
    >
    <ng-template #move let-row
      ><div class="menu" cdkMenu>
        <button cdkMenuItem (cdkMenuItemTriggered)="run('Archive', row)">Archive</button>
        <button cdkMenuItem (cdkMenuItemTriggered)="run('Trash', row)">Trash</button>
      </div></ng-template
    >
  `,
})
class CdkPage extends Page {}

start(CdkPage);
