import { coveredAt } from './cut-edges';
import type { MenuPanel } from './menu-panel';
import { RowWindow, SPARE } from './row-window';
import type { Slot } from './slot';

/** Lower than most rows, so that the first window as a rule fills the screen before a row has been measured. */
const LOW_ROW_HEIGHT = 24;

/** Scrolls a panel's list. In a long level it chooses the rows to draw, and leaves gaps for the rest. */
export class Scroller {
  readonly #window = new RowWindow();
  /** The mean height of a row. It is measured once, so that the scrollbar keeps its scale. */
  #rowHeight = 0;
  readonly #panel: MenuPanel;

  constructor(panel: MenuPanel) {
    this.#panel = panel;
  }

  get rowsPerPage(): number {
    const { list, slots } = this.#panel;
    const rowHeight = this.#rowHeight || list.scrollHeight / slots.length;
    // A list that has not been laid out gives NaN.
    return Math.max(1, Math.floor(list.clientHeight / rowHeight) || 1);
  }

  indexesToDraw(): number[] {
    const { rowList, active, previous, expanded, outline, isLong } = this.#panel;
    if (isLong && !this.#rowHeight)
      this.#window.cover(0, Math.ceil(innerHeight / LOW_ROW_HEIGHT) - SPARE, rowList.rows.length);
    // If the row that focus leaves goes at the same time, Orca does not speak the next.
    const pinned = [active, previous, expanded?.row].map((row) => (row ? rowList.rows.indexOf(row) : -1));
    return this.#window.indexes(rowList.rows.length, [outline.widest, ...pinned]);
  }

  /** Moves the window to the rows in view, and tells whether they need drawing. */
  follow(): boolean {
    const { list, rowList, isLong } = this.#panel;
    if (!isLong || !this.#rowHeight) return false;
    const slot = this.#firstSlotInView() ?? this.#panel.slots[0];
    const first = slot.index + Math.floor((list.scrollTop - slot.element.offsetTop) / this.#rowHeight);
    return this.#window.cover(first, this.rowsPerPage + 1, rowList.rows.length);
  }

  get isMeasured(): boolean {
    return this.#rowHeight > 0;
  }

  /** Real rows are not all as tall as the gap that they replace, so this holds a row in view still while drawing. */
  draw(): void {
    const panel = this.#panel;
    const still = this.#rowHeight
      ? this.#firstSlotInView(panel.drawn.filter((slot) => panel.slotOf(slot.row)))
      : undefined;
    const { list } = panel;
    const offset = still ? still.element.offsetTop - list.scrollTop : 0;
    panel.draw();
    if (!panel.isLong && !this.#rowHeight) return;
    this.#layOutGaps();
    if (still && offset < list.clientHeight) {
      const scrollTop = still.element.offsetTop - offset;
      // Setting it needlessly would cut a smooth scroll short.
      if (Math.abs(scrollTop - list.scrollTop) > 1) list.scrollTop = scrollTop;
    }
  }

  /** Scrolls a row into view. `scrollIntoView` would scroll the page as well. */
  reveal({ element, index }: Slot): void {
    const { list, rowList } = this.#panel;
    const top = index ? element.offsetTop - coveredAt(list, 'paddingTop') : 0;
    const bottom =
      index < rowList.rows.length - 1
        ? element.offsetTop + element.offsetHeight + coveredAt(list, 'paddingBottom')
        : list.scrollHeight;
    if (top < list.scrollTop) list.scrollTop = top;
    else if (bottom > list.scrollTop + list.clientHeight) list.scrollTop = bottom - list.clientHeight;
  }

  #firstSlotInView(slots: readonly Slot[] = this.#panel.slots): Slot | undefined {
    const { scrollTop } = this.#panel.list;
    return slots.find(({ element }) => element.offsetTop + element.offsetHeight > scrollTop);
  }

  #layOutGaps(): void {
    const { list, slots, isLong } = this.#panel;
    if (!isLong) {
      this.#rowHeight = 0;
      list.style.width = '';
    } else if (!this.#rowHeight) {
      const padding = slots[0].element.offsetTop;
      this.#rowHeight = (list.scrollHeight - 2 * padding) / slots.length || LOW_ROW_HEIGHT;
      // Otherwise the width would change with the rows in view. The extra is for a scrollbar and for wider letters.
      list.style.width = `calc(${list.offsetWidth}px + 2em)`;
    }
    slots.forEach(({ element, index }, at) => {
      const skipped = at === 0 ? 0 : index - slots[at - 1].index - 1;
      element.style.marginTop = skipped ? `${Math.round(skipped * this.#rowHeight)}px` : '';
    });
  }
}
