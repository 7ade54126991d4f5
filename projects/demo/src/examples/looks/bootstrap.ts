import { Component, ViewEncapsulation } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-bootstrap',
  imports: [ContextMenuModule],
  template: `
    <div #box data-bs-theme="light">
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
  // The shadow root keeps Bootstrap from the rest of this page, so the menu has to go in there too.
  styles: `
    @import 'bootstrap/dist/css/bootstrap.min.css';
  `,
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class BootstrapExample {}
