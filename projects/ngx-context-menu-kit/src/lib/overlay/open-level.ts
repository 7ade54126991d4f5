import { NgZone } from '@angular/core';
import { Subscription } from 'rxjs';
import type { Level } from '../model/level';
import type { Row } from '../model/row';
import { LevelView } from '../panel/level-view';
import { MenuPanel } from '../panel/menu-panel';
import { LevelOverlay } from './level-overlay';
import { LevelPosition } from './level-position';
import type { Stage } from './stage';

/** A level on screen. */
export class OpenLevel {
  readonly panel: MenuPanel;
  readonly view: LevelView;
  readonly overlay: LevelOverlay;
  readonly position: LevelPosition;
  readonly depth: number;
  /** Ends when the level closes. */
  readonly lifetime = new Subscription();

  constructor(
    readonly level: Level,
    stage: Stage,
    readonly parent?: { level: OpenLevel; row: Row },
  ) {
    const slot = parent?.level.panel.slotOf(parent.row);
    this.depth = parent ? parent.level.depth + 1 : 0;
    const panel = (this.panel = new MenuPanel(level, `${stage.id}-level-${this.depth}`, stage.views));
    panel.labelledBy = slot?.id;
    this.view = new LevelView(panel, stage.injector.get(NgZone));
    this.overlay = new LevelOverlay(panel, stage, !parent && !!level.settings.arrow);
    const owner = parent && slot && { position: parent.level.position, row: slot.element };
    this.position = new LevelPosition(this.overlay, panel, stage, owner);
  }

  draw(): void {
    const { panel, level, parent } = this;
    const { ariaLabel } = level.settings;
    const isInherited = parent && ariaLabel === parent.level.level.settings.ariaLabel;
    panel.label = isInherited ? undefined : (ariaLabel ?? 'Context menu');
    panel.usesBootstrap = !!(level.definition?.usesBootstrap?.() || parent?.level.panel.usesBootstrap);
    this.overlay.dress();
    this.view.draw();
  }
}
