import { Component, input, ViewEncapsulation } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

// This needs the package bootstrap.
@Component({
  selector: 'demo-bootstrap',
  imports: [ContextMenuModule],
  template: `
    <!-- A shadow root has no :root, so the light theme gives what the dark one leaves out. -->
    <div data-bs-theme="light">
      <div #box [attr.data-bs-theme]="isDark() ? 'dark' : 'light'">
        <button
          class="btn btn-primary"
          [contextMenu]="menu"
          [contextMenuOptions]="{
            openOn: 'click',
            offset: 2,
            container: box,
          }"
        >
          Bootstrap
        </button>
      </div>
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
  readonly isDark = input(false);
}
