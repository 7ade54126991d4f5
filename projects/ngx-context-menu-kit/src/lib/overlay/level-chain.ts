import { NgZone } from '@angular/core';
import { hasFocusWithin } from '../dom/tree';
import { menuError } from '../model/errors';
import type { CloseContextMenuEvent, ContextMenuEvent } from '../model/events';
import { Level } from '../model/level';
import type { Row } from '../model/row';
import { Section } from '../model/section';
import { removeOverlays } from './level-overlay';
import { OpenLevel } from './open-level';
import type { Stage } from './stage';

const MAX_LEVELS = 32;

/** What the chain tells the open menu. */
export interface ChainListener {
  emit(type: ContextMenuEvent['type'], event: Event | undefined, level: OpenLevel, row?: Row): void;
  /** A level is on screen, and needs its listeners. */
  levelShown(level: OpenLevel): void;
}

/** The one owner of the open levels, from the root to the deepest submenu, and of the highlight among them. */
export class LevelChain {
  readonly levels: OpenLevel[] = [];
  /** The level that keys go to. A submenu opened by hovering is not yet that level. */
  current!: OpenLevel;
  /** False while a menu opened by hover or focus leaves focus in the page. */
  takesFocus = true;

  constructor(
    readonly stage: Stage,
    private readonly listener: ChainListener,
  ) {}

  get deepest(): OpenLevel {
    return this.levels[this.levels.length - 1];
  }

  get hasFocus(): boolean {
    return this.levels.some(({ panel }) => hasFocusWithin(panel.element));
  }

  levelAt(event: Event): OpenLevel | undefined {
    const path = event.composedPath();
    return this.levels.find(({ panel }) => path.includes(panel.element));
  }

  show(level: Level, parent?: OpenLevel['parent']): OpenLevel {
    const open = new OpenLevel(level, this.stage, parent);
    this.levels.push(open);
    this.current ??= open;
    open.view.read();
    open.draw();
    open.overlay.undoZoom();
    open.position.apply();
    this.listener.levelShown(open);
    return open;
  }

  /** Runs the sources and items of every level again. */
  read(): void {
    for (const { level, view, lifetime } of [...this.levels]) {
      if (lifetime.closed) continue;
      level.update();
      view.read();
    }
  }

  /** Draws what `read()` found. A submenu closes if its row can no longer open it. */
  draw(): void {
    for (const open of this.levels) {
      open.draw();
      const submenu = this.levels[open.depth + 1];
      const row = submenu?.parent?.row;
      if (
        row &&
        (!open.panel.slotOf(row) ||
          !row.hasChildren ||
          !row.state.enabled ||
          submenu.level.definition?.isDestroyed)
      ) {
        this.closeBelow(open, undefined);
      }
    }
    // A row may have moved. The root moves only when its size changes, and that is observed.
    for (const { position } of this.levels.slice(1)) position.apply();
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
    for (const level of this.levels) level.position.apply(anchorMoved);
  }

  /** `byKey` scrolls the row into view, closes the submenu of another row, and always moves focus. */
  highlight(level: OpenLevel, row: Row | undefined, event: Event | undefined, byKey: boolean): void {
    if (byKey && row !== level.panel.expanded?.row) this.closeBelow(level, event);
    if (level.lifetime.closed) return;
    const changed = row !== level.view.active;
    this.current = level;
    for (let child = level; child.parent; child = child.parent.level)
      child.parent.level.view.highlight(child.parent.row, false);
    level.view.highlight(row, byKey);
    if (this.takesFocus && (byKey || !this.focusIsInControl())) level.view.focus();
    if (changed) this.listener.emit('highlighted', event, level, row);
  }

  /** Opens the submenu of a row, unless it is open already. */
  openSubmenu(parent: OpenLevel, row: Row, event: Event | undefined): OpenLevel | undefined {
    if (parent.panel.expanded?.row === row) return this.levels[parent.depth + 1];
    this.closeBelow(parent, event);
    if (parent.lifetime.closed || !row.hasChildren || !row.state.enabled || !parent.panel.slotOf(row))
      return undefined;
    return this.inZone(() => {
      if (this.levels.length === MAX_LEVELS) {
        row.scope.report(
          menuError(`A menu takes at most ${MAX_LEVELS} levels. Check for a submenu that contains itself.`),
        );
        return undefined;
      }
      const level = new Level(
        [new Section(row.item.children, row.scope)],
        parent.level.settings,
        row.item.childOptions,
      );
      level.update();
      if (parent.lifetime.closed) return void level.stop();
      // The row is measured next, and a running animation would distort it.
      for (const animation of parent.overlay.animations()) animation.finish();
      const open = this.show(level, { level: parent, row });
      this.expand(parent, { row, id: open.panel.id });
      level.sections[0].reportOpened(event, parent.panel.slotOf(row)?.body);
      this.listener.emit('submenuOpened', event, open, row);
      return open.lifetime.closed ? undefined : open;
    });
  }

  /** Closes the levels deeper than this one. */
  closeBelow(level: OpenLevel, event: Event | undefined): void {
    if (level.lifetime.closed || this.deepest === level) return;
    this.inZone(() => {
      const hadFocus = this.hasFocus;
      const closed = this.levels.splice(level.depth + 1).reverse();
      if (this.current.depth > level.depth) this.current = level;
      if (hadFocus && !this.hasFocus) level.view.focus();
      for (const submenu of closed) {
        submenu.lifetime.unsubscribe();
        submenu.overlay.dispose();
      }
      this.expand(level, undefined);
      for (const submenu of closed)
        this.reportClosed(submenu, { eventType: 'cancel', event: event as MouseEvent });
    });
  }

  reportClosed(open: OpenLevel, result: CloseContextMenuEvent): void {
    for (const { definition } of open.level.sections) definition?.closed?.(result);
    if (open.parent) this.listener.emit('submenuClosed', result.event, open, open.parent.row);
    open.level.stop();
  }

  private expand(level: OpenLevel, expanded: OpenLevel['panel']['expanded']): void {
    level.panel.expanded = expanded;
    level.view.draw();
  }

  /** The pointer must not pull focus out of a field that someone is typing in. */
  private focusIsInControl(): boolean {
    return this.levels.some(({ panel }) =>
      panel.slots.some(({ row, element }) => row.type === 'passive' && hasFocusWithin(element)),
    );
  }

  private inZone<T>(run: () => T): T {
    return this.stage.injector.get(NgZone).run(run);
  }
}
