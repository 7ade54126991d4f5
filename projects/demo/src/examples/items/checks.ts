import { Component, signal } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-checks',
  imports: [ContextMenuModule],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      [style.font-weight]="bold() ? 700 : 400"
      [style.text-align]="align()"
    >
      Right-click
    </div>
    <context-menu #menu>
      <ng-template contextMenuItem keepOpen [(checked)]="bold">Bold</ng-template>
      <ng-template contextMenuItem divider />
      <ng-template contextMenuItem type="header">Align</ng-template>
      <ng-template contextMenuItem value="start" [group]="align">Start</ng-template>
      <ng-template contextMenuItem value="center" [group]="align">Centre</ng-template>
      <ng-template contextMenuItem value="end" [group]="align">End</ng-template>
    </context-menu>
  `,
})
export class ChecksExample {
  readonly bold = signal(false);
  readonly align = signal('center');
}
