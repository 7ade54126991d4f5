import { Component, inject, signal } from '@angular/core';
import Aura from '@primeuix/themes/aura';
import {
  ContextMenuDirective,
  ContextMenuModule,
  ContextMenuService,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { fromPrimeNg, injectPrimeNgMenu } from 'ngx-context-menu-kit/adapters';
import { withRouter } from 'ngx-context-menu-kit/router';
import type { MenuItem, TreeNode } from 'primeng/api';
import { PrimeNG } from 'primeng/config';
import { TableModule } from 'primeng/table';
import { Tree } from 'primeng/tree';
import { TreeTableModule } from 'primeng/treetable';

const node = (label: string): TreeNode => ({ label, data: { label } });
const nodes = (): TreeNode[] => [
  { ...node('Folder'), expanded: true, children: [node('Draft'), node('Notes')] },
];

/** It does not import the trigger, so only PrimeNG takes `[contextMenu]`. */
@Component({
  selector: 'app-trees',
  imports: [Tree, TreeTableModule],
  template: `
    <p-tree
      [value]="tree"
      [contextMenu]="menu"
      contextMenuSelectionMode="separate"
      [(contextMenuSelection)]="node"
    />
    <p-treetable [value]="table" [contextMenu]="menu" [(contextMenuSelection)]="node">
      <ng-template #body let-row>
        <tr [ttRow]="row" [ttContextMenuRow]="row">
          <td>{{ row.node.label }} row</td>
        </tr>
      </ng-template>
    </p-treetable>
    <p data-testid="node">{{ node()?.label }}</p>
  `,
})
class Trees {
  readonly tree = nodes();
  readonly table = nodes();
  readonly node = signal<TreeNode | null>(null);
  readonly menu = injectPrimeNgMenu(
    fromPrimeNg([{ label: 'Open', command: () => kit.log(`Open ${this.node()?.label}`) }]),
  );
}

/** What was a `p-contextMenu` with a `target`, an item template, `onShow` and `onHide`. */
@Component({
  selector: 'app-item-template',
  imports: [ContextMenuModule],
  template: `
    <p [contextMenu]="menu" (contextMenuOpening)="onShow()" (contextMenuClosed)="onHide()">Photo</p>
    <context-menu #menu>
      @for (item of items; track item) {
        <ng-template contextMenuItem [enabled]="!item.disabled" (execute)="item.command?.({ item })">
          <b>{{ item.label }}</b>
        </ng-template>
      }
    </context-menu>
  `,
})
class ItemTemplate {
  readonly items: MenuItem[] = [
    { label: 'Rotate', command: ({ item }) => kit.log(`${item?.label}`) },
    { label: 'Print', disabled: true },
  ];
  readonly onShow = (): void => kit.log('onShow');
  readonly onHide = (): void => kit.log('onHide');
}

@Component({
  imports: [ContextMenuDirective, ItemTemplate, TableModule, Trees],
  providers: [provideContextMenu({}, withRouter()), ContextMenuService],
  template: `
    <p-table
      [value]="products"
      [contextMenu]="menu"
      [(contextMenuSelection)]="product"
      (onContextMenuSelect)="prepare($event.data)"
    >
      <ng-template #header
        ><tr>
          <th>Product</th>
        </tr></ng-template
      >
      <ng-template #body let-row>
        <tr [pContextMenuRow]="row" [pContextMenuRowDisabled]="row === 'Sold out'">
          <td>{{ row }}</td>
        </tr>
      </ng-template>
    </p-table>
    <p data-testid="product">{{ product }}</p>
    <app-trees />
    <p class="row" tabindex="0" data-testid="plain" [contextMenu]="plain">Plain</p>
    <app-item-template />
  `,
})
export default class PrimeNgPage {
  readonly products = ['Lamp', 'Chair', 'Nothing', 'Sold out'];
  product: string | null = null;
  items: MenuItem[] = [];
  readonly menu = injectPrimeNgMenu(fromPrimeNg(() => this.items));
  readonly plain = fromPrimeNg(() => this.items);

  constructor() {
    inject(PrimeNG).setConfig({ theme: { preset: Aura } });
  }

  prepare(name: string): void {
    const command = (): void => kit.log(`Open ${this.product}`);
    this.items = name === 'Nothing' ? [] : [{ label: 'Open', command }, { label: `Sell ${name}` }];
  }
}
