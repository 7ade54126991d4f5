import type { ViewContainerRef } from '@angular/core';
import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';
import { type Attributes, classes, create, setAttributes } from '../dom/element';
import { attachNotes } from './notes';
import type { Outline } from './outline';
import type { PanelHooks } from './panel-hooks';
import type { PanelState } from './panel-state';
import { MAX_DRAWN_AT_ONCE } from './row-window';
import { renewShiftedRows } from './shifted-rows';
import { Slot } from './slot';

/** Draws the rows of one level, when told to. Only the app's own content in them is an Angular view. */
export class MenuPanel implements PanelState {
  readonly element = create('div');
  readonly list = this.element.appendChild(create('ul'));
  /** A live region, for what a screen reader would otherwise miss. It is put in the panel only when needed. */
  readonly voice = create('span', 'live');
  readonly hooks: PanelHooks[] = [];
  label?: string;
  labelledBy?: string;
  usesBootstrap = false;
  active?: Row;
  /** The row that the highlight has just left. */
  previous?: Row;
  /** The row whose submenu is open, and that submenu's id. */
  expanded?: { row: Row; id: string };
  /** The rows to draw. */
  slots: Slot[] = [];
  /** The rows in the page. */
  drawn: Slot[] = [];
  outline!: Outline;

  #slotsByRow = new Map<Row, Slot>();
  #slotCount = 0;
  /** Once made, the room stays, so that the level does not shrink when an answer comes. */
  #hasRoomForSpinners = false;
  #attributes: Attributes = {};

  constructor(
    readonly rowList: RowList,
    readonly id: string,
    readonly views: ViewContainerRef,
  ) {
    this.voice.setAttribute('aria-live', 'polite');
  }

  get isLong(): boolean {
    return this.rowList.rows.length > MAX_DRAWN_AT_ONCE;
  }

  slotOf(row: Row | undefined): Slot | undefined {
    return row && this.#slotsByRow.get(row);
  }

  /** The element that takes focus for a row or the list. */
  focusTarget(element: HTMLElement): HTMLElement {
    return this.hooks.reduce((target, { focusTarget }) => focusTarget?.(target) ?? target, element);
  }

  tellDrawn(): void {
    for (const { drawn } of this.hooks) drawn?.();
  }

  /** Gives the element of a row that has gone to one that is new, so that focus need not move. */
  handOver(from: Row, to: Row | undefined): void {
    const slot = this.slotOf(from);
    if (!slot || !to || this.slotOf(to)) return;
    slot.row = to;
    slot.label = undefined;
    this.#slotsByRow.set(to, slot);
  }

  /** Makes room for a spinner if the row is busy, or may turn busy because its action keeps the menu open. */
  keepRoomForSpinner({ state, item }: Row): void {
    this.#hasRoomForSpinners ||= state.busy || (!!item.keepOpen && !!item.click);
  }

  /** Chooses the rows to draw, and reads their fields. */
  select(indexes: number[]): void {
    const { rows } = this.rowList;
    const previous = this.#slotsByRow;
    this.#slotsByRow = new Map();
    this.slots = indexes.map((index) => {
      const row = rows[index];
      const slot = previous.get(row) ?? this.#createSlot(row);
      this.#slotsByRow.set(row, slot);
      slot.index = index;
      const state = row.read();
      this.keepRoomForSpinner(row);
      for (const { decorate } of this.hooks) decorate?.(row, state);
      return slot;
    });
  }

  draw(): void {
    this.#drawListAttributes();
    for (const slot of this.drawn) if (this.slotOf(slot.row) !== slot) slot.dispose();
    const labelsBefore = this.slots.map((slot) => slot.label);
    this.#drawSlots();
    renewShiftedRows(this.slots, labelsBefore);
    if (this.outline.hasWidgets) attachNotes(this.slots);
    for (const { rowsDrawn } of this.hooks) rowsDrawn?.();
  }

  /** Moves the highlight without checking any view, which keeps pointer moves and arrow keys cheap. */
  setActive(row: Row | undefined): void {
    const slots = [this.slotOf(this.active), this.slotOf(row)];
    if (row !== this.active) this.previous = this.active;
    this.active = row;
    for (const slot of slots) slot?.drawHighlight();
  }

  dispose(): void {
    for (const slot of this.drawn.splice(0)) slot.dispose();
  }

  #createSlot(row: Row): Slot {
    const id = `${this.id}-${this.#slotCount}`;
    this.#slotCount++;
    return new Slot(row, id, this);
  }

  #drawListAttributes(): void {
    const { list, label } = this;
    const attributes = {
      class: classes('dropdown-menu show', this.#hasRoomForSpinners && 'ngx-contextmenu-spinners'),
      role: 'menu',
      tabindex: 0,
      id: this.id,
      'aria-label': label,
      'aria-labelledby': label ? undefined : this.labelledBy,
      'aria-busy': this.rowList.isLoading || undefined,
    };
    this.#attributes = setAttributes(list, attributes, this.#attributes);
  }

  /** An element that is already in its place is not moved, which would take focus from it. */
  #drawSlots(): void {
    const { list } = this;
    this.drawn = [...this.slots];
    let next = list.firstChild;
    for (const slot of this.drawn) {
      if (slot.element === next) next = next.nextSibling;
      else list.insertBefore(slot.element, next);
      slot.draw();
    }
  }
}
