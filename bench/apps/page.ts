import { signal } from '@angular/core';

export interface Row {
  readonly name: string;
}

/** Open, Rename, Delete, Share and Move to. */
const FIXED_ITEMS = 5;

/** What every app's page has in common. The harness reaches it as `window.page`. */
export abstract class Page {
  readonly rows = signal<Row[]>([]);
  readonly itemCount = Number(new URLSearchParams(location.search).get('items'));
  /** The items that bring the menu up to `itemCount`. */
  readonly extras = Array.from({ length: this.itemCount - FIXED_ITEMS }, (_, index) => `Tag${index + 1}`);
  /** The cells of a row on the busy page. */
  readonly columns = Array.from({ length: 10 }, (_, index) => index);
  /** How many times change detection has read a row. */
  rowChecks = 0;
  lastAction = '';

  constructor() {
    Object.assign(window, { page: this });
  }

  showRows(count: number): void {
    this.rows.set(Array.from({ length: count }, (_, index) => ({ name: `Row ${index + 1}` })));
  }

  label(row: Row): string {
    this.rowChecks++;
    return row.name;
  }

  textOf(row: Row, column: number): string {
    return `${row.name.length * column} kB`;
  }

  hintOf(row: Row, column: number): string {
    return `${row.name}, column ${column + 1}`;
  }

  isMarked(row: Row, column: number): boolean {
    return row.name.endsWith(String(column));
  }

  run(action: string, row: Row | undefined): void {
    this.lastAction = `${action} ${row?.name}`;
  }
}
