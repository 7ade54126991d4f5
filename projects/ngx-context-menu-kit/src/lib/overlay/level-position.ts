import type { MenuPanel } from '../panel/menu-panel';
import { boxOf } from './anchor';
import type { LevelOverlay } from './level-overlay';
import { type Box, clamp, mirror, place, type Placed, type Side, type Size } from './placement';
import { ARROW_LENGTH, pointAt } from './point-at';
import type { Stage } from './stage';

/** Measures a level once, places it with a pure function, and writes the result once. */
export class LevelPosition {
  /** While the pointer is on the level, a change of size must not move it from under the pointer. */
  isHeld = false;
  private placed?: Placed & { size: Size };

  constructor(
    private readonly overlay: LevelOverlay,
    private readonly panel: MenuPanel,
    private readonly stage: Stage,
    /** For a submenu: the level that it belongs to, and the row there. */
    private readonly parent?: { position: LevelPosition; row: Element },
  ) {
    // Before the rows are drawn, so that the first layout is the right one.
    this.limit();
  }

  apply(anchorMoved = false): void {
    const { overlay, panel, parent, placed: previous } = this;
    const bounds = this.limit();
    const size = boxOf(overlay.pane);
    const origin = boxOf(overlay.host);
    const anchor = parent ? boxOf(parent.row) : this.stage.anchor;
    const scrolls = panel.list.scrollHeight > panel.list.clientHeight;
    const placed = parent
      ? this.beside(parent.position, anchor, size, bounds)
      : this.at(anchor, size, bounds);
    if (previous && this.isHeld && !anchorMoved) {
      const hold = (was: number, is: number, start: number, room: number): number =>
        clamp(was, Math.min(start, is), Math.max(start + room, is));
      const x = previous.x + (this.isRtl ? previous.size.width - size.width : 0);
      placed.x = hold(x, placed.x, bounds.x, bounds.width - size.width);
      placed.y = hold(previous.y, placed.y, bounds.y, bounds.height - size.height);
      placed.side = previous.side;
    }
    this.placed = Object.assign(placed, { size });

    overlay.pane.style.left = `${placed.x - origin.x}px`;
    overlay.pane.style.top = `${placed.y - origin.y}px`;
    // Only then: over a menu that fits, the wheel scrolls the page and so closes the menu.
    panel.list.style.overscrollBehavior = scrolls ? 'contain' : '';
    // The default look has no use for it, and it costs the browser another style pass.
    if (overlay.arrow || panel.level.settings.animation !== 'fade')
      pointAt(anchor, placed, size, panel.element, overlay.arrow);
  }

  /** Whether the level's size differs from the one that it was placed with. */
  hasResized(): boolean {
    const { width, height } = boxOf(this.overlay.pane);
    return width !== this.placed?.size.width || height !== this.placed.size.height;
  }

  private get isRtl(): boolean {
    return this.stage.surroundings.isRtl;
  }

  /** Keeps the level's size within the viewport less its margin, and gives those bounds. */
  private limit(): Box {
    const { margin } = this.panel.level.settings;
    const { x, y, width, height } = this.stage.viewport;
    const bounds = { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
    const { style } = this.overlay.pane;
    style.maxWidth = `${bounds.width}px`;
    style.maxHeight = `${bounds.height}px`;
    return bounds;
  }

  private at(anchor: Box, size: Size, bounds: Box): Placed {
    const { placement, offset, fit } = this.panel.level.settings;
    const gap = offset + (this.overlay.arrow ? ARROW_LENGTH : 0);
    return place({ anchor, size, bounds, placement, offset: gap, fit, isRtl: this.isRtl });
  }

  private beside(parent: LevelPosition, row: Box, size: Size, bounds: Box): Placed {
    const { isRtl } = this;
    const { list, slots, level } = this.panel;
    const { fit } = level.settings;
    const [x, y] = typeof fit === 'string' ? [fit, fit] : [fit.x, fit.y];
    // Lines the first item up with the parent's row.
    const inset = (list.clientTop + slots[0].element.offsetTop) * (list.currentCSSZoom ?? 1);
    const common = { size, bounds, offset: 0, isRtl };

    const beside = place({
      ...common,
      anchor: { ...boxOf(parent.panel.list), y: row.y - inset, height: row.height },
      placement: `${mirror(parent.sideForSubmenus(), isRtl)}-start`,
      fit: { x, y: y === 'none' ? y : 'shift' },
    });
    // With no room on either side, going under the row keeps that row in view and out from under the pointer.
    if (!beside.coversAnchor || (x ?? 'flip') !== 'flip') return beside;
    return place({
      ...common,
      anchor: { ...row, x: beside.x, width: size.width },
      placement: 'bottom-start',
      fit: 'flip',
    });
  }

  /** Once a submenu has flipped, deeper ones keep to that side. */
  private sideForSubmenus(): Side {
    const side = this.parent && this.placed?.side;
    return side === 'left' || side === 'right' ? side : mirror('right', this.isRtl);
  }
}
