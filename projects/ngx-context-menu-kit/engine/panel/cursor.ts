import type { ChangeDetection } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { hasFocusWithin } from '../dom/focus';
import { markCutEdges } from './cut-edges';
import type { MenuPanel } from './menu-panel';
import { outlineOf } from './outline';
import { rowText } from './row-text';
import { Scroller } from './scroller';
import type { Slot } from './slot';

/** One level as a person moves through it: its highlight, its focus and its scrolling. */
export class Cursor {
  readonly #scroller: Scroller;
  #wasLoading = false;
  /** The name of the item that has focus, as a screen reader last had it. */
  #heard?: string;
  readonly #changes: ChangeDetection;
  readonly #moveFocus: (element: HTMLElement) => void;

  constructor(
    readonly panel: MenuPanel,
    changes: ChangeDetection,
    moveFocus: (element: HTMLElement) => void,
  ) {
    this.#changes = changes;
    this.#moveFocus = moveFocus;
    this.#scroller = new Scroller(panel);
  }

  get active(): Row | undefined {
    return this.panel.active;
  }

  /** The rows that the highlight can rest on. An undrawn passive row is taken to hold a control. */
  get stops(): Row[] {
    return this.panel.rowList.rows.filter(
      (row) => row.isAction || (row.type === 'passive' && this.panel.slotOf(row)?.controls.length !== 0),
    );
  }

  /** The row to start on when the keyboard opens the level. */
  get initial(): Row | undefined {
    const { stops } = this;
    return stops.find((row) => row.item.default) ?? stops[0];
  }

  /** Runs the items' functions. It is apart from `draw()` so that an effect can track it alone. */
  read(): void {
    const { panel } = this;
    const { rows, isLoading } = panel.rowList;
    const { active } = panel;
    if (active && !rows.includes(active)) {
      const below = rows.slice(panel.slotOf(active)?.index).find((row) => row.isAction);
      panel.active = this.#wasLoading ? undefined : (below ?? rows.filter((row) => row.isAction).pop());
      panel.active ??= rows.find((row) => row.item.default) ?? rows.find((row) => row.isAction);
      panel.handOver(active, panel.active);
    }
    this.#wasLoading = isLoading;
    panel.outline = outlineOf(rows, panel.hooks.find(({ isApart }) => isApart)?.isApart);
    panel.select(this.#scroller.indexesToDraw());
  }

  draw(): void {
    const { element } = this.panel;
    const hadFocus = hasFocusWithin(element);
    const { isMeasured } = this.#scroller;
    this.#scroller.draw();
    // The first window of a long level was a guess.
    if (!isMeasured) this.followScroll();
    markCutEdges(this.panel.list);
    if (hadFocus && !hasFocusWithin(element)) this.focus();
    else if (hadFocus) this.#tellName();
    this.panel.tellDrawn();
  }

  /** Draws the rows that scrolling has brought into view. */
  followScroll(): void {
    if (this.#scroller.follow()) this.#redraw();
  }

  highlight(row: Row | undefined, reveal: boolean): void {
    const { panel } = this;
    if (row !== panel.active) [this.#heard, panel.voice.textContent] = [undefined, ''];
    panel.setActive(row);
    if (row && reveal) this.#reveal(row);
    panel.tellDrawn();
  }

  #reveal(row: Row): void {
    const { panel } = this;
    if (!panel.slotOf(row)) this.#redraw();
    const slot = panel.slotOf(row) as Slot;
    this.#scroller.reveal(slot);
    if (!this.#scroller.follow()) return;
    this.#redraw();
    this.#scroller.reveal(slot);
  }

  /** Focuses the active row, or the list when there is none. */
  focus(): void {
    const slot = this.panel.slotOf(this.active);
    if (hasFocusWithin(slot?.element)) return;
    const target = (slot?.row.isAction ? slot.body : slot?.controls[0]) ?? this.panel.list;
    this.#moveFocus(this.panel.focusTarget(target));
    this.#tellName();
  }

  /** The stop above or below the active one, wrapping. */
  step(direction: 1 | -1): Row | undefined {
    const { stops, active } = this;
    const from = active ? stops.indexOf(active) : -1;
    return stops.at(from < 0 && direction < 0 ? -1 : (from + direction) % stops.length);
  }

  /** The stop a page above or below the active one, or the one at that end. */
  page(direction: 1 | -1): Row | undefined {
    const { stops, active } = this;
    const to = (active ? stops.indexOf(active) : 0) + direction * this.#scroller.rowsPerPage;
    return stops[Math.max(0, Math.min(to, stops.length - 1))];
  }

  slotAt(event: Event): Slot | undefined {
    const path = event.composedPath();
    return this.panel.slots.find(({ element }) => path.includes(element));
  }

  textOf(row: Row): string {
    const slot = this.panel.slotOf(row);
    const { text } = row.item;
    if (typeof text === 'string' && text) return text.trim();
    if (!slot) row.read();
    return rowText(row, slot?.element);
  }

  /** Screen readers ignore a new name on the item that has focus, so a live region says it. */
  #tellName(): void {
    const { active, element, rowList, voice } = this.panel;
    const slot = this.panel.slotOf(active);
    if (!slot || !active?.isAction) return;
    const name = rowText(active, slot.element);
    const isNew = name !== (this.#heard ??= name);
    // A region is best heard if it is there before its text.
    if (!voice.parentNode && (isNew || rowList.isLoading || active.state.loading || active.item.keepOpen))
      element.append(voice);
    if (isNew) voice.textContent = this.#heard = name;
  }

  #redraw(): void {
    const redraw = (): void => {
      this.panel.select(this.#scroller.indexesToDraw());
      this.draw();
    };
    this.#changes.inside(redraw, this.panel.outline.hasWidgets);
  }
}
