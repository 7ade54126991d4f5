import type { Level } from 'ngx-context-menu-kit/private/engine';
import type { Row } from 'ngx-context-menu-kit/private/rows';

const known = /* @__PURE__ */ new WeakMap<Row[], Map<Row, Row[]>>();

/** For each item that stands in a horizontal section, those side by side with it. Search matches have no section. */
export function stripsOf({ rowList: { rows } }: Level): Map<Row, Row[]> {
  const strips = known.get(rows) ?? findStrips(rows);
  known.set(rows, strips);
  return strips;
}

function findStrips(rows: Row[]): Map<Row, Row[]> {
  const strips = new Map<Row, Row[]>();
  let section: Row | undefined;
  let strip: Row[] = [];
  for (const row of rows) {
    if (row.section && row.item.layout === 'horizontal') section = row;
    if (section && row.isAction && isIn(row, section)) {
      strip.push(row);
      strips.set(row, strip);
    } else {
      strip = [];
    }
  }
  return strips;
}

function isIn({ parent }: Row, section: Row): boolean {
  return !!parent && (parent === section || isIn(parent, section));
}
