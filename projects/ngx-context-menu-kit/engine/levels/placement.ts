import type {
  ContextMenuFit,
  ContextMenuOptions,
  ContextMenuPlacement,
  Point,
} from 'ngx-context-menu-kit/private/front';
import type { Box, Size } from '../dom/measure';

export type Side = 'top' | 'bottom' | 'left' | 'right';

export interface PlacementRequest {
  anchor: Box;
  size: Size;
  /** Where the menu may be: the viewport less its margin. */
  bounds: Box;
  placement: ContextMenuPlacement;
  offset: number;
  fit: NonNullable<ContextMenuOptions['fit']>;
  isRtl: boolean;
}

export interface Placed extends Point {
  /** The side of the anchor that the menu is on, as seen on the screen. */
  side: Side;
  /** Whether there was no room on that side, so that the menu was shifted over the anchor. */
  coversAnchor: boolean;
}

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** Swaps left and right in right-to-left text. */
export function mirror(side: Side, isRtl: boolean): Side {
  return isRtl && (side === 'left' || side === 'right') ? OPPOSITE[side] : side;
}

export function place({ anchor, size, bounds, placement, offset, fit, isRtl }: PlacementRequest): Placed {
  const [logicalSide, alignment] = placement.split('-') as [Side, 'start' | 'end' | undefined];
  const side = mirror(logicalSide, isRtl);
  const mainAxis = side === 'top' || side === 'bottom' ? 'y' : 'x';

  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const length = axis === 'x' ? 'width' : 'height';
    const start = anchor[axis];
    const end = start + anchor[length];
    const own = size[length];
    const room = { min: bounds[axis], max: bounds[axis] + bounds[length] - own };
    const axisFit = typeof fit === 'string' ? fit : (fit[axis] ?? 'flip');
    if (axis === mainAxis) {
      return choose(end + offset, start - offset - own, side === 'bottom' || side === 'right', room, axisFit);
    }
    if (alignment) {
      const isMirrored = isRtl && axis === 'x';
      const alignsStarts = alignment === (isMirrored ? 'end' : 'start');
      return choose(start, end - own, alignsStarts, room, axisFit);
    }
    const centred = (start + end - own) / 2;
    return choose(centred, centred, true, room, axisFit);
  });

  const main = mainAxis === 'x' ? x : y;
  return { x: x.at, y: y.at, side: main.flipped ? OPPOSITE[side] : side, coversAnchor: main.overflow > 0 };
}

/**
 * Chooses on one axis between a position that reaches forward from the anchor and one that reaches backward.
 * The wanted one gives way only to one that overflows less.
 */
function choose(
  forward: number,
  backward: number,
  wantsForward: boolean,
  { min, max }: { min: number; max: number },
  fit: ContextMenuFit,
): { at: number; flipped: boolean; overflow: number } {
  const choices = [
    { at: forward, overflow: Math.max(0, forward - max) },
    { at: backward, overflow: Math.max(0, min - backward) },
  ];
  const [wanted, other] = wantsForward ? choices : choices.reverse();
  const flipped = fit === 'flip' && other.overflow < wanted.overflow;
  const { at, overflow } = flipped ? other : wanted;
  return { at: fit === 'none' ? at : clamp(at, min, max), flipped, overflow };
}

/** `min` wins when there is no room, so that the start of the menu stays in view. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
