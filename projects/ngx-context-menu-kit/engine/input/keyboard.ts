import { isTextField, listen, passesThrough, targetOf } from 'ngx-context-menu-kit/front';
import { take } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import type { Level } from '../levels/level';
import type { Cursor } from '../panel/cursor';
import { activate } from './activate';
import { isChord, isComposing, isForBrowser, keyOf, latinKeyOf } from './key-press';
import type { MenuHandle } from './menu-handle';
import type { Popups } from './popups';
import { Typeahead } from './typeahead';

const MOVES: Record<string, ((cursor: Cursor) => Row | undefined) | undefined> = {
  ArrowDown: (cursor) => cursor.step(1),
  ArrowUp: (cursor) => cursor.step(-1),
  Home: (cursor) => cursor.stops[0],
  End: (cursor) => cursor.stops.at(-1),
  PageDown: (cursor) => cursor.page(1),
  PageUp: (cursor) => cursor.page(-1),
};

/** Controls with their own use for Up and Down. */
const TAKES_ARROWS =
  'textarea, select, [contenteditable], [role=combobox], [role=slider], input:is([list], [type=number], [type=range], [type=radio], [type^=date], [type=time])';

/** The keys of an open menu. */
export class MenuKeyboard {
  readonly #typeahead = new Typeahead();
  #popupKey?: Event;
  readonly #menu: MenuHandle;
  readonly #popups: Popups;

  constructor(menu: MenuHandle, popups: Popups) {
    this.#menu = menu;
    this.#popups = popups;
  }

  /** On the window, so that the menu has a key before any of the app's shortcuts. */
  watchPage(): void {
    const menu = this.#menu;
    const popups = this.#popups;
    menu.on<KeyboardEvent>('keydown', (event) => {
      const level = menu.chain.levelAt(event);
      // Asked before any control has closed its popup for this key.
      if (popups.isOver(event) || (event.key === 'Escape' && popups.yields()))
        return this.#leaveToPopup(event);
      // Some controls take every Escape, also with their popup closed.
      const isSpare = event.key === 'Escape' && targetOf(event).matches?.('[aria-expanded=false]');
      if (isComposing(event) || (level?.cursor.slotAt(event)?.row.type === 'passive' && !isSpare)) return;
      if (level || this.#isAdrift(event)) this.#onMenuKey(event);
      else this.#onPageKey(event);
    });
  }

  /** A control in a passive row has its keys first. */
  watchLevel(level: Level): () => void {
    return listen<KeyboardEvent>(
      level.panel.element,
      'keydown',
      (event) => this.#onControlKey(level, event),
      false,
    );
  }

  /** The key goes on to the document, where the CDK hands it to the top overlay. */
  #leaveToPopup(event: KeyboardEvent): void {
    this.#popupKey = event;
    this.#menu.chain.deepest.overlay.blockKeys();
  }

