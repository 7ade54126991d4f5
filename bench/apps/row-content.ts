/** The markup inside each row. A build may replace this file, to make the same page busy. */
export const ROW_CONTENT = '{{ label(row) }}';
