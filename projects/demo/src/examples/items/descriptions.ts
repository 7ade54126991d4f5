import { Component, computed, signal } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-descriptions',
  imports: [ContextMenuModule],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
    <context-menu #menu>
      <ng-template contextMenuItem split [subMenu]="formats" (execute)="log('PDF')">
        Export
      </ng-template>
      <ng-template
        contextMenuItem
        description="Only an owner can publish"
        [enabled]="false"
      >
        Publish
      </ng-template>
      <ng-template contextMenuItem divider />
      <ng-template
        contextMenuItem
        keepOpen
        [checked]="grid() && rulers()"
        [indeterminate]="some()"
        (checkedChange)="showAll($event)"
      >
        All guides
      </ng-template>
      <ng-template contextMenuItem keepOpen [(checked)]="grid">Grid</ng-template>
      <ng-template contextMenuItem keepOpen [(checked)]="rulers">Rulers</ng-template>
    </context-menu>
  `,
})
export class DescriptionsExample {
  readonly log = console.log;
  readonly grid = signal(true);
  readonly rulers = signal(false);
  readonly some = computed(() => this.grid() !== this.rulers());
  readonly formats = ['PDF', 'PNG', 'SVG'].map((text) => ({
    text,
    click: () => this.log(text),
  }));

  showAll(shown: boolean): void {
    this.grid.set(shown);
    this.rulers.set(shown);
  }
}
