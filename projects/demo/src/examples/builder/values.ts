import { Component, inject } from '@angular/core';
import { ContextMenuBuilder, ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-values',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      (contextMenuClosed)="report()"
    >
      Right-click
    </div>
    <button (click)="menu.click('grid'); report()">Toggle the grid</button>
    <button (click)="menu.setValues({ grid: 'off', unit: 'cm' }); report()">
      Reset
    </button>
  `,
})
export class ValuesExample {
  private readonly log = console.log;
  readonly menu = inject(ContextMenuBuilder).newMenu();

  constructor() {
    this.menu.newMenuItem('Grid').setId('grid').setCheckbox(false, ['off', 'on']);
    this.menu.addSeparator();
    this.menu.newMenuItem('Centimetres').setRadio('unit', 'cm');
    this.menu.newMenuItem('Inches').setRadio('unit', 'in');
  }

  report(): void {
    this.log(JSON.stringify(this.menu.values()));
  }
}
