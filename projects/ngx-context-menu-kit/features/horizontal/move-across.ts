import type { MenuHandle } from 'ngx-context-menu-kit/engine';
import { take } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { stripsOf } from './strips';

/** Left and Right move along a horizontal section, and Up and Down take it for one row. Tells whether the key did. */
export function moveAcross({ chain }: MenuHandle, event: KeyboardEvent): boolean {
  const level = chain.current;
  const { active, stops } = level.cursor;
  const strips = stripsOf(level);
  const strip = active && strips.get(active)?.filter((row) => stops.includes(row));
  const down = ['ArrowUp', '', 'ArrowDown'].indexOf(event.key || '?');
  const right = ['ArrowLeft', '', 'ArrowRight'].indexOf(event.key || '?');
  let next;
  if (strip && right >= 0) {
    const at = strip.indexOf(active) + (chain.stage.surroundings.isRtl ? 1 - right : right - 1);
    // From its first item, the key that goes back closes a submenu.
    if (at >= 0 || !level.parent) next = strip.at(at % strip.length);
  } else if (active && down >= 0 && strips.size) {
    const startsLine = (row: Row, index: number): boolean => !strips.get(row)?.includes(stops[index - 1]);
    const lines = stops.filter(startsLine);
    next = lines.at((lines.indexOf(strip?.[0] ?? active) + down - 1) % lines.length);
  }
  if (!next) return false;
  take(event, true);
  chain.highlight(level, next, event, true);
  return true;
}
