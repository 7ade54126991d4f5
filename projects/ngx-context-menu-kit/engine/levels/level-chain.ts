import type { ViewContainerRef } from '@angular/core';
import {
  type CloseContextMenuEvent,
  type ContextMenuEvent,
  isFunction,
  menuError,
} from 'ngx-context-menu-kit/private/front';
import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';
import { focusedElement, hasFocusWithin } from '../dom/focus';
import { hitTest } from '../dom/hit';
import { giveGapUnit } from '../panel/columns';
import { outlineOf } from '../panel/outline';
import { animationsOf, removeOverlays } from './exit';
import { Level } from './level';
import type { Stage } from './stage';

const MAX_LEVELS = 32;

/** What the chain tells its opening. */
export interface ChainListener {
  announce(type: ContextMenuEvent['type'], event: Event | undefined, level: Level, row?: Row): void;
  /** A level is on screen, and needs its listeners. */
  levelShown(level: Level): void;
}

/** The one owner of the open levels, from the root to the deepest submenu, and of the highlight among them. */
export class LevelChain {
  readonly levels: Level[] = [];
  /** The level that keys go to. A submenu opened by hovering is not yet that level. */
  current!: Level;
  /** False while a menu opened by hover or focus leaves focus in the page. */
  takesFocus = true;
  readonly #views: ViewContainerRef;
  readonly #listener: ChainListener;

  constructor(
    readonly stage: Stage,
    views: ViewContainerRef,
    listener: ChainListener,
  ) {
    this.#views = views;
    this.#listener = listener;
  }

  get deepest(): Level {
    return this.levels[this.levels.length - 1];
  }

  get hasFocus(): boolean {
    return this.levels.some(({ panel }) => hasFocusWithin(panel.element));
  }

  levelAt(event: Event): Level | undefined {
    const isHit = hitTest(event);
    // Where levels overlap, the deeper one is on top.
    return this.levels.filter(({ panel }) => isHit(panel.element)).at(-1);
  }

