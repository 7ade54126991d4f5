import type { Level, MenuHandle } from 'ngx-context-menu-kit/private/engine';
import { take } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { stripsOf } from './strips';

/** Left and Right move along a horizontal section, and Up and Down take it for one row. Tells whether the key did. */
export function moveAcross({ chain }: MenuHandle, event: KeyboardEvent): boolean {
  const level = chain.current;
  const next = rowFor(event.key, level, chain.stage.surroundings.isRtl);
  if (!next) return false;
  take(event, true);
  chain.highlight(level, next, event, true);
  return true;
}

function rowFor(key: string, level: Level, isRtl: boolean): Row | undefined {
  switch (key) {
    case 'ArrowLeft':
      return besideActive(level, isRtl ? 1 : -1);
    case 'ArrowRight':
      return besideActive(level, isRtl ? -1 : 1);
    case 'ArrowUp':
      return startOfNextLine(level, -1);
    case 'ArrowDown':
      return startOfNextLine(level, 1);
    default:
      return undefined;
  }
}

function besideActive(level: Level, step: 1 | -1): Row | undefined {
  const { active } = level.cursor;
  const strip = active && stopsInStrip(level, active);
  if (!strip) return undefined;
  const index = strip.indexOf(active) + step;
  // From the first item, the key that goes back closes a submenu.
  if (index < 0 && level.parent) return undefined;
  return strip.at(index % strip.length);
}

function startOfNextLine(level: Level, step: 1 | -1): Row | undefined {
  const { active } = level.cursor;
  const strips = stripsOf(level);
  if (!active || !strips.size) return undefined;
  const { stops } = level.cursor;
  const starts = stops.filter((row, index) => !strips.get(row)?.includes(stops[index - 1]));
  const ownStart = stopsInStrip(level, active)?.[0] ?? active;
  return starts.at((starts.indexOf(ownStart) + step) % starts.length);
}

/** The rows side by side with this one that the highlight can rest on, if it is in a horizontal section. */
function stopsInStrip(level: Level, row: Row): Row[] | undefined {
  const strip = stripsOf(level).get(row);
  if (!strip) return undefined;
  const { stops } = level.cursor;
  return strip.filter((other) => stops.includes(other));
}
