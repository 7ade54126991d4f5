import { hasMoved, isTextField, listen, type Point, pointOf, targetOf } from 'ngx-context-menu-kit/front';
import type { Row } from 'ngx-context-menu-kit/rows';
import type { Level } from '../levels/level';
import { activate } from './activate';
import { followHover } from './hover';
import type { MenuHandle } from './menu-handle';
import type { EndsDrag } from './opening-gesture';
import { guardPicks } from './pick-guard';
import { swallowRestOfPress } from './rest-of-press';
import { watchClicks } from './row-clicks';

/** Mouse, pen and touch in an open menu. Gives what listens to them on a new level. */
export function watchPointer(menu: MenuHandle, endsDrag: EndsDrag): (level: Level) => void {
  const guard = guardPicks(menu);
  const hover = followHover(menu, guard);
  let pressed: { row: Row; at: Point } | undefined;

  return (level) => {
    const on = (types: string, handler: (event: PointerEvent, row?: Row) => void): void =>
      level.lifetime.add(
        listen<PointerEvent>(
          level.panel.element,
          types,
          (event) => handler(event, level.cursor.slotAt(event)?.row),
          false,
        ),
      );

    on('pointermove', (event, row) => hover.onMove(level, event, row));
    on('pointerleave', (event) => hover.onLeave(level, event));
    on(
      'pointerdown',
      (event, row) => (pressed = row && !event.button ? { row, at: pointOf(event) } : undefined),
    );
    // A click needs press and release on one row, so a drag from elsewhere ends here.
    on('pointerup', (event, row) => {
      const isDrag = pressed
        ? pressed.row !== row && pressed.row.isAction && hasMoved(pressed.at, pointOf(event))
        : endsDrag(event);
      pressed = undefined;
      if (!row || !isDrag || !guard.isAimedAt(row) || event.pointerType === 'touch') return;
      activate(menu, level, row, event, false);
      // The click that follows is on what holds both ends of the drag, which a layer beneath takes for outside.
      swallowRestOfPress(event);
    });
    watchClicks(menu, level, guard, hover.stopTimer);
    // A press would move focus, select text or drag a link.
    on('mousedown', (event, row) => row?.type === 'passive' || event.preventDefault());
    // A click on a control moves focus by itself, and so may a screen reader.
    on('focusin', (event, row) => {
      if (row && (row.type === 'passive' || row !== level.cursor.active))
        menu.chain.highlight(level, row, event, false);
    });
    // A layer beneath that listens on the document would take it for a press outside. A passive row's control may need it there.
    on('pointerdown mousedown', (event, row) => row?.type === 'passive' || event.stopPropagation());
    on('contextmenu', (event) => {
      event.stopPropagation();
      if (!isTextField(targetOf(event))) event.preventDefault();
    });
  };
}
