import type { OverlayRef, PositionStrategy } from '@angular/cdk/overlay';
import type { Point } from '../dom/input';
import type { MenuPanel } from '../panel/menu-panel';
import { boxOf } from './anchor';
import { type Box, clamp, type Placed, type Side, type Size } from './placement';

/** Says where a level of this size goes within these bounds. */
export type Locate = (size: Size, bounds: Box) => Placed;

const ARROW_TURN: Record<Side, number> = { bottom: 45, left: 135, top: 225, right: 315 };
/** Keeps the arrow off the menu's round corners. */
const ARROW_INSET = 16;

/** Measures a level once, places it with a pure function, and writes the result once. */
export class LevelPosition implements PositionStrategy {
  placed?: Placed;
  /** While the pointer is on the level, a change of size must not move it from under the pointer. */
  isHeld = false;
  private overlay?: OverlayRef;
  private size?: Size;
  private level?: { panel: MenuPanel; locate: Locate; isRtl: boolean; target(): Point };

  attach(overlay: OverlayRef): void {
    this.overlay = overlay;
  }

  /** `target` is what the arrow points at and the animation grows from. */
  start(level: NonNullable<LevelPosition['level']>): void {
    this.level = level;
  }

  dispose(): void {
    this.overlay = this.level = undefined;
  }

  apply(anchorMoved = false): void {
    if (!this.overlay || !this.level) return;
    const { panel, locate, isRtl } = this.level;
    const { hostElement: host, overlayElement: pane } = this.overlay;
    const bounds = visibleBounds(pane.ownerDocument, panel.level.settings.margin);
    pane.style.maxWidth = `${bounds.width}px`;
    pane.style.maxHeight = `${bounds.height}px`;

    const size = boxOf(pane);
    const origin = boxOf(host);
    const { list } = panel;
    const scrolls = list.scrollHeight > list.clientHeight;
    const previous = this.placed;
    const placed = locate(size, bounds);
    if (previous && this.size && this.isHeld && !anchorMoved) {
      const x = previous.x + (isRtl ? this.size.width - size.width : 0);
      placed.x = clamp(
        x,
        Math.min(bounds.x, placed.x),
        Math.max(bounds.x + bounds.width - size.width, placed.x),
      );
      placed.y = clamp(
        previous.y,
        Math.min(bounds.y, placed.y),
        Math.max(bounds.y + bounds.height - size.height, placed.y),
      );
      placed.side = previous.side;
    }
    this.placed = placed;
    this.size = size;

    pane.style.left = `${placed.x - origin.x}px`;
    pane.style.top = `${placed.y - origin.y}px`;
    // Only then: over a menu that fits, the wheel scrolls the page and so closes the menu.
    list.style.overscrollBehavior = scrolls ? 'contain' : '';
    this.pointAt(this.level.target(), placed, size, panel.element);
  }

  /** Positions are percentages, which hold under CSS zoom. */
  private pointAt(
    target: Point,
    { x, y, side }: Placed,
    { width, height }: Size,
    element: HTMLElement,
  ): void {
    const along = (at: number, length: number, inset: number): string =>
      `${(100 * clamp(at, inset, length - inset)) / length}%`;
    element.style.transformOrigin = `${along(target.x - x, width, 0)} ${along(target.y - y, height, 0)}`;
    element.classList.toggle('ngx-contextmenu-above', side === 'top');

    const arrow = element.children[1] as HTMLElement | undefined;
    if (!arrow) return;
    const edge = side === 'bottom' || side === 'right' ? '0' : '100%';
    const isVertical = side === 'top' || side === 'bottom';
    arrow.style.left = isVertical ? along(target.x - x, width, ARROW_INSET) : edge;
    arrow.style.top = isVertical ? edge : along(target.y - y, height, ARROW_INSET);
    arrow.style.rotate = `${ARROW_TURN[side]}deg`;
  }
}

/** The part of the page that is on screen, which pinch zoom and a phone's keyboard make smaller than the window. */
function visibleBounds({ defaultView, documentElement }: Document, margin: number): Box {
  const view = defaultView?.visualViewport;
  return {
    x: (view?.offsetLeft ?? 0) + margin,
    y: (view?.offsetTop ?? 0) + margin,
    width: (view?.width ?? (documentElement.clientWidth || innerWidth)) - 2 * margin,
    height: (view?.height ?? (documentElement.clientHeight || innerHeight)) - 2 * margin,
  };
}
