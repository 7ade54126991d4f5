import type { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { hasFocusWithin } from '../dom/focus';
import { hitTest } from '../dom/hit';
import { markCutEdges } from './cut-edges';
import type { MenuPanel } from './menu-panel';
import { outlineOf } from './outline';
import { rowText } from './row-text';
import { Scroller } from './scroller';
import type { Slot } from './slot';
import { Translations } from './translations';

/** Milliseconds that it takes to see that the highlight has moved, and to hold back a key. */
const REACTION_TIME = 500;

/** One level as a person moves through it: its highlight, its focus and its scrolling. */
export class Cursor {
  readonly #scroller: Scroller;
  readonly #translations = new Translations();
  readonly #startsAtEnd: boolean;
  #wasLoading = false;
  /** The row that last got the highlight here, and its `turn` then. */
  #given?: { row: Row; turn: number };
  /** When the highlight moved by itself, unless the person has moved it since. */
  #inheritedAt?: number;
  /** Whether focus is on a row that has lost the highlight, and so must move at the next drawing. */
  #leavesFocusBehind = false;
  /** The name of the item that has focus, as a screen reader last had it. */
  #heard?: string;
  readonly #changes: ChangeDetection;
  readonly #moveFocus: (element: HTMLElement) => void;

  constructor(
    readonly panel: MenuPanel,
    changes: ChangeDetection,
    moveFocus: (element: HTMLElement) => void,
    startsAtEnd = false,
  ) {
    this.#startsAtEnd = startsAtEnd;
    this.#changes = changes;
    this.#moveFocus = moveFocus;
    this.#scroller = new Scroller(panel);
  }

  get active(): Row | undefined {
    return this.panel.active;
  }

  /** The rows that the highlight can rest on. An undrawn passive row is taken to hold a control. */
  get stops(): Row[] {
    return this.panel.rowList.rows.filter((row) => {
      if (row.isAction) return row === this.active || !this.isStyledAway(row);
      return row.type === 'passive' && this.panel.slotOf(row)?.controls.length !== 0;
    });
  }

  /** The row to start on when the keyboard opens the level. */
  get initial(): Row | undefined {
    return this.#startAmong(this.stops);
  }

  /** Whether the app's CSS hides a row of a level that shows. */
  isStyledAway(row: Row): boolean {
    const body = this.panel.slotOf(row)?.body;
    return !!body && !isShown(body) && isShown(this.panel.list);
  }

  /** Runs the items' functions. It is apart from `draw()` so that an effect can track it alone. */
  read(): void {
    const { panel, active } = this;
    const { rows, isLoading } = panel.rowList;
    if (active && (!rows.includes(active) || this.#isTakenOver(active))) this.#passHighlightOn(active);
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
    const isFocusBehind = !hasFocusWithin(element) || this.#leavesFocusBehind;
    this.#leavesFocusBehind = false;
    if (hadFocus && isFocusBehind) this.focus();
    else if (hadFocus) this.#tellName();
    this.panel.tellDrawn();
  }

  /** Draws the rows that scrolling has brought into view. */
  followScroll(): void {
    if (this.#scroller.follow()) this.#redraw();
  }

  highlight(row: Row | undefined, reveal: boolean): void {
    const { panel } = this;
    if (row !== panel.active) {
      this.#heard = undefined;
      panel.voice.textContent = '';
    }
    panel.setActive(row);
    this.#given = row && { row, turn: row.turn };
    this.#inheritedAt = undefined;
    if (row && reveal) this.#reveal(row);
    panel.tellDrawn();
  }

  /** Whether the row has come to stand for another item while it had the highlight. */
  #isTakenOver(row: Row): boolean {
    return row === this.#given?.row && row.turn !== this.#given.turn;
  }

  #startAmong(rows: Row[]): Row | undefined {
    if (this.#startsAtEnd) return rows.at(-1);
    return rows.find((row) => row.item.default) ?? rows[0];
  }

  /** The highlighted row has gone, or now stands for another item. */
  #passHighlightOn(from: Row): void {
    const { panel } = this;
    const heirs = this.#heirsOf(from);
    // No key was meant for the row that says "Loading…", so the highlight starts afresh when that row goes.
    const endsLoading = this.#wasLoading && !from.isItem;
    const heir = endsLoading ? this.#startAmong(heirs) : this.#nearest(heirs, from);
    if (!endsLoading) this.#inheritedAt = performance.now();
    this.#given = heir && { row: heir, turn: heir.turn };
    panel.active = heir;
    if (panel.rowList.rows.includes(from)) this.#leavesFocusBehind = heir !== from;
    else panel.handOver(from, heir);
  }

  /** The rows that may take over the highlight. */
  #heirsOf(from: Row): Row[] {
    const actions = this.panel.rowList.rows.filter((row) => row.isAction);
    const { text } = from.item;
    // If another row has the same text, the item seems still to be there, and nobody would look for the highlight elsewhere.
    const hasNamesake =
      from.isItem &&
      typeof text === 'string' &&
      actions.some((row) => row !== from && row.item.text === text);
    return hasNamesake ? [] : actions.filter((row) => !row.item.destructive && !this.isStyledAway(row));
  }

  /** The first of these rows from the place where `from` was drawn, or else the last. */
  #nearest(rows: Row[], from: Row): Row | undefined {
    const below = new Set(this.panel.rowList.rows.slice(this.panel.slotOf(from)?.index));
    return rows.find((row) => below.has(row)) ?? rows.at(-1);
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
    if (from < 0) return stops.at(direction < 0 ? -1 : 0);
    return stops.at((from + direction) % stops.length);
  }

  /** The stop a page above or below the active one, or the one at that end. */
  page(direction: 1 | -1): Row | undefined {
    const { stops, active } = this;
    const to = (active ? stops.indexOf(active) : 0) + direction * this.#scroller.rowsPerPage;
    return stops[Math.max(0, Math.min(to, stops.length - 1))];
  }

  slotAt(event: Event): Slot | undefined {
    const { list, slots } = this.panel;
    const isHit = hitTest(event);
    // A row that is scrolled out of the list still has a place.
    return isHit(list) ? slots.find(({ element }) => isHit(element)) : undefined;
  }

  /** Whether a key was already on its way when the highlight left the item that it was for. */
  wasMeantForAnother({ isTrusted, timeStamp }: Event): boolean {
    if (!isTrusted) return false;
    if (this.active && this.#isTakenOver(this.active)) return true;
    return this.#inheritedAt !== undefined && timeStamp - this.#inheritedAt < REACTION_TIME;
  }

  /** Has `textOf` give what the rows show now, which a browser may have translated. */
  noteTranslations(): void {
    this.#translations.note(this.panel.drawn);
  }

  textOf(row: Row): string {
    return this.#translations.of(this.#ownTextOf(row));
  }

  #ownTextOf(row: Row): string {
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
    const isNew = this.#heard !== undefined && name !== this.#heard;
    this.#heard = name;
    // A region is best heard if it is there before its text.
    const mayChange = rowList.isLoading || active.state.loading || active.item.keepOpen;
    if (!voice.parentNode && (isNew || mayChange)) element.append(voice);
    if (isNew) voice.textContent = name;
  }

  #redraw(): void {
    const redraw = (): void => {
      this.panel.select(this.#scroller.indexesToDraw());
      this.draw();
    };
    this.#changes.inside(redraw, this.panel.outline.hasWidgets);
  }
}

function isShown(element: Element): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) !== false;
}
