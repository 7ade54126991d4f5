import type { Point } from 'ngx-context-menu-kit/private/front';

/** Whether a move from `from` to `to`, carried on, would reach the near edge of a submenu on either side. */
export function isHeadingFor(
  submenu: Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>,
  from: Point,
  to: Point,
): boolean {
  const edge = from.x < submenu.left ? submenu.left : submenu.right;
  const steps = (edge - from.x) / (to.x - from.x);
  if (!(steps > 0 && steps < Infinity)) return false;
  const y = from.y + (to.y - from.y) * steps;
  // Positions come in whole pixels, and that rounding grows with every step still to go.
  const tolerance = Math.min(steps, 40);
  return y >= submenu.top - tolerance && y <= submenu.bottom + tolerance;
}
