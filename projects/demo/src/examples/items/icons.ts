import { Component } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-icons',
  imports: [ContextMenuModule],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
    <context-menu #menu>
      <ng-template contextMenuItem icon="fa-solid fa-pen">CSS classes</ng-template>
      <ng-template
        contextMenuItem
        [icon]="{ class: 'material-icons-outlined', ligature: 'share' }"
      >
        Ligature
      </ng-template>
      <ng-template contextMenuItem [icon]="{ url: 'logo.svg' }">Image</ng-template>
      <ng-template contextMenuItem [icon]="dot">Template</ng-template>
    </context-menu>
    <ng-template #dot>
      <svg viewBox="0 0 2 2"><circle cx="1" cy="1" r="0.8" fill="tomato" /></svg>
    </ng-template>
  `,
})
export class IconsExample {}
