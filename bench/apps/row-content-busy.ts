/** Ten cells with three function bindings each, as in a data table. */
export const ROW_CONTENT = `
  {{ label(row) }}
  @for (column of columns; track column) {
    <span class="cell" [class.marked]="isMarked(row, column)" [title]="hintOf(row, column)">{{ textOf(row, column) }}</span>
  }
`;
