import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  ContextMenuDirective,
  type ContextMenuFit,
  type ContextMenuPlacement,
} from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-placement',
  imports: [ContextMenuDirective, FormsModule],
  template: `
    <button
      [contextMenu]="[{ text: 'Profile' }, { text: 'Sign out' }]"
      [contextMenuOptions]="{
        openOn: 'click',
        placement,
        fit,
        offset: 10,
        margin: 16,
        arrow: true,
      }"
    >
      Account
    </button>
    <div class="row">
      <select aria-label="Placement" [(ngModel)]="placement">
        @for (side of ['bottom', 'top', 'left', 'right']; track side) {
          <option>{{ side }}</option>
          <option>{{ side }}-start</option>
          <option>{{ side }}-end</option>
        }
      </select>
      <select aria-label="Fit" [(ngModel)]="fit">
        <option>flip</option>
        <option>shift</option>
        <option>none</option>
      </select>
    </div>
  `,
})
export class PlacementExample {
  placement: ContextMenuPlacement = 'bottom';
  fit: ContextMenuFit = 'flip';
}
