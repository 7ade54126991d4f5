import { distance, isFromTouch, isTextField, type Point } from 'ngx-context-menu-kit/front';
import type { Row } from 'ngx-context-menu-kit/rows';
import { pointerPosition } from '../dom/event-source';
import { boxOf } from '../dom/measure';
import type { Level } from '../levels/level';
import type { MenuHandle } from './menu-handle';
import { NEAR, SOON, TREMOR } from './rest-of-press';

/** Milliseconds within which a finger that taps one spot again and again still means the first row. */
const RHYTHM = 1000;

interface Aim {
  at?: Point;
  /** When the pointer got there, or a press there ended. */
  time: number;
  level?: Level;
  row?: Row;
  turn?: number;
}

export interface PickGuard {
  /** Whether the pointer is on this row because it was moved there. */
  isAimedAt(row: Row): boolean;
  allowsClick(row: Row, click: MouseEvent): boolean;
}

/** A pick is the row that the person last moved onto or pressed, or nothing: never one that came to the pointer. */
export function guardPicks(menu: MenuHandle): PickGuard {
  const opening = menu.request.event;
  let aim: Aim | undefined = opening && { at: pointerPosition(opening), time: opening.timeStamp };
  /** What the press under way is on. It is `null` on a row that came by itself. */
  let press: Aim | null | undefined;

  const aimWith = (event: Event): Aim | null => {
    const level = menu.chain.levelAt(event);
    const slot = level?.cursor.slotAt(event);
    const at = pointerPosition(event);
    if (aim?.at && at && slot && !isOn(aim, slot.row)) {
      const isTouch = isFromTouch(event);
      const age = event.timeStamp - aim.time;
      const isSameLevel = level === aim.level;
      // A new level is the person's own doing, so only the second half of a double click misses it.
      const isUnaware = isSameLevel ? !isTouch || age < RHYTHM : age < SOON;
      const isStill = distance(aim.at, at) < (isTouch ? NEAR : TREMOR);
      // Otherwise the pointer has crossed an edge. A sheet's new level is still sliding in.
      if (
        isUnaware &&
        isStill &&
        (!distance(aim.at, at) || (isTouch && !isSameLevel) || covers(slot.element, aim.at))
      )
        return null;
    }
    return (aim = { at, time: event.timeStamp, level, row: slot?.row, turn: slot?.row.turn });
  };

  menu.on('pointermove', (event) => isFromTouch(event) || aimWith(event));
  menu.on('pointerdown', (event) => (press = aimWith(event)));
  menu.on('pointerup', (event) => aim && (aim.time = event.timeStamp));
  // The person moves the rows: by scrolling, or by typing in a search field.
  menu.on('wheel pointercancel input', (event) => {
    if (event.isTrusted && (event.type !== 'input' || isTextField(event.target as Element))) aim = undefined;
  });

  return {
    isAimedAt: (row) => isOn(aim, row),
    allowsClick(row, click) {
      // A key, a screen reader or a script clicks with no press of a pointer.
      const allows = !click.detail || !click.isTrusted || press === undefined || isOn(press, row);
      press = undefined;
      return allows;
    },
  };
}

function isOn(aim: Aim | null | undefined, row: Row): boolean {
  return aim?.row === row && aim.turn === row.turn;
}

/** With a margin, as a pointer's place is in whole pixels and a row's is not. */
function covers(element: Element, point: Point): boolean {
  const { x, y, width, height } = boxOf(element);
  return point.x > x && point.x < x + width && point.y > y + 1 && point.y < y + height - 1;
}
