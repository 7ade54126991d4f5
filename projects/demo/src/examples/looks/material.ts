import { Component } from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { ContextMenuModule } from 'ngx-context-menu-kit';

// This needs @angular/material. Add this to the global styles, after its theme:
//   @import 'ngx-context-menu-kit/themes/material.css';

@Component({
  selector: 'demo-material',
  imports: [ContextMenuModule, MatIcon],
  template: `
    <!-- Only this part of the site has a Material theme, so the menu goes inside it. -->
    <div #box>
      <div
        class="target"
        tabindex="0"
        [contextMenu]="menu"
        [contextMenuOptions]="{ container: box }"
      >
        Right-click
      </div>
    </div>
    <context-menu #menu>
      <ng-template contextMenuItem shortcut="Ctrl+C">
        <mat-icon fontSet="material-icons-outlined">content_copy</mat-icon>
        <span>Copy</span>
      </ng-template>
      <ng-template contextMenuItem shortcut="Ctrl+V" [enabled]="false">
        <mat-icon fontSet="material-icons-outlined">content_paste</mat-icon>
        <span>Paste</span>
      </ng-template>
    </context-menu>
  `,
})
export class MaterialExample {}
