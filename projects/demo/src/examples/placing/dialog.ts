import { Component } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-dialog',
  imports: [ContextMenuDirective],
  template: `
    <button (click)="dialog.showModal()">Open a dialog</button>
    <dialog #dialog class="card" aria-label="Example dialog">
      <div class="target" tabindex="0" [contextMenu]="[{ text: 'Works in here' }]">
        Right-click, then press Escape twice
      </div>
      <form method="dialog"><button>Close</button></form>
    </dialog>
  `,
})
export class DialogExample {}
