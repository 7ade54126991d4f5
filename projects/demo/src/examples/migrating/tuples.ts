import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { fromTuples } from 'ngx-context-menu-kit/adapters';

@Component({
  selector: 'demo-tuples',
  imports: [ContextMenuDirective],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu" contextMenuSubject="Lamp">
      Lamp
    </div>
  `,
})
export class TuplesExample {
  private readonly log = console.log;
  readonly menu = fromTuples<string>([
    ['Order', (product) => this.log(`Ordered ${product}`)],
    null,
    ['Colour', [['Brass', () => this.log('Brass')]]],
    { text: 'Return', enabled: false, hasTopDivider: true },
  ]);
}
