import { stepsOf } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import type { DrawnRow, PanelState } from './panel-state';

export function isHeading({ type }: Row): boolean {
  return type === 'header' || type === 'section';
}

/** The ids of the rows that a header or a section owns. The markup has no nested list, so `aria-owns` names them. */
export function idsOwnedBy(heading: DrawnRow, panel: PanelState): string[] {
  const ids: string[] = [];
  // A heading inside a section owns the rows after it, up to the next separator.
  let isInInnerGroup = false;
  for (const { row, id } of rowsUnder(heading, panel)) {
    if (row.type === 'separator') {
      isInInnerGroup = false;
    } else if (isHeading(row)) {
      if (!isInInnerGroup || row.parent === heading.row) ids.push(id);
      isInInnerGroup = true;
    } else if (!isInInnerGroup) {
      ids.push(id);
    }
  }
  return ids;
}

function rowsUnder(heading: DrawnRow, panel: PanelState): DrawnRow[] {
  const { rows } = panel.rowList;
  const found: DrawnRow[] = [];
  for (let index = heading.index + 1; index < rows.length; index++) {
    const below = panel.slotOf(rows[index]);
    if (!below || endsGroup(heading.row, below.row)) break;
    found.push(below);
  }
  return found;
}

/** A section ends after its own rows. A header's group ends at the next heading or separator. */
function endsGroup(heading: Row, row: Row): boolean {
  if (heading.type === 'section') return !stepsOf(row).includes(heading);
  return isHeading(row) || row.type === 'separator';
}
