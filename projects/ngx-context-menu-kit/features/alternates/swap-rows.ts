import type { Level } from 'ngx-context-menu-kit/private/engine';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { alternateOf, partnerOf } from './pairs';
import type { SwapKeys } from './swap-keys';

/** Shows one row of each pair in a level. The element and the highlight stay, and pass from one to the other. */
export function swapRows({ panel, rowList }: Level, keys: SwapKeys): void {
  /** A row that the keys would swap, but whose submenu is open. */
  let kept: Row | undefined;

  const chosenFor = (row: Row, listed: Set<Row>): Row => {
    const alternate = alternateOf(row);
    // A search lists both if both match.
    if (!alternate || listed.has(alternate)) return row;
    const [wanted, other] = keys.showsAlternates ? [alternate, row] : [row, alternate];
    if (other === panel.expanded?.row) {
      kept = other;
      return other;
    }
    panel.handOver(other, wanted);
    if (panel.active === other) panel.active = wanted;
    return wanted;
  };

  panel.hooks.push({
    choose(rows) {
      const listed = new Set(rows);
      kept = undefined;
      return rows.map((row) => chosenFor(row, listed));
    },
    drawn() {
      if (kept && kept !== panel.expanded?.row) kept.context.changed?.();
      // It speaks the new name of the row that has focus, and is best heard if it is there before its text.
      if (!panel.voice.parentNode && rowList.rows.some(partnerOf)) panel.element.append(panel.voice);
    },
  });
}
