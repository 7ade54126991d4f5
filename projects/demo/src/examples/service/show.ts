import { Component, inject } from '@angular/core';
import { ContextMenuModule, ContextMenuService } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-show',
  imports: [ContextMenuModule],
  template: `
    <!-- A trigger with no menu makes a long press and the keys send the event. -->
    <div
      class="target"
      tabindex="0"
      [contextMenu]="null"
      (contextmenu)="
        menus.show.next({ contextMenu: menu, event: $event, item: 'Report' })
      "
    >
      Right-click
    </div>
    <button
      #button
      (click)="
        menus.show.next({
          contextMenu: menu,
          event: $event,
          item: 'Report',
          anchorElement: button,
        })
      "
    >
      At this button
    </button>
    <context-menu #menu>
      <ng-template contextMenuItem let-name>Print {{ name }}</ng-template>
      <ng-template contextMenuItem [subMenu]="more">More</ng-template>
    </context-menu>
  `,
})
export class ShowExample {
  readonly menus = inject(ContextMenuService);
  readonly more = [
    {
      text: 'Close this level',
      keepOpen: true,
      click: () => this.menus.destroyLeafMenu(),
    },
    {
      text: 'Close all',
      keepOpen: true,
      click: () => this.menus.closeAllContextMenus(),
    },
  ];
}
