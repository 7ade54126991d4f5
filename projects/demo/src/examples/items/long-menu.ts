import { Component } from '@angular/core';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-long-menu',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      style="--context-menu-max-height: 18rem"
    >
      Right-click
    </div>
  `,
})
export class LongMenuExample {
  private readonly log = console.log;
  readonly menu = (): ContextMenuItem[] =>
    Array.from({ length: 10_000 }, (_, index) => ({
      text: `${index + 1} px`,
      click: () => this.log(`Chose ${index + 1}`),
    }));
}
