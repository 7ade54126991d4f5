import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { fromMenuElement } from 'ngx-context-menu-kit/adapters';

@Component({
  selector: 'demo-menu-element',
  imports: [ContextMenuDirective],
  // Angular does not know <menuitem>.
  schemas: [NO_ERRORS_SCHEMA],
  template: `
    <div class="target" tabindex="0" [contextMenu]="fromMenuElement(player)">
      By the directive
    </div>
    <!-- This needs provideHtmlMenus() among the app's providers. -->
    <div class="target" tabindex="0" contextmenu="player">By the attribute</div>
    <menu #player id="player" type="context" hidden>
      <menuitem label="Play" (click)="log('Playing')"></menuitem>
      <hr />
      <menuitem type="checkbox" label="Loop" checked></menuitem>
    </menu>
  `,
})
export class MenuElementExample {
  readonly log = console.log;
  readonly fromMenuElement = fromMenuElement;
}
