import { type Point, pointOf } from 'ngx-context-menu-kit/private/front';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { pointerPosition } from '../dom/event-source';
import { boxOf } from '../dom/measure';
import type { Level } from '../levels/level';
import { isHeadingFor } from './aim';
import type { MenuHandle } from './menu-handle';
import type { PickGuard } from './pick-guard';

/** Has the highlight and the submenus follow a mouse or pen. */
export interface Hover {
  onMove(level: Level, event: PointerEvent, row: Row | undefined): void;
  onLeave(level: Level, event: PointerEvent): void;
  /** Drops the one pending change of submenu. */
  stopTimer(): void;
}

export function followHover(menu: MenuHandle, guard: PickGuard): Hover {
  const { chain } = menu;
  let last: Point | undefined = pointerPosition(menu.request.event);
  let hovered: Row | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const stopTimer = (): void => clearTimeout(timer);
  const cancel = (): void => {
    stopTimer();
    hovered = undefined;
  };
  const after = (delay: number, run: () => void): void => {
    stopTimer();
    timer = setTimeout(run, delay);
  };

  const highlight = (level: Level, row: Row, event: Event): void => {
    stopTimer();
    hovered = row;
    if (row.type !== 'passive' || level.cursor.active !== row)
      chain.highlight(level, row.isAction ? row : undefined, event, false);
  };

  const hoverNow = (level: Level, row: Row, event: Event): void => {
    const hasOpenSubmenu = !!chain.levels[level.depth + 1];
    highlight(level, row, event);
    const openDelay = openDelayOf(level, row);
    const switchSubmenu = (): void => switchTo(menu, level, row, event);
    if (openDelay !== false) after(openDelay, switchSubmenu);
    else if (hasOpenSubmenu) after(level.settings.submenuCloseDelay, switchSubmenu);
  };

  /** A row that the pointer crosses on its way to an open submenu counts only if the pointer stops there. */
  const hoverLater = (level: Level, row: Row, event: Event): void => {
    hovered = undefined;
    after(level.settings.submenuCloseDelay, () => {
      highlight(level, row, event);
      switchTo(menu, level, row, event);
    });
  };

  const onMove: Hover['onMove'] = (level, event, row) => {
    const from = last;
    const to = pointOf(event);
    // Browsers also report a move when the content moves under a resting pointer.
    if (event.pointerType === 'touch' || (from?.x === to.x && from.y === to.y)) return;
    last = to;
    level.positioner.isHeld = true;
    if (!row || !guard.isAimedAt(row) || row === hovered) return;

    const submenu = chain.levels[level.depth + 1];
    const isOffParentRow = !!submenu && row !== submenu.parentRow;
    if (isOffParentRow && from && isHeadingFor(edgesOf(submenu.panel.list), from, to))
      hoverLater(level, row, event);
    else hoverNow(level, row, event);
  };

  const onLeave: Hover['onLeave'] = (level, event) => {
    level.positioner.isHeld = false;
    const wasHovering = hovered === level.cursor.active && hovered?.isAction;
    cancel();
    if (wasHovering) chain.highlight(level, level.panel.expanded?.row, event, false);
  };

  // A key or a closing menu overrules what the pointer was about to do.
  menu.on('keydown', cancel);
  menu.lifetime.add(cancel);
  return { onMove, onLeave, stopTimer };
}

function switchTo({ chain }: MenuHandle, level: Level, row: Row, event: Event): void {
  if (openDelayOf(level, row) === false && row !== level.panel.expanded?.row)
    return chain.closeBelow(level, event);
  const submenu = chain.openSubmenu(level, row, event);
  if (!submenu) return;
  chain.closeBelow(submenu, event);
  submenu.cursor.highlight(undefined, false);
}

/** False for a row that hovering does not open. */
function openDelayOf({ settings }: Level, { hasChildren, item }: Row): number | false {
  return hasChildren && (item.openDelay ?? settings.submenuOpenDelay);
}

function edgesOf(element: Element): Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'> {
  const { x, y, width, height } = boxOf(element);
  return { left: x, right: x + width, top: y, bottom: y + height };
}
