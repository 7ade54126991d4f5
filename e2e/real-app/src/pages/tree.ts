import { Component } from '@angular/core';
import { MatTreeModule } from '@angular/material/tree';
import { ContextMenuDirective, type ContextMenuItem } from 'ngx-context-menu-kit';

interface Entry {
  name: string;
  children?: Entry[];
}

@Component({
  imports: [ContextMenuDirective, MatTreeModule],
  template: `
    <mat-tree [dataSource]="entries" [childrenAccessor]="childrenOf">
      <mat-tree-node
        *matTreeNodeDef="let node"
        matTreeNodePadding
        [isExpandable]="!!node.children"
        [contextMenu]="node.children ? folderMenu : fileMenu"
        [contextMenuSubject]="node"
      >
        {{ node.name }}
      </mat-tree-node>
    </mat-tree>
  `,
})
export default class TreePage {
  readonly entries: Entry[] = [{ name: 'Reports', children: [{ name: 'Budget' }] }, { name: 'Agenda' }];
  readonly childrenOf = (entry: Entry): Entry[] => entry.children ?? [];
  readonly folderMenu: ContextMenuItem[] = kit.items('New file');
  readonly fileMenu: ContextMenuItem[] = kit.items('Open');
}
