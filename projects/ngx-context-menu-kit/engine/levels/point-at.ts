import type { Box, Size } from '../dom/measure';
import { clamp, type Placed, type Side } from './placement';

/** The room that the arrow takes between the anchor and the menu. */
export const ARROW_LENGTH = 8;
/** Keeps the arrow off the menu's round corners. */
const ARROW_INSET = 16;
const ARROW_TURN: Record<Side, number> = { bottom: 45, left: 135, top: 225, right: 315 };

/** Has a panel's animation grow from the anchor, and its arrow point there. Percentages hold under CSS zoom. */
export function pointAt(
  anchor: Box,
  { x, y, side, coversAnchor }: Placed,
  { width, height }: Size,
  panel: HTMLElement,
  arrow: HTMLElement | undefined,
): void {
  const along = (at: number, length: number, inset: number): string =>
    `${(100 * clamp(at, inset, length - inset)) / length}%`;
  const left = (inset: number): string => along(anchor.x + anchor.width / 2 - x, width, inset);
  const top = (inset: number): string => along(anchor.y + anchor.height / 2 - y, height, inset);
  panel.style.transformOrigin = `${left(0)} ${top(0)}`;
  panel.classList.toggle('ngx-contextmenu-above', side === 'top');

  if (!arrow) return;
  // Over its anchor, the menu has no edge that faces it.
  const gap = {
    top: anchor.y - y - height,
    bottom: y - anchor.y - anchor.height,
    left: anchor.x - x - width,
    right: x - anchor.x - anchor.width,
  };
  arrow.style.visibility = coversAnchor && gap[side] < 0 ? 'hidden' : '';
  const edge = side === 'bottom' || side === 'right' ? '0' : '100%';
  const isVertical = side === 'top' || side === 'bottom';
  arrow.style.left = isVertical ? left(ARROW_INSET) : edge;
  arrow.style.top = isVertical ? edge : top(ARROW_INSET);
  arrow.style.rotate = `${ARROW_TURN[side]}deg`;
}
