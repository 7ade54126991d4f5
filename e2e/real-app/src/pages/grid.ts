import { afterNextRender, Component, DestroyRef, type ElementRef, inject, viewChild } from '@angular/core';
import { ClientSideRowModelModule, createGrid, type GridApi, RowApiModule } from 'ag-grid-community';
import { ContextMenuDirective, type ContextMenuOptions } from 'ngx-context-menu-kit';
import { createDocs, type Doc, docMenu } from '../docs';

@Component({
  imports: [ContextMenuDirective],
  template: `<div #grid style="height: 300px" [contextMenu]="menu" [contextMenuOptions]="options"></div>`,
})
export default class GridPage {
  private readonly grid = viewChild.required<ElementRef<HTMLElement>>('grid');
  api!: GridApi<Doc>;
  readonly menu = docMenu();
  readonly options: ContextMenuOptions = {
    selector: '.ag-cell',
    subjectFor: (cell) => this.api.getRowNode(cell.closest('[row-id]')!.getAttribute('row-id')!)?.data,
  };

  constructor() {
    afterNextRender(() => {
      this.api = createGrid<Doc>(
        this.grid().nativeElement,
        { rowData: createDocs(), columnDefs: [{ field: 'name' }, { field: 'id' }], animateRows: false },
        { modules: [ClientSideRowModelModule, RowApiModule] },
      );
    });
    inject(DestroyRef).onDestroy(() => this.api.destroy());
  }
}
