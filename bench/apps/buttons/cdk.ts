import { Component } from '@angular/core';
import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { Page } from '../page';
import { start } from '../start';

@Component({
  selector: 'app-page',
  imports: [CdkMenu, CdkMenuItem, CdkMenuTrigger],
  template: `
    @for (row of rows(); track row) {
      <div class="row">
        {{ label(row) }}
        <button type="button" [cdkMenuTriggerFor]="menu" [cdkMenuTriggerData]="{ $implicit: row }">
          More
        </button>
      </div>
    }
    <ng-template #menu let-row>
      <div class="menu" cdkMenu>
        <button cdkMenuItem (cdkMenuItemTriggered)="run('Rename', row)">Rename</button>
      </div>
    </ng-template>
  `,
})
class CdkPage extends Page {}

start(CdkPage);