  /** Whether focus should be in the menu, but the browser or the app has put it back in the page. */
  #isAdrift(event: Event): boolean {
    const { chain } = this.#menu;
    return (
      chain.takesFocus &&
      [document, document.body, chain.stage.focus.previous].includes(targetOf(event) as HTMLElement)
    );
  }

  #onPageKey(event: KeyboardEvent): void {
    const { chain, trigger, request } = this.#menu;
    if (event.key === 'Escape') return this.#escape(event);
    if (chain.takesFocus) return;
    if (keyOf(event) === 'Tab') return this.#menu.close('tab', event);
    if (event.key !== 'ArrowDown' || (!request.gesture?.followsPointer && !passesThrough(event, trigger)))
      return;
    take(event, true);
    chain.takesFocus = true;
    const { cursor } = chain.current;
    chain.highlight(chain.current, cursor.active ?? cursor.initial, event, true);
  }

  #onMenuKey(event: KeyboardEvent): void {
    const menu = this.#menu;
    const { extensions } = menu;
    if (
      this.#returnsToField(event) ||
      extensions.some(({ takesKey }) => takesKey?.(event)) ||
      extensions.some(({ takesSpareKey }) => takesSpareKey?.(event))
    )
      return;
    const { chain } = menu;
    const level = chain.current;
    const row = level.cursor.active;
    const key = keyOf(event);
    const [back, forward] = chain.stage.surroundings.isRtl
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight'];

    if (key?.length === 1 && !isChord(event) && this.#type(level, event)) return;
    if (key === 'Escape') return this.#escape(event);
    if (!MOVES[key] && ![back, forward, 'Enter', ' ', 'Tab', 'ContextMenu'].includes(key)) return;
    take(event, !!MOVES[key]);
    this.#typeahead.reset();
    if (MOVES[key]) chain.highlight(level, MOVES[key](level.cursor), event, true);
    else if (key === 'Tab') menu.close('tab', event);
    else if (key === back) chain.closeBelow(level === chain.deepest ? (level.parent ?? level) : level, event);
    else if (row && key === forward) chain.enterSubmenu(level, row, event, true);
    else if (row && key !== 'ContextMenu' && !event.repeat) activate(menu, level, row, event, true);
  }

  /** A menu that suggests for a text field leaves typing to it. The browser types the key where focus then is. */
  #returnsToField(event: KeyboardEvent): boolean {
    const { chain, request } = this.#menu;
    const [root] = chain.levels;
    const types = /^(\S|Backspace|Delete|Dead|Process)$/u.test(event.key) && !isChord(event);
    if (
      !types ||
      !request.gesture?.isPassive ||
      !isTextField(chain.stage.focus.previous) ||
      isTextField(targetOf(event))
    )
      return false;
    chain.takesFocus = false;
    chain.giveFocusBack();
    chain.highlight(root, undefined, event, true);
    return true;
  }

  /** Tells whether the character was used. A space is part of a search only where it continues a match. */
  #type(level: Level, event: KeyboardEvent): boolean {
    const typeahead = this.#typeahead;
    const menu = this.#menu;
    const { key, timeStamp } = event;
    const { cursor } = level;
    const isTyping = typeahead.isTyping(timeStamp);
    if (key === ' ' && !isTyping) return false;

    const rows = cursor.stops.filter((row) => row.isAction);
    const withKey = (letter: string | undefined): Row[] =>
      rows.filter(
        ({ item }) => !isTyping && letter && item.accessKey && typeahead.same(item.accessKey, letter),
      );
    const keyed = withKey(withKey(key).length ? key : latinKeyOf(event));
    const match = keyed.length
      ? keyed[(keyed.indexOf(cursor.active as Row) + 1) % keyed.length]
      : typeahead.find(key, timeStamp, rows, rows.indexOf(cursor.active as Row), (row) => cursor.textOf(row));
    if (key === ' ' && !match) return false;

    take(event);
    if (match) menu.chain.highlight(level, match, event, true);
    // Where items share an access key, it cycles among them, as in Windows.
    if (keyed.length === 1 && !event.repeat) activate(menu, level, keyed[0], event, true);
    return true;
  }

  #onControlKey(level: Level, event: KeyboardEvent): void {
    if (event === this.#popupKey) return;
    event.stopPropagation();
    if (event.defaultPrevented || isComposing(event)) return;
    const key = keyOf(event);
    const { shiftKey } = event;
    const control = targetOf(event) as HTMLElement;
    // The app does not hear it, so it could not keep the browser from saving the page for Ctrl+S.
    if (isForBrowser(event, !control.matches('a[role], ul'))) event.preventDefault();
    if (key === 'Escape') return this.#escape(event);
    if (key === 'Tab') {
      const controls = level.cursor.slotAt(event)?.controls ?? [];
      if (control !== controls.at(shiftKey ? 0 : -1) && control.getAttribute('type') !== 'radio') return;
    } else if ((key !== 'ArrowDown' && key !== 'ArrowUp') || control.matches(TAKES_ARROWS)) {
      return;
    }
    take(event, key !== 'Tab');
    const isUp = key === 'Tab' ? shiftKey : key === 'ArrowUp';
    this.#menu.chain.highlight(level, level.cursor.step(isUp ? -1 : 1), event, true);
  }

  #escape(event: KeyboardEvent): void {
    take(event);
    if (!this.#menu.chain.closeSubmenu(event)) this.#menu.close('escape', event);
  }
}
