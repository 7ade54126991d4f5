import { Component, signal } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';
import {
  ContextMenuActionDirective,
  ContextMenuIconDirective,
  injectContextMenuActions,
} from 'ngx-context-menu-kit/actions';

@Component({
  selector: 'demo-toolbar',
  imports: [ContextMenuActionDirective, ContextMenuDirective, ContextMenuIconDirective],
  template: `
    <div class="row">
      @for (action of actions(); track action) {
        <button [contextMenuAction]="action">
          <span [contextMenuIcon]="action.icon()"></span>
          {{ action.text() }}
        </button>
      }
    </div>
    <div class="target" tabindex="0" [contextMenu]="menu">{{ zoom() }}%</div>
  `,
})
export class ToolbarExample {
  readonly zoom = signal(100);

  readonly menu: ContextMenuItem[] = [
    {
      text: 'Zoom in',
      icon: 'fa-solid fa-plus',
      enabled: () => this.zoom() < 150,
      click: () => this.zoom.update((zoom) => zoom + 25),
    },
    {
      text: 'Reset',
      icon: 'fa-solid fa-rotate-left',
      enabled: () => this.zoom() !== 100,
      click: () => this.zoom.set(100),
    },
  ];

  readonly actions = injectContextMenuActions(this.menu);
}
