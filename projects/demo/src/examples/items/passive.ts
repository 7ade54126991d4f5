import { Component, signal } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-passive',
  imports: [ContextMenuModule],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">{{ label() }}</div>
    <context-menu #menu>
      <ng-template contextMenuItem passive let-menu="menu">
        <input
          #field
          aria-label="Label"
          [value]="label()"
          (input)="label.set(field.value)"
          (keydown.enter)="menu.close()"
        />
      </ng-template>
      <ng-template contextMenuItem (execute)="label.set('Right-click')">
        Reset
      </ng-template>
    </context-menu>
  `,
})
export class PassiveExample {
  readonly label = signal('Right-click');
}
