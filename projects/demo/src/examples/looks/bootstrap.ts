import { Component, inject, ViewEncapsulation } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';
import { Appearance } from '../../parts/appearance';

@Component({
  selector: 'demo-bootstrap',
  imports: [ContextMenuModule],
  template: `
    <div #box [attr.data-bs-theme]="isDark() ? 'dark' : 'light'">
      <button
        class="btn btn-primary"
        [contextMenu]="menu"
        [contextMenuOptions]="{
          openOn: 'click',
          anchor: 'trigger',
          offset: 2,
          container: box,
        }"
      >
        Bootstrap
      </button>
    </div>
    <context-menu #menu useBootstrap4>
      <ng-template contextMenuItem>Publish</ng-template>
      <ng-template contextMenuItem divider />
      <ng-template contextMenuItem [enabled]="false">Withdraw</ng-template>
    </context-menu>
  `,
  // The shadow root keeps Bootstrap from the page, so the menu goes in there too.
  styles: `
    @import 'bootstrap/dist/css/bootstrap.min.css';

    [data-bs-theme] {
      background: none;
      text-align: center;
    }
  `,
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class BootstrapExample {
  readonly isDark = inject(Appearance).isDark;
}
