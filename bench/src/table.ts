/** A row's first cell is its title. The rest are empty or missing if the run did not measure it. */
export type Row = readonly string[];

export interface Table {
  readonly head: Row;
  readonly rows: readonly Row[];
}

/** Leaves out the rows and tables that have no figures. */
export function toMarkdown(tables: readonly Table[]): string {
  return tables
    .map(({ head, rows }) => ({ head, rows: rows.filter(hasFigures) }))
    .filter(({ rows }) => rows.length > 0)
    .map(({ head, rows }) => [head, head.map(() => '---'), ...rows].map(toLine).join('\n'))
    .join('\n\n');
}

/** Gives each row that has no figures those of the same row in the earlier tables. */
export function fillFrom(markdown: string, tables: readonly Table[]): Table[] {
  const earlierTables = markdown
    .trim()
    .split(/\n{2,}/)
    .map(parseTable);
  return tables.map(({ head, rows }) => {
    // With other columns, the earlier figures would stand under the wrong heading.
    const earlier = earlierTables.find((table) => toLine(table.head) === toLine(head));
    const earlierRow = (row: Row): Row => earlier?.rows.find(([title]) => title === row[0]) ?? row;
    return { head, rows: rows.map((row) => (hasFigures(row) ? row : earlierRow(row))) };
  });
}

function hasFigures([, ...cells]: Row): boolean {
  return cells.some(Boolean);
}

function toLine(row: Row): string {
  return `| ${row.join(' | ')} |`;
}

function parseTable(markdown: string): Table {
  const [head, , ...rows] = markdown.split('\n').map(parseLine);
  return { head, rows };
}

function parseLine(line: string): Row {
  const cells = line.split('|').slice(1, -1);
  return cells.map((cell) => cell.trim());
}
