import { OverlayModule } from '@angular/cdk/overlay';
import { Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { ContextMenuService } from 'ngx-context-menu-kit';
import { DocList } from '../doc-list';

/** Has the default change detection strategy, and keeps its state in a plain field. */
@Component({
  selector: 'app-task',
  template: `
    <p class="row" data-testid="open" (contextmenu)="menus.open(menu, { event: $event })">By open()</p>
    <p class="row" data-testid="show" (contextmenu)="menus.show.next({ contextMenu: menu, event: $event })">
      By show
    </p>
    <p class="row" role="status">{{ status }}</p>
  `,
})
export class Task {
  readonly menus = inject(ContextMenuService);
  readonly menu = [{ text: 'Finish', click: () => (this.status = 'Done') }];
  status = 'To do';
}

/** The same list in each kind of layer that a menu opens over. */
@Component({
  imports: [DocList, OverlayModule],
  template: `
    <button #origin="cdkOverlayOrigin" cdkOverlayOrigin (click)="isOpen = true">CDK popover</button>
    <ng-template
      cdkConnectedOverlay
      [cdkConnectedOverlayOrigin]="origin"
      [cdkConnectedOverlayOpen]="isOpen"
      (overlayOutsideClick)="isOpen = false"
      (detach)="isOpen = false"
    >
      <app-doc-list />
    </ng-template>

    <button (click)="dialogs.open(DocList)">Material dialog</button>
    <button (click)="dialogs.open(Task)">Task</button>

    <button (click)="native = 'dialog'; dialog.showModal()">native dialog</button>
    <dialog #dialog (click)="$event.target === dialog ? dialog.close() : null">
      @if (native === 'dialog') {
        <app-doc-list />
      }
    </dialog>

    <button popovertarget="popover" (click)="native = 'popover'">native popover</button>
    <div id="popover" popover>
      @if (native === 'popover') {
        <app-doc-list />
      }
    </div>
  `,
})
export default class OverlaysPage {
  readonly dialogs = inject(MatDialog);
  readonly DocList = DocList;
  readonly Task = Task;
  isOpen = false;
  native?: 'dialog' | 'popover';
}
