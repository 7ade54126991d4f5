import {
  hasMoved,
  isFromTouch,
  isTextField,
  type Point,
  pointOf,
  targetOf,
} from 'ngx-context-menu-kit/private/front';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { isFromPen } from '../dom/event-source';
import type { Level } from '../levels/level';
import { activate } from './activate';
import { followHover } from './hover';
import { listenOnLevel } from './level-events';
import { restoreLostClicks } from './lost-clicks';
import type { MenuHandle } from './menu-handle';
import type { OpeningGesture } from './opening-gesture';
import { PickGuard } from './pick-guard';
import { swallowRestOfPress } from './rest-of-press';
import { watchClicks } from './row-clicks';

/** Mouse, pen and touch in an open menu. Gives what listens to them on a new level. */
export function watchPointer(menu: MenuHandle, opening: OpeningGesture): (level: Level) => void {
  const guard = new PickGuard(menu);
  const hover = followHover(menu, guard);
  let pressed: { row: Row; at: Point } | undefined;

  /** A click needs press and release on one row, so a drag from elsewhere is told by its release. */
  const endsDragTo = (row: Row, release: PointerEvent): boolean => {
    // A finger or a pen slides as it lifts.
    if (isFromTouch(release) || isFromPen(release)) return false;
    if (!pressed) return opening.picksAt(release);
    return pressed.row !== row && pressed.row.isAction && hasMoved(pressed.at, pointOf(release));
  };

  return (level) => {
    const on = listenOnLevel(menu, level);
    on('pointermove', (event, row) => hover.onMove(level, event, row));
    on('pointerleave', (event) => hover.onLeave(level, event));
    on('pointerdown', (event, row) => {
      pressed = row && !event.button ? { row, at: pointOf(event) } : undefined;
    });
    on('pointerup', (event, row) => {
      const isPick = !!row && endsDragTo(row, event) && guard.isAimedAt(row);
      pressed = undefined;
      if (!isPick) return;
      activate(menu, level, row, event, false);
      // The click that follows is on what holds both ends of the drag, which a layer beneath takes for outside.
      swallowRestOfPress(event);
    });
    watchClicks(menu, level, guard, hover.stopTimer);
    restoreLostClicks(menu, level, guard);
    on('pointerdown mousedown', (event, row) => {
      // A passive row's control has its own use for a press.
      if (row?.type === 'passive') return;
      // A layer beneath that listens on the document would take it for a press outside.
      event.stopPropagation();
      // It would move focus, select text or drag a link.
      if (event.type === 'mousedown') event.preventDefault();
    });
    // A click on a control moves focus by itself, and so may a screen reader.
    on('focusin', (event, row) => {
      if (row && (row.type === 'passive' || row !== level.cursor.active))
        menu.chain.highlight(level, row, event, false);
    });
    on('contextmenu', (event) => {
      event.stopPropagation();
      if (!isTextField(targetOf(event))) event.preventDefault();
    });
  };
}