  show(rowList: RowList, parent?: Level, parentRow?: Row): Level {
    const level = new Level(rowList, this.stage, this.#views, parent, parentRow);
    this.levels.push(level);
    this.current ??= level;
    level.cursor.read();
    level.draw();
    level.overlay.undoZoom();
    giveGapUnit(level.panel.list, level.panel.slots);
    level.positioner.apply();
    this.#listener.levelShown(level);
    return level;
  }

  /** Runs the sources and items of every level again. */
  read(): void {
    for (const level of [...this.levels]) if (!level.lifetime.closed) level.read();
  }

  /** Draws what `read()` found. A submenu closes if its row can no longer open it. */
  draw(): void {
    for (const level of this.levels) {
      level.draw();
      const submenu = this.levels[level.depth + 1];
      if (!submenu) continue;
      if (!canOpen(level, submenu.parentRow as Row) || submenu.rowList.definition?.isDestroyed)
        this.closeBelow(level, undefined);
    }
    // A row may have moved. The root moves only when its size changes, and that is observed.
    for (const { positioner } of this.levels.slice(1)) positioner.apply();
  }

  /** Takes every level off the screen, after its closing animation if asked. Gives the way to cut that short. */
  exit(animates: boolean): () => void {
    const levels = this.levels.splice(0);
    for (const level of levels) level.lifetime.unsubscribe();
    return removeOverlays(
      levels.map(({ overlay }) => overlay),
      animates,
    );
  }

  /** Places every level again, parents first. */
  place(anchorMoved = false): void {
    for (const level of this.levels) level.positioner.apply(anchorMoved);
  }

  /** `byKey` scrolls the row into view, closes the submenu of another row, and always moves focus. */
  highlight(level: Level, row: Row | undefined, event: Event | undefined, byKey: boolean): void {
    if (byKey && row !== level.panel.expanded?.row) this.closeBelow(level, event);
    if (level.lifetime.closed) return;
    const changed = row !== level.cursor.active;
    this.current = level;
    for (let child = level; child.parent; child = child.parent)
      child.parent.cursor.highlight(child.parentRow, false);
    level.cursor.highlight(row, byKey);
    if (this.takesFocus && (byKey || !this.#focusIsInControl())) level.cursor.focus();
    if (changed) this.#listener.announce('highlighted', event, level, row);
  }

  /** Gives focus back to the page, unless something else has taken it since. */
  giveFocusBack(): void {
    const { focus } = this.stage;
    const { hasFocus } = this;
    if (hasFocus) focus.giveBack();
    // The body cannot be focused, nor can an element that is gone.
    if (this.hasFocus) focusedElement()?.blur();
    if (hasFocus) focus.lostSelection?.restore();
    focus.settle();
  }

  /** Focuses a menu that stays open after an action, unless that action has moved focus. */
  takeFocusAgain(): void {
    if (this.takesFocus && [this.stage.focus.previous, document.body].includes(focusedElement()))
      this.current.cursor.focus();
  }

  /** Opens the submenu of a row, unless it is open already. With zone.js it checks the app only for the app's own code. */
  openSubmenu(parent: Level, row: Row, event: Event | undefined): Level | undefined {
    if (parent.panel.expanded?.row === row) return this.levels[parent.depth + 1];
    this.closeBelow(parent, event);
    if (parent.lifetime.closed || !canOpen(parent, row)) return undefined;
    if (this.levels.length === MAX_LEVELS) {
      const message = `A menu takes at most ${MAX_LEVELS} levels. Check for a submenu that contains itself.`;
      row.context.report?.(menuError(message));
      return undefined;
    }
    const { changes } = this.stage;
    const rowList = parent.rowList.below(row);
    changes.inside(() => rowList.update(), isFunction(row.item.children));
    if (parent.lifetime.closed) {
      rowList.stop();
      return undefined;
    }
    // The row is measured next, and a running animation would distort it.
    for (const animation of animationsOf(parent.overlay)) animation.finish();
    const level = changes.inside(() => this.show(rowList, parent, row), outlineOf(rowList.rows).hasWidgets);
    this.#expand(parent, { row, id: level.panel.id });
    rowList.sources[0].reportOpened(event, parent.panel.slotOf(row)?.body);
    this.#listener.announce('submenuOpened', event, level, row);
    return level.lifetime.closed ? undefined : level;
  }

  /** Opens a submenu for a click, a tap or a key, as opposed to a hover. `byKey` moves the highlight into it. */
  enterSubmenu(parent: Level, row: Row, event: Event, byKey: boolean): Level | undefined {
    const level = canOpen(parent, row) ? this.openSubmenu(parent, row, event) : undefined;
    if (level && byKey) this.highlight(level, level.cursor.initial, event, true);
    for (const { entered } of level?.panel.hooks ?? []) entered?.(event);
    return level;
  }

  /** Closes the levels deeper than this one. */
  closeBelow(level: Level, event: Event | undefined): void {
    if (level.lifetime.closed || this.deepest === level) return;
    const hadFocus = this.hasFocus;
    const closed = this.levels.splice(level.depth + 1).reverse();
    if (this.current.depth > level.depth) this.current = level;
    if (hadFocus && !this.hasFocus) level.cursor.focus();
    for (const submenu of closed) {
      submenu.lifetime.unsubscribe();
      submenu.overlay.dispose();
    }
    this.#expand(level, undefined);
    for (const submenu of closed)
      this.reportClosed(submenu, { eventType: 'cancel', event: event as MouseEvent });
  }

  /** Closes the deepest submenu, and tells whether there was one. */
  closeSubmenu(event: Event | undefined): boolean {
    const parent = this.levels.at(-2);
    if (parent) this.closeBelow(parent, event);
    return !!parent;
  }

  reportClosed(level: Level, result: CloseContextMenuEvent): void {
    for (const { definition } of level.rowList.sources) definition?.closed?.(result);
    if (level.parent) this.#listener.announce('submenuClosed', result.event, level, level.parentRow);
    level.rowList.stop();
  }

  #expand({ panel, cursor }: Level, expanded: Level['panel']['expanded']): void {
    panel.expanded = expanded;
    this.stage.changes.inside(() => cursor.draw(), false);
  }

  /** The pointer must not pull focus out of a field that someone is typing in. */
  #focusIsInControl(): boolean {
    return this.levels.some(({ panel }) =>
      panel.slots.some(({ row, element }) => row.type === 'passive' && hasFocusWithin(element)),
    );
  }
}

function canOpen({ panel }: Level, row: Row): boolean {
  return !!panel.slotOf(row) && row.hasChildren && row.state.enabled;
}
