import type { Row, RowState } from 'ngx-context-menu-kit/private/rows';

/** Where a feature takes part in drawing one level. */
export interface PanelHooks {
  /** Gives the rows to show in place of the level's own. */
  rows?(own: Row[]): Row[];
  /** Gives the rows to draw for those, once every feature has had its say in `rows`. */
  choose?(rows: Row[]): Row[];
  /** Whether a row has a layout of its own, and so gives the others no column. */
  isApart?(row: Row): boolean;
  /** Changes what has been read of a row, before it is drawn. */
  decorate?(row: Row, state: RowState): void;
  /** The rows have been drawn, and not yet measured. */
  rowsDrawn?(): void;
  /** The rows or the highlight have been drawn. */
  drawn?(): void;
  /** The level, a submenu, has been opened by a click, a tap or a key. */
  entered?(event: Event): void;
  /** Gives the element that takes focus in place of a row or the list. */
  focusTarget?(element: HTMLElement): HTMLElement;
}
