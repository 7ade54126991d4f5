import { Component, inject } from '@angular/core';
import { NgbTooltip } from '@ng-bootstrap/ng-bootstrap/tooltip';
import base from '@primeuix/themes/aura/base';
import select from '@primeuix/themes/aura/select';
import { ContextMenuModule } from 'ngx-context-menu-kit';
import { PrimeNG } from 'primeng/config';
import { Select } from 'primeng/select';

/** Popups that are drawn where they stand, and reach beyond the menu. */
@Component({
  imports: [ContextMenuModule, NgbTooltip, Select],
  template: `
    <p class="row" tabindex="0" data-testid="Filter" [contextMenu]="menu">Filter</p>
    <context-menu #menu>
      <ng-template contextMenuItem passive>
        <button [ngbTooltip]="hint" placement="end" [animation]="false">Hint</button>
        <ng-template #hint><div style="width: 300px">Sizes are those of the printed page</div></ng-template>
      </ng-template>
      <ng-template contextMenuItem passive>
        <p-select ariaLabel="Size" placeholder="Size" [options]="sizes" (onChange)="kit.log($event.value)" />
      </ng-template>
    </context-menu>
  `,
})
export default class InlinePopupsPage {
  readonly kit = kit;
  readonly sizes = ['Small', 'Medium', 'Large'];

  constructor() {
    inject(PrimeNG).setConfig({ theme: { preset: { ...base, components: { select } } } });
  }
}
