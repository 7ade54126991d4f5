import { Component, signal } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-menu-id',
  imports: [ContextMenuModule],
  template: `
    <div class="target" tabindex="0" contextMenu="clipboard">Right-click</div>
    <label>
      <input type="checkbox" (change)="off.set(!off())" />
      Disable the menu
    </label>

    <!-- This could be in any other component. -->
    <context-menu
      menuId="clipboard"
      [disabled]="off()"
      (open)="log('open')"
      (close)="log('close: ' + $event.eventType)"
    >
      <ng-template contextMenuItem>Copy</ng-template>
      <ng-template contextMenuItem>Paste</ng-template>
    </context-menu>
  `,
})
export class MenuIdExample {
  readonly log = console.log;
  readonly off = signal(false);
}
