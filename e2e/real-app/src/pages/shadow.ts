import { Component, ElementRef, inject, ViewEncapsulation } from '@angular/core';
import { ContextMenuDirective } from 'ngx-context-menu-kit';
import { docMenu } from '../docs';

@Component({
  imports: [ContextMenuDirective],
  encapsulation: ViewEncapsulation.ShadowDom,
  styles: ':host { display: block; background: white }',
  template: `
    <button (click)="host.requestFullscreen()">Fullscreen</button>
    <button [contextMenu]="menu" contextMenuSubject="by focus" [contextMenuOptions]="{ openOn: 'focus' }">
      Focus
    </button>
    <button [contextMenu]="menu" contextMenuSubject="by hover" [contextMenuOptions]="{ openOn: 'hover' }">
      Hover
    </button>
    <p data-testid="Clip" [contextMenu]="menu" contextMenuSubject="Clip">Clip</p>
  `,
})
export default class ShadowPage {
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly menu = docMenu();
}
