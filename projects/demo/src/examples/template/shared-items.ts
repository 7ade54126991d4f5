import { NgTemplateOutlet } from '@angular/common';
import { Component, output } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-clipboard-items',
  imports: [ContextMenuModule],
  template: `
    <ng-template contextMenuItem (execute)="cutItem.emit($event.item)">Cut</ng-template>
    <ng-template contextMenuItem (execute)="copyItem.emit($event.item)">
      Copy
    </ng-template>
  `,
})
export class ClipboardItems {
  readonly cutItem = output<string>();
  readonly copyItem = output<string>();
}

@Component({
  selector: 'demo-shared-items',
  imports: [ClipboardItems, ContextMenuModule, NgTemplateOutlet],
  template: `
    <div class="target" tabindex="0" [contextMenu]="song" contextMenuSubject="the song">
      A song
    </div>
    <div
      class="target"
      tabindex="0"
      [contextMenu]="photo"
      contextMenuSubject="the photo"
    >
      A photo
    </div>

    <context-menu #song>
      <ng-template contextMenuItem (execute)="log('Playing')">Play</ng-template>
      <div>
        <ng-template contextMenuItem type="header">From a child component</ng-template>
        <demo-clipboard-items
          (cutItem)="log('Cut ' + $event)"
          (copyItem)="log('Copied ' + $event)"
        />
      </div>
      <ng-container *ngTemplateOutlet="help" />
    </context-menu>
    <context-menu #photo>
      <ng-template contextMenuItem (execute)="log('Rotated')">Rotate</ng-template>
      <div>
        <ng-template contextMenuItem type="header">From a child component</ng-template>
        <demo-clipboard-items
          (cutItem)="log('Cut ' + $event)"
          (copyItem)="log('Copied ' + $event)"
        />
      </div>
      <ng-container *ngTemplateOutlet="help" />
    </context-menu>

    <ng-template #help>
      <ng-template contextMenuItem type="header">From ngTemplateOutlet</ng-template>
      <ng-template contextMenuItem (execute)="log('Help for ' + $event.item)">
        Help
      </ng-template>
    </ng-template>
  `,
})
export class SharedItemsExample {
  readonly log = console.log;
}
