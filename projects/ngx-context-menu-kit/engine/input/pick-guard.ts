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

/** A pick is the row that the person last moved onto or pressed, or nothing: never one that came to the pointer. */
export class PickGuard {
  #aim?: Aim;
  /** What the press under way is on. It is `null` on a row that came by itself. */
  #press?: Aim | null;
  readonly #menu: MenuHandle;

  constructor(menu: MenuHandle) {
    this.#menu = menu;
    const { event } = menu.request;
    if (event) this.#aim = { at: pointerPosition(event), time: event.timeStamp };
    menu.on('pointermove', (move) => isFromTouch(move) || this.#aimWith(move));
    menu.on('pointerdown', (press) => (this.#press = this.#aimWith(press)));
    menu.on('pointerup', ({ timeStamp }) => this.#aim && (this.#aim.time = timeStamp));
    // The person moves the rows: by scrolling, or by typing in a search field.
    menu.on('wheel pointercancel input', ({ type, isTrusted, target }) => {
      if (isTrusted && (type !== 'input' || isTextField(target as Element))) this.#aim = undefined;
    });
  }

  /** Whether the pointer is on this row because it was moved there. */
  isAimedAt(row: Row): boolean {
    return isOn(this.#aim, row);
  }

  /** A key, a screen reader or a script clicks with no press of a pointer. */
  allowsClick(row: Row, { detail, isTrusted }: MouseEvent): boolean {
    const press = this.#press;
    this.#press = undefined;
    return !detail || !isTrusted || press === undefined || isOn(press, row);
  }

  #aimWith(event: Event): Aim | null {
    const level = this.#menu.chain.levelAt(event);
    const slot = level?.cursor.slotAt(event);
    const at = pointerPosition(event);
    const last = this.#aim;
    if (last?.at && at && slot && !isOn(last, slot.row)) {
      const isTouch = isFromTouch(event);
      const age = event.timeStamp - last.time;
      const isSameLevel = level === last.level;
      // A new level is the person's own doing, so only the second half of a double click misses it.
      const isUnaware = isSameLevel ? !isTouch || age < RHYTHM : age < SOON;
      const isStill = distance(last.at, at) < (isTouch ? NEAR : TREMOR);
      // Otherwise the pointer has crossed an edge. A sheet's new level is still sliding in.
      if (
        isUnaware &&
        isStill &&
        (!distance(last.at, at) || (isTouch && !isSameLevel) || covers(slot.element, last.at))
      )
        return null;
    }
    return (this.#aim = { at, time: event.timeStamp, level, row: slot?.row, turn: slot?.row.turn });
  }
}

function isOn(aim: Aim | null | undefined, row: Row): boolean {
  return aim?.row === row && aim.turn === row.turn;
}

/** With a margin, as a pointer's place is in whole pixels and a row's is not. */
function covers(element: Element, point: Point): boolean {
  const { x, y, width, height } = boxOf(element);
  return point.x > x && point.x < x + width && point.y > y + 1 && point.y < y + height - 1;
}
