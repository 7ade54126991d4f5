import { type Box, boxOf, type Size } from '../dom/measure';
import { markCutEdges } from '../panel/cut-edges';
import type { MenuPanel } from '../panel/menu-panel';
import type { PanelOverlay } from './panel-overlay';
import { clamp, mirror, place, type Placed, type Side } from './placement';
import { ARROW_LENGTH, pointAt } from './point-at';
import type { Stage } from './stage';

/** Measures a level once, places it with a pure function, and writes the result once. */
export class Positioner {
  /** While the pointer is on the level, a change of size must not move it from under the pointer. */
  isHeld = false;
  #placed?: Placed & { size: Size };
  readonly #overlay: PanelOverlay;
  readonly #panel: MenuPanel;
  readonly #stage: Stage;
  /** For a submenu: the level that it belongs to, and the row there. */
  readonly #parent?: { positioner: Positioner; row: Element };

  constructor(
    overlay: PanelOverlay,
    panel: MenuPanel,
    stage: Stage,
    parent?: { positioner: Positioner; row: Element },
  ) {
    this.#overlay = overlay;
    this.#panel = panel;
    this.#stage = stage;
    this.#parent = parent;
    // Before the rows are drawn, so that the first layout is as a rule the only one.
    this.#limit();
    if (!parent) this.#moveTo(stage.anchor.x, stage.anchor.y);
  }

  apply(anchorMoved = false): void {
    const overlay = this.#overlay;
    const panel = this.#panel;
    const parent = this.#parent;
    const bounds = this.#limit();
    const size = boxOf(overlay.pane);
    const origin = boxOf(overlay.host);
    const anchor = parent ? boxOf(parent.row) : this.#stage.anchor;
    const { list, slots, outline } = panel;
    // `scrollHeight` would count a popup that hangs out of a row.
    const last = slots[slots.length - 1].element;
    const scrolls = last.offsetTop + last.offsetHeight > list.clientHeight + 1;
    const placed = parent
      ? this.#beside(parent.positioner, anchor, size, bounds)
      : this.#at(anchor, size, bounds);
    if (this.isHeld && !anchorMoved) this.#holdInPlace(placed, size, bounds);
    markCutEdges(list, scrolls);
    this.#placed = Object.assign(placed, { size });

    this.#moveTo(placed.x - origin.x, placed.y - origin.y);
    // A finger on the menu must not scroll the page. The first of these works only on what scrolls.
    list.style.overscrollBehavior = scrolls ? 'contain' : '';
    list.style.touchAction = scrolls ? '' : 'pinch-zoom';
    // A control may draw its popup in place.
    list.style.overflow = outline.hasWidgets && !scrolls ? 'visible' : '';
    // The default look has no use for it, and it costs the browser another style pass.
    if (overlay.arrow || panel.rowList.settings.animation !== 'fade')
      pointAt(anchor, placed, size, panel.element, overlay.arrow);
  }

  /** Whether the level's size differs from the one that it was placed with. */
  hasResized(): boolean {
    const { width, height } = boxOf(this.#overlay.pane);
    return width !== this.#placed?.size.width || height !== this.#placed.size.height;
  }

  get #isRtl(): boolean {
    return this.#stage.surroundings.isRtl;
  }

  /** Moves a new place back to where the level was, as far as its new size fits there. */
  #holdInPlace(placed: Placed, size: Size, bounds: Box): void {
    const previous = this.#placed;
    if (!previous) return;
    const hold = (was: number, is: number, start: number, room: number): number =>
      clamp(was, Math.min(start, is), Math.max(start + room, is));
    const x = previous.x + (this.#isRtl ? previous.size.width - size.width : 0);
    placed.x = hold(x, placed.x, bounds.x, bounds.width - size.width);
    placed.y = hold(previous.y, placed.y, bounds.y, bounds.height - size.height);
    placed.side = previous.side;
  }

  #moveTo(x: number, y: number): void {
    Object.assign(this.#overlay.pane.style, { left: `${x}px`, top: `${y}px` });
  }

  /** Keeps the level's size within the viewport less its margin, and gives those bounds. */
  #limit(): Box {
    const { margin } = this.#panel.rowList.settings;
    const { x, y, width, height } = this.#stage.viewport;
    const bounds = { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
    const { style } = this.#overlay.pane;
    style.maxWidth = `${bounds.width}px`;
    style.maxHeight = `${bounds.height}px`;
    return bounds;
  }

  #at(anchor: Box, size: Size, bounds: Box): Placed {
    const { placement, offset, fit } = this.#panel.rowList.settings;
    const gap = offset + (this.#overlay.arrow ? ARROW_LENGTH : 0);
    return place({ anchor, size, bounds, placement, offset: gap, fit, isRtl: this.#isRtl });
  }

  #beside(parent: Positioner, row: Box, size: Size, bounds: Box): Placed {
    const isRtl = this.#isRtl;
    const { list, slots, rowList } = this.#panel;
    const { fit } = rowList.settings;
    const [x, y] = typeof fit === 'string' ? [fit, fit] : [fit.x, fit.y];
    // Lines the first item up with the parent's row.
    const inset = (list.clientTop + slots[0].element.offsetTop) * (list.currentCSSZoom ?? 1);
    const common = { size, bounds, offset: 0, isRtl };

    const beside = place({
      ...common,
      anchor: { ...boxOf(parent.#panel.list), y: row.y - inset, height: row.height },
      placement: `${mirror(parent.#sideForSubmenus(), isRtl)}-start`,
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
  #sideForSubmenus(): Side {
    const side = this.#parent && this.#placed?.side;
    return side === 'left' || side === 'right' ? side : mirror('right', this.#isRtl);
  }
}
