import { APP_ID, type ViewContainerRef } from '@angular/core';
import type { Settings } from 'ngx-context-menu-kit/private/front';
import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';
import { Subscription } from 'rxjs';
import { Cursor } from '../panel/cursor';
import { MenuPanel } from '../panel/menu-panel';
import { nameAfter } from '../panel/submenu-name';
import { PanelOverlay } from './panel-overlay';
import { Positioner } from './positioner';
import type { Stage } from './stage';
import { validateItemFeatures } from './validate-item-features';

/** The root menu or one submenu, on screen. */
export class Level {
  readonly panel: MenuPanel;
  readonly cursor: Cursor;
  readonly overlay: PanelOverlay;
  readonly positioner: Positioner;
  readonly depth: number;
  /** Ends when the level closes. */
  readonly lifetime = new Subscription();

  constructor(
    readonly rowList: RowList,
    stage: Stage,
    views: ViewContainerRef,
    readonly parent?: Level,
    /** The parent's row that this is the submenu of. */
    readonly parentRow?: Row,
  ) {
    const { injector } = stage;
    const slot = parent?.panel.slotOf(parentRow);
    this.depth = parent ? parent.depth + 1 : 0;
    const id = `${injector.get(APP_ID)}-context-menu-level-${this.depth}`;
    const panel = new MenuPanel(rowList, id, views);
    this.panel = panel;
    if (slot) nameAfter(slot, panel);
    this.cursor = new Cursor(panel, stage.changes, stage.focus.enter, !parent && stage.startsAtEnd);
    this.overlay = new PanelOverlay(panel, stage, !parent && !!this.settings.arrow);
    const owner = parent && slot && { positioner: parent.positioner, row: slot.element };
    this.positioner = new Positioner(this.overlay, panel, stage, owner);
  }

  get settings(): Settings {
    return this.rowList.settings;
  }

  /** Runs the sources and the items' functions again. */
  read(): void {
    const { rowList, panel } = this;
    rowList.update();
    for (const { rows } of panel.hooks) if (rows) rowList.rows = rows(rowList.rows);
    for (const { choose } of panel.hooks) if (choose) rowList.rows = choose(rowList.rows);
    this.cursor.read();
  }

  draw(): void {
    const { panel, parent } = this;
    const { ariaLabel } = this.settings;
    const isInherited = parent && ariaLabel === parent.settings.ariaLabel;
    panel.label = isInherited
      ? undefined
      : (ariaLabel ?? this.rowList.heading?.state.text ?? this.rowList.words.menu);
    panel.usesBootstrap = !!(this.rowList.definition?.usesBootstrap?.() || parent?.panel.usesBootstrap);
    if (typeof ngDevMode === 'undefined' || ngDevMode) validateItemFeatures(this.rowList);
    this.overlay.dress();
    this.cursor.draw();
  }
}
