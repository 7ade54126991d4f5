import { Component, inject } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';
import { LOG } from '../log';

@Component({
  selector: 'demo-clipboard-items',
  imports: [ContextMenuModule],
  template: `
    @for (verb of ['Cut', 'Copy']; track verb) {
      <ng-template contextMenuItem (execute)="log(verb + ' ' + $event.item)">
        {{ verb }}
      </ng-template>
    }
  `,
})
export class ClipboardItems {
  readonly log = inject(LOG);
}

@Component({
  selector: 'demo-shared-items',
  imports: [ClipboardItems, ContextMenuModule],
  template: `
    <div class="target" tabindex="0" [contextMenu]="song" contextMenuSubject="song">
      A song
    </div>
    <div class="target" tabindex="0" [contextMenu]="photo" contextMenuSubject="photo">
      A photo
    </div>
    <context-menu #song>
      <ng-template contextMenuItem>Play</ng-template>
      <demo-clipboard-items />
    </context-menu>
    <context-menu #photo>
      <ng-template contextMenuItem>Rotate</ng-template>
      <demo-clipboard-items />
    </context-menu>
  `,
})
export class SharedItemsExample {}
