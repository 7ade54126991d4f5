import { hasMoved, isTextField, listen, type Point, pointOf, targetOf } from 'ngx-context-menu-kit/front';
import type { Row } from 'ngx-context-menu-kit/rows';
import { pointerPosition } from '../dom/event-source';
import { boxOf } from '../dom/measure';
import type { Level } from '../levels/level';
import { activate } from './activate';
import { isHeadingFor } from './aim';
import type { MenuHandle } from './menu-handle';
import type { OpeningGesture } from './opening-gesture';
import { PickGuard } from './pick-guard';
import { swallowRestOfPress } from './rest-of-press';
import { watchClicks } from './row-clicks';

/** Mouse, pen and touch on the levels of an open menu. */
export class MenuPointer {
  #last?: Point;
  #hovered?: Row;
  #pressed?: { row: Row; at: Point };
  /** The one pending change of submenu. */
  #timer?: ReturnType<typeof setTimeout>;
  readonly #menu: MenuHandle;
  readonly #gesture: OpeningGesture;
  readonly #guard: PickGuard;

  constructor(menu: MenuHandle, gesture: OpeningGesture) {
    this.#menu = menu;
    this.#gesture = gesture;
    this.#guard = new PickGuard(menu);
    this.#last = pointerPosition(menu.request.event);
  }

  watchLevel(level: Level): void {
    const on = <E extends Event>(type: string, handler: (event: E, row?: Row) => void): void =>
      level.lifetime.add(
        listen<E>(
          level.panel.element,
          type,
          (event) => handler(event, level.cursor.slotAt(event)?.row),
          false,
        ),
      );

    on<PointerEvent>('pointermove', (event, row) => this.#onMove(level, event, row));
    on<PointerEvent>('pointerleave', (event) => this.#onLeave(level, event));
    on<PointerEvent>(
      'pointerdown',
      (event, row) => (this.#pressed = event.button ? undefined : row && { row, at: pointOf(event) }),
    );
    on<PointerEvent>('pointerup', (event, row) => this.#onRelease(level, event, row));
    watchClicks(this.#menu, level, this.#guard, () => clearTimeout(this.#timer));
    // A press would move focus, select text or drag a link.
    on('mousedown', (event, row) => row?.type === 'passive' || event.preventDefault());
    // A click on a control moves focus by itself, and so may a screen reader.
    on('focusin', (event, row) => {
      if (row && (row.type === 'passive' || row !== level.cursor.active))
        this.#menu.chain.highlight(level, row, event, false);
    });
    // A layer beneath that listens on the document would take it for a press outside. A passive row's control may need it there.
    for (const type of ['pointerdown', 'mousedown'])
      on(type, (event, row) => row?.type === 'passive' || event.stopPropagation());
    on('contextmenu', (event) => {
      event.stopPropagation();
      if (!isTextField(targetOf(event))) event.preventDefault();
    });
  }

  /** A key or a closing menu overrules what the pointer was about to do. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#hovered = undefined;
  }

  #onMove(level: Level, event: PointerEvent, row: Row | undefined): void {
    const [from, to] = [this.#last, pointOf(event)];
    // Browsers also report a move when the content moves under a resting pointer.
    if (event.pointerType === 'touch' || (from?.x === to.x && from.y === to.y)) return;
    this.#last = to;
    level.positioner.isHeld = true;
    if (!row || !this.#guard.isAimedAt(row)) return;

    const submenu = this.#menu.chain.levels[level.depth + 1];
    const leavesSubmenu = submenu && row !== submenu.parentRow;
    const { submenuCloseDelay } = level.settings;
    if (
      leavesSubmenu &&
      from &&
      row !== this.#hovered &&
      isHeadingFor(edgesOf(submenu.panel.list), from, to)
    ) {
      this.#hovered = undefined;
      this.#after(submenuCloseDelay, () => {
        this.#hover(level, row, event);
        this.#switchTo(level, row, event);
      });
    } else if (row !== this.#hovered) {
      this.#hover(level, row, event);
      const openDelay = openDelayOf(level, row);
      if (openDelay !== false || submenu)
        this.#after(openDelay === false ? submenuCloseDelay : openDelay, () =>
          this.#switchTo(level, row, event),
        );
    }
  }

  #onLeave(level: Level, event: PointerEvent): void {
    level.positioner.isHeld = false;
    const wasHovering = !!this.#hovered && this.#hovered === level.cursor.active && this.#hovered.isAction;
    this.cancel();
    if (wasHovering) this.#menu.chain.highlight(level, level.panel.expanded?.row, event, false);
  }

  /** A click needs press and release on one row, so a drag from elsewhere ends here. */
  #onRelease(level: Level, event: PointerEvent, row: Row | undefined): void {
    const pressed = this.#pressed;
    const isDrag = pressed
      ? pressed.row !== row && pressed.row.isAction && hasMoved(pressed.at, pointOf(event))
      : this.#gesture.endsDrag(event);
    this.#pressed = undefined;
    if (!row || !isDrag || !this.#guard.isAimedAt(row) || event.pointerType === 'touch') return;
    activate(this.#menu, level, row, event, false);
    // The click that follows is on what holds both ends of the drag, which a layer beneath takes for outside.
    swallowRestOfPress(event);
  }

  #hover(level: Level, row: Row, event: Event): void {
    clearTimeout(this.#timer);
    this.#hovered = row;
    if (row.type !== 'passive' || level.cursor.active !== row) {
      this.#menu.chain.highlight(level, row.isAction ? row : undefined, event, false);
    }
  }

  #switchTo(level: Level, row: Row, event: Event): void {
    if (openDelayOf(level, row) === false && row !== level.panel.expanded?.row)
      return this.#menu.chain.closeBelow(level, event);
    const submenu = this.#menu.chain.openSubmenu(level, row, event);
    if (!submenu) return;
    this.#menu.chain.closeBelow(submenu, event);
    submenu.cursor.highlight(undefined, false);
  }

  #after(delay: number, run: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(run, delay);
  }
}

/** False for a row that hovering does not open. */
function openDelayOf({ settings }: Level, { hasChildren, item }: Row): number | false {
  return hasChildren && (item.openDelay ?? settings.submenuOpenDelay);
}

function edgesOf(element: Element): Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'> {
  const { x, y, width, height } = boxOf(element);
  return { left: x, right: x + width, top: y, bottom: y + height };
}
