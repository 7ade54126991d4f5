import { Component, inject, Injector, TemplateRef, viewChild, ViewContainerRef } from '@angular/core';
import { createGlobalPositionStrategy, createOverlayRef, type OverlayRef } from '@angular/cdk/overlay';
import { TemplatePortal } from '@angular/cdk/portal';
import { Page, type Row } from './page';
import { ROW_CONTENT } from './row-content';
import { start } from './start';

/** The floor for a menu on the CDK overlay: it shows the items, and has no focus, keys, fitting or submenus. */
@Component({
  selector: 'app-page',
  host: { '(document:keydown.escape)': 'close()' },
  template: `
    @for (row of rows(); track row) {
      <div class="row" (contextmenu)="open($event, row)">${ROW_CONTENT}</div>
    }
    <ng-template #menu let-row
      ><div class="menu" role="menu">
        <button role="menuitem" (click)="pick('Open', row)">Open</button>
        <button role="menuitem" (click)="pick('Rename', row)">Rename</button>
        <button role="menuitem" disabled>Delete</button>
        <hr />
        <button role="menuitem">Share</button>
        <button role="menuitem">Move to</button>
        @for (extra of extras; track extra) {
          <button role="menuitem" (click)="pick(extra, row)">{{ extra }}</button>
        }
      </div></ng-template
    >
  `,
})
class OverlayPage extends Page {
  private readonly injector = inject(Injector);
  private readonly container = inject(ViewContainerRef);
  private readonly menu = viewChild.required<TemplateRef<unknown>>('menu');
  private overlay?: OverlayRef;

  protected open(event: MouseEvent, row: Row): void {
    event.preventDefault();
    const positionStrategy = createGlobalPositionStrategy(this.injector)
      .left(`${event.clientX}px`)
      .top(`${event.clientY}px`);
    this.overlay = createOverlayRef(this.injector, { positionStrategy });
    this.overlay.attach(new TemplatePortal(this.menu(), this.container, { $implicit: row }));
  }

  protected pick(action: string, row: Row): void {
    this.run(action, row);
    this.close();
  }

  protected close(): void {
    this.overlay?.dispose();
  }
}

start(OverlayPage);
