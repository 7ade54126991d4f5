import { type Point, pointerPosition, pointOf } from '../dom/input';
import { listen, targetOf } from '../dom/listen';
import { rectOf } from '../dom/measure';
import { isTextField } from '../dom/tree';
import type { Row } from '../model/row';
import { isHeadingFor } from '../panel/aim';
import { activate, type MenuHandle } from './menu-handle';
import type { OpenLevel } from './open-level';
import type { OpeningGesture } from './opening-gesture';

/** Mouse, pen and touch on the levels of an open menu. */
export class MenuPointer {
  private last?: Point;
  private hovered?: Row;
  private pressed?: Row;
  /** The one pending change of submenu. */
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly menu: MenuHandle,
    private readonly gesture: OpeningGesture,
  ) {
    this.last = pointerPosition(menu.request.event);
  }

  watchLevel(level: OpenLevel): void {
    const on = <E extends Event>(type: string, handler: (event: E, row?: Row) => void): void =>
      level.lifetime.add(
        listen<E>(level.panel.element, type, (event) => handler(event, level.view.slotAt(event)?.row), false),
      );

    on<PointerEvent>('pointermove', (event, row) => this.onMove(level, event, row));
    on<PointerEvent>('pointerleave', (event) => this.onLeave(level, event));
    on<PointerEvent>('pointerdown', (event, row) => (this.pressed = event.button ? undefined : row));
    on<PointerEvent>('pointerup', (event, row) => this.onRelease(level, event, row));
    on<MouseEvent>('click', (event, row) => this.onClick(level, event, row));
    on<MouseEvent>(
      'auxclick',
      (event, row) => event.button === 1 && row?.state.href && this.onClick(level, event, row),
    );
    // A press would move focus, select text or drag a link.
    on('mousedown', (event, row) => row?.type === 'passive' || event.preventDefault());
    on(
      'focusin',
      (event, row) => row?.type === 'passive' && this.menu.chain.highlight(level, row, event, false),
    );
    on('contextmenu', (event) => {
      event.stopPropagation();
      if (!isTextField(targetOf(event))) event.preventDefault();
    });
  }

  /** A key or a closing menu overrules what the pointer was about to do. */
  cancel(): void {
    clearTimeout(this.timer);
    this.hovered = undefined;
  }

  private onMove(level: OpenLevel, event: PointerEvent, row: Row | undefined): void {
    const [from, to] = [this.last, pointOf(event)];
    // Browsers also report a move when the content moves under a resting pointer.
    if (event.pointerType === 'touch' || (from?.x === to.x && from.y === to.y)) return;
    this.last = to;
    level.position.isHeld = true;
    if (!row) return;

    const submenu = this.menu.chain.levels[level.depth + 1];
    const leavesSubmenu = submenu && row !== submenu.parent?.row;
    const { submenuOpenDelay, submenuCloseDelay } = level.level.settings;
    if (leavesSubmenu && from && row !== this.hovered && isHeadingFor(rectOf(submenu.panel.list), from, to)) {
      this.hovered = undefined;
      this.after(submenuCloseDelay, () => {
        this.hover(level, row, event);
        this.switchTo(level, row, event);
      });
    } else if (row !== this.hovered) {
      this.hover(level, row, event);
      if (row.hasChildren || submenu) {
        this.after(row.hasChildren ? submenuOpenDelay : submenuCloseDelay, () =>
          this.switchTo(level, row, event),
        );
      }
    }
  }

  private onLeave(level: OpenLevel, event: PointerEvent): void {
    level.position.isHeld = false;
    const wasHovering = !!this.hovered && this.hovered === level.view.active && this.hovered.isAction;
    this.cancel();
    if (wasHovering) this.menu.chain.highlight(level, level.panel.expanded?.row, event, false);
  }

  /** A click needs press and release on one row, so a drag from elsewhere ends here. */
  private onRelease(level: OpenLevel, event: PointerEvent, row: Row | undefined): void {
    const isDrag = this.pressed
      ? this.pressed !== row && this.pressed.isAction
      : this.gesture.endsDrag(event);
    this.pressed = undefined;
    if (row && isDrag && event.pointerType !== 'touch') activate(this.menu, level, row, event, false);
  }

  private onClick(level: OpenLevel, event: MouseEvent, row: Row | undefined): void {
    // The overlay may be inside a dialog, whose own handlers would take this for a click on the dialog.
    event.stopPropagation();
    if (!row?.isAction) return;
    clearTimeout(this.timer);
    this.menu.chain.highlight(level, row, event, true);
    activate(this.menu, level, row, event, !event.detail);
  }

  private hover(level: OpenLevel, row: Row, event: Event): void {
    clearTimeout(this.timer);
    this.hovered = row;
    if (row.type !== 'passive' || level.view.active !== row) {
      this.menu.chain.highlight(level, row.isAction ? row : undefined, event, false);
    }
  }

  private switchTo(level: OpenLevel, row: Row, event: Event): void {
    // A row without a submenu opens nothing, and that closes the one that is open.
    const submenu = this.menu.chain.openSubmenu(level, row, event);
    if (!submenu) return;
    this.menu.chain.closeBelow(submenu, event);
    submenu.view.highlight(undefined, false);
  }

  private after(delay: number, run: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(run, delay);
  }
}
