import { type Injector, NgZone } from '@angular/core';
import { Subscription } from 'rxjs';
import type { Level } from '../model/level';
import type { Row } from '../model/row';
import { LevelView } from '../panel/level-view';
import type { MenuPanel } from '../panel/menu-panel';
import { boxOf } from './anchor';
import { LevelOverlay } from './level-overlay';
import { LevelPosition } from './level-position';
import { type Box, mirror, place, type Placed, type Side, type Size } from './placement';
import type { Surroundings } from './surroundings';

/** The room that the arrow takes between the anchor and the menu. */
const ARROW_LENGTH = 8;

/** What the levels of one opening share. */
export interface Stage {
  readonly injector: Injector;
  readonly surroundings: Surroundings;
  readonly isTouch: boolean;
  readonly id: string;
  /** The root level's anchor, as last measured. */
  anchor: Box;
}

/** A level on screen. */
export class OpenLevel {
  readonly position = new LevelPosition();
  readonly overlay: LevelOverlay;
  readonly panel: MenuPanel;
  readonly view: LevelView;
  readonly depth: number;
  /** Ends when the level closes. */
  readonly lifetime = new Subscription();

  constructor(
    readonly level: Level,
    private readonly stage: Stage,
    readonly parent?: { level: OpenLevel; row: Row },
  ) {
    this.depth = parent ? parent.level.depth + 1 : 0;
    this.overlay = new LevelOverlay(stage.injector, this.position, stage.surroundings);
    const panel = (this.panel = this.overlay.panel);
    panel.level = level;
    panel.id = `${stage.id}-level-${this.depth}`;
    panel.labelledBy = parent?.level.panel.slotOf(parent.row)?.id;
    panel.hasArrow = !parent && !!level.settings.arrow;
    this.view = new LevelView(panel, stage.injector.get(NgZone));
    this.position.start({
      panel,
      isRtl: stage.surroundings.isRtl,
      locate: (size, bounds) =>
        parent ? this.locateSubmenu(parent.level, size, bounds) : this.locateRoot(size, bounds),
      target: () => {
        const { x, y, width, height } = this.anchorBox();
        return { x: x + width / 2, y: y + height / 2 };
      },
    });
  }

  draw(): void {
    const { panel, level, parent } = this;
    const { ariaLabel } = level.settings;
    const isInherited = parent && ariaLabel === parent.level.level.settings.ariaLabel;
    panel.label = isInherited ? undefined : (ariaLabel ?? 'Context menu');
    panel.usesBootstrap = !!(level.definition?.usesBootstrap?.() || parent?.level.panel.usesBootstrap);
    this.overlay.dress(this.stage.isTouch);
    this.view.draw();
  }

  private anchorBox(): Box {
    const slot = this.parent?.level.panel.slotOf(this.parent.row);
    return slot ? boxOf(slot.element) : this.stage.anchor;
  }

  private locateRoot(size: Size, bounds: Box): Placed {
    const { placement, offset, fit } = this.level.settings;
    const { anchor, surroundings } = this.stage;
    const gap = offset + (this.panel.hasArrow ? ARROW_LENGTH : 0);
    return place({ anchor, size, bounds, placement, offset: gap, fit, isRtl: surroundings.isRtl });
  }

  private locateSubmenu(parent: OpenLevel, size: Size, bounds: Box): Placed {
    const { isRtl } = this.stage.surroundings;
    const { fit } = this.level.settings;
    const [x, y] = typeof fit === 'string' ? [fit, fit] : [fit.x, fit.y];
    const row = this.anchorBox();
    const { list, slots } = this.panel;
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
    const side = this.parent && this.position.placed?.side;
    return side === 'left' || side === 'right' ? side : mirror('right', this.stage.surroundings.isRtl);
  }
}
