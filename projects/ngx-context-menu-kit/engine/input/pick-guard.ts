import { distance, isFromTouch, isTextField, type Point } from 'ngx-context-menu-kit/private/front';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { pointerPosition } from '../dom/event-source';
import { boxOf } from '../dom/measure';
import type { Level } from '../levels/level';
import type { Slot } from '../panel/slot';
import type { MenuHandle } from './menu-handle';
import { NEAR, SOON, TREMOR } from './rest-of-press';

/** Milliseconds within which a finger that taps one spot again and again still means the first row. */
const RHYTHM = 1000;

/** Where a pointer is, and what is under it. */
interface Aim {
  at?: Point;
  /** When the pointer got there, or a press there ended. */
  time: number;
  level?: Level;
  slot?: Slot;
  row?: Row;
  turn?: number;
}

/** A pick is the row that the person last moved onto or pressed, or nothing: never one that came to the pointer. */
export class PickGuard {
  /** What the person last pointed at. */
  #aim?: Aim;
  /** What they had pointed at when the press under way began. */
  #press?: Aim;
  readonly #menu: MenuHandle;

  constructor(menu: MenuHandle) {
    this.#menu = menu;
    const opening = menu.request.event;
    if (opening) this.#aim = { at: pointerPosition(opening), time: opening.timeStamp };

    menu.on('pointermove', (event) => {
      if (!isFromTouch(event)) this.#follow(event);
    });
    menu.on('pointerdown', (event) => {
      const isAimed = this.#follow(event);
      // A press on a row that came by itself is on no row at all.
      this.#press = isAimed ? this.#aim : { time: event.timeStamp };
    });
    menu.on('pointerup', (event) => {
      if (this.#aim) this.#aim.time = event.timeStamp;
    });
    menu.on('wheel pointercancel input', (event) => {
      if (movesRows(event)) this.#aim = undefined;
    });
  }

  /** Whether the pointer is on this row because it was moved there. */
  isAimedAt(row: Row): boolean {
    return isOn(this.#aim, row) || isSwappedFor(this.#aim, row);
  }

  allowsClick(level: Level, row: Row, click: MouseEvent): boolean {
    if (!click.isTrusted) return true;
    // A screen reader clicks what has focus, with no press of a pointer.
    if (!click.detail) return row !== level.cursor.active || !level.cursor.wasMeantForAnother(click);
    return !this.#press || this.isPressOn(row);
  }

  isPressOn(row: Row): boolean {
    return isOn(this.#press, row);
  }

  /** The press has had its click. */
  endPress(): void {
    this.#press = undefined;
  }

  /** Takes what is under the pointer for the aim, unless it came there by itself. Tells whether it did. */
  #follow(event: Event): boolean {
    const level = this.#menu.chain.levelAt(event);
    const slot = level?.cursor.slotAt(event);
    const next = {
      at: pointerPosition(event),
      time: event.timeStamp,
      level,
      slot,
      row: slot?.row,
      turn: slot?.row.turn,
    };
    const last = this.#aim;
    const isAnotherRow = !!last && !!slot && !this.isAimedAt(slot.row);
    if (isAnotherRow && cameToPointer(slot.element, last, next, isFromTouch(event))) return false;
    this.#aim = next;
    return true;
  }
}

function isOn(aim: Aim | undefined, row: Row): boolean {
  return aim?.row === row && aim.turn === row.turn;
}

/** Whether the row has taken the place of the one aimed at as its alternate, or back. The person's key did that. */
function isSwappedFor(aim: Aim | undefined, row: Row): boolean {
  if (!aim?.row || aim.slot?.row !== row || aim.turn !== aim.row.turn) return false;
  return aim.row.first === row || aim.row === row.first;
}

/** Whether the person moves the rows: by scrolling, or by typing in a search field. */
function movesRows(event: Event): boolean {
  return event.isTrusted && (event.type !== 'input' || isTextField(event.target as Element));
}

/** Whether the row that is newly under the pointer has moved there, as opposed to the pointer crossing its edge. */
function cameToPointer(row: Element, last: Aim, next: Aim, isTouch: boolean): boolean {
  if (!last.at || !next.at || hadTimeToSee(last, next, isTouch)) return false;
  const moved = distance(last.at, next.at);
  if (moved >= (isTouch ? NEAR : TREMOR)) return false;
  // A sheet's new level is still sliding in, so its boxes tell nothing.
  const isSliding = isTouch && next.level !== last.level;
  return moved === 0 || isSliding || covers(row, last.at);
}

function hadTimeToSee(last: Aim, next: Aim, isTouch: boolean): boolean {
  const age = next.time - last.time;
  // A new level is the person's own doing, so only the second half of a double click misses it.
  if (next.level !== last.level) return age >= SOON;
  // A mouse may rest for any time while its owner looks elsewhere.
  return isTouch && age >= RHYTHM;
}

/** With a margin, as a pointer's place is in whole pixels and a row's is not. */
function covers(element: Element, point: Point): boolean {
  const { x, y, width, height } = boxOf(element);
  return point.x > x && point.x < x + width && point.y > y + 1 && point.y < y + height - 1;
}
