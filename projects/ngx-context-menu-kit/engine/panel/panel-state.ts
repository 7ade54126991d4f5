import type { ViewContainerRef } from '@angular/core';
import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';
import type { Outline } from './outline';

/** A row and its place in the page. */
export interface DrawnRow {
  readonly row: Row;
  /** The row's position among all the rows of its level. */
  readonly index: number;
  /** The row's `li`. */
  readonly element: HTMLElement;
  readonly body: HTMLElement | undefined;
  readonly id: string;
  readonly notes: readonly string[];
}

/** What drawing one row needs to know of the panel around it. */
export interface PanelState {
  readonly element: HTMLElement;
  readonly views: ViewContainerRef;
  readonly rowList: RowList;
  readonly outline: Outline;
  readonly isLong: boolean;
  readonly usesBootstrap: boolean;
  readonly active?: Row;
  readonly expanded?: { row: Row; id: string };
  slotOf(row: Row | undefined): DrawnRow | undefined;
}
