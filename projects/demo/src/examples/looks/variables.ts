import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-variables',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
  styles: `
    :host {
      --context-menu-background: light-dark(#fffaf0, #33281c);
      --context-menu-border-color: #c98a2e;
      --context-menu-active-background: #9a4d00;
      --context-menu-font-family: Georgia, serif;
      --context-menu-font-size: 1rem;
      --context-menu-radius: 1.2em;
      --context-menu-item-radius: 0.9em;
      --context-menu-submenu-arrow: '»';
    }
  `,
})
export class VariablesExample {
  readonly menu = [
    { text: 'Espresso' },
    { text: 'Tea', children: [{ text: 'Green' }, { text: 'Black' }] },
  ];
}
