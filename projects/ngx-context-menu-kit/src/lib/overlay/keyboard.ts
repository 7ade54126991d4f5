import { Subscription } from 'rxjs';
import { consume, listen, passesThrough, targetOf } from '../dom/listen';
import { focusedElement } from '../dom/tree';
import type { Row } from '../model/row';
import type { LevelView } from '../panel/level-view';
import { Typeahead } from '../panel/typeahead';
import { activate, type MenuHandle } from './menu-handle';
import type { OpenLevel } from './open-level';

const MOVES: Record<string, ((view: LevelView) => Row | undefined) | undefined> = {
  ArrowDown: (view) => view.step(1),
  ArrowUp: (view) => view.step(-1),
  Home: (view) => view.stops[0],
  End: (view) => view.stops.at(-1),
  PageDown: (view) => view.page(1),
  PageUp: (view) => view.page(-1),
};

/** Controls with their own use for Up and Down. */
const TAKES_ARROWS =
  'textarea, select, [contenteditable], [role=combobox], [role=slider], input:is([list], [type=number], [type=range], [type=radio], [type^=date], [type=time])';

/** The keys of an open menu. */
export class MenuKeyboard {
  private readonly typeahead = new Typeahead();
  private readonly focusedAtOpening: Element | null;

  constructor(private readonly menu: MenuHandle) {
    this.focusedAtOpening = focusedElement(menu.document);
  }

  /** On the window, so that the menu has a key before any of the app's shortcuts. */
  watchPage(): () => void {
    return listen<KeyboardEvent>(this.menu.document.defaultView, 'keydown', (event) => {
      const level = this.menu.chain.levelAt(event);
      if (event.isComposing || level?.view.slotAt(event)?.row.type === 'passive') return;
      if (level || this.isAdrift(event)) this.onMenuKey(event);
      else this.onPageKey(event);
    });
  }

  /** A control in a passive row has its keys first. */
  watchLevel(level: OpenLevel): () => void {
    return listen<KeyboardEvent>(
      level.panel.element,
      'keydown',
      (event) => this.onControlKey(level, event),
      false,
    );
  }

  /** Whether focus should be in the menu, but the browser or the app has put it back in the page. */
  private isAdrift(event: Event): boolean {
    const { chain, document } = this.menu;
    return (
      chain.takesFocus &&
      [document, document.body, this.focusedAtOpening].includes(targetOf(event) as HTMLElement)
    );
  }

  private onPageKey(event: KeyboardEvent): void {
    const { chain, trigger, request } = this.menu;
    if (event.key === 'Escape') return this.escape(event);
    if (chain.takesFocus) return;
    if (keyOf(event) === 'Tab') return this.menu.close('tab', event);
    if (event.key !== 'ArrowDown' || (request.gesture !== 'hover' && !passesThrough(event, trigger))) return;
    take(event);
    chain.takesFocus = true;
    const { view } = chain.current;
    chain.highlight(chain.current, view.active ?? view.initial, event, true);
  }

  private onMenuKey(event: KeyboardEvent): void {
    const { menu } = this;
    const { chain } = menu;
    const level = chain.current;
    const row = level.view.active;
    const key = keyOf(event);
    const [back, forward] = chain.stage.surroundings.isRtl
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight'];
    const isChord = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');

    if (key?.length === 1 && !isChord && this.type(level, event)) return;
    if (key === 'Escape') return this.escape(event);
    if (!MOVES[key] && ![back, forward, 'Enter', ' ', 'Tab', 'ContextMenu'].includes(key)) return;
    take(event);
    this.typeahead.reset();
    if (MOVES[key]) chain.highlight(level, MOVES[key](level.view), event, true);
    else if (key === 'Tab') menu.close('tab', event);
    else if (key === back)
      chain.closeBelow(level === chain.deepest ? (level.parent?.level ?? level) : level, event);
    else if (row && (key === forward ? row.hasChildren : key !== 'ContextMenu' && !event.repeat))
      activate(menu, level, row, event, true);
  }

  /** Tells whether the character was used. A space is part of a search only where it continues a match. */
  private type(level: OpenLevel, event: KeyboardEvent): boolean {
    const { typeahead, menu } = this;
    const { key, timeStamp } = event;
    const { view } = level;
    const isTyping = typeahead.isTyping(timeStamp);
    if (key === ' ' && !isTyping) return false;

    const rows = view.stops.filter((row) => row.isAction);
    const keyed = isTyping
      ? []
      : rows.filter(({ item }) => item.accessKey && typeahead.same(item.accessKey, key));
    const match = keyed.length
      ? keyed[(keyed.indexOf(view.active as Row) + 1) % keyed.length]
      : typeahead.find(key, timeStamp, rows, rows.indexOf(view.active as Row), (row) => view.textOf(row));
    if (key === ' ' && !match) return false;

    take(event);
    if (match) menu.chain.highlight(level, match, event, true);
    // Where items share an access key, it cycles among them, as in Windows.
    if (keyed.length === 1 && !event.repeat) activate(menu, level, keyed[0], event, true);
    return true;
  }

  private onControlKey(level: OpenLevel, event: KeyboardEvent): void {
    event.stopPropagation();
    // Safari ends a composition before the key that ends it, and marks that key with this code.
    if (event.defaultPrevented || event.isComposing || event.keyCode === 229) return;
    const key = keyOf(event);
    const { shiftKey } = event;
    const control = targetOf(event) as HTMLElement;
    if (key === 'Escape') return this.escape(event);
    if (key === 'Tab') {
      const controls = level.view.slotAt(event)?.controls ?? [];
      if (control !== controls.at(shiftKey ? 0 : -1) && control.getAttribute('type') !== 'radio') return;
    } else if ((key !== 'ArrowDown' && key !== 'ArrowUp') || control.matches(TAKES_ARROWS)) {
      return;
    }
    take(event);
    const isUp = key === 'Tab' ? shiftKey : key === 'ArrowUp';
    this.menu.chain.highlight(level, level.view.step(isUp ? -1 : 1), event, true);
  }

  private escape(event: KeyboardEvent): void {
    take(event);
    const { chain } = this.menu;
    const { parent } = chain.deepest;
    if (parent) chain.closeBelow(parent.level, event);
    else this.menu.close('escape', event);
  }
}

/** WebKitGTK calls Shift+Tab "Unidentified". */
function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' ? code : key;
}

/**
 * Takes a whole key press. By the time that the key repeats or is released, the menu may have closed
 * and focus be back in the page: a held Escape would then close the dialog beneath.
 */
function take(event: KeyboardEvent): void {
  consume(event);
  if (!event.isTrusted || event.repeat) return;
  const { key, view } = event;
  const press = new Subscription();
  const end = (): void => press.unsubscribe();
  press.add(listen(view, 'blur', end, false));
  press.add(
    listen<KeyboardEvent>(view, 'keyup', (release) => {
      if (release.key === key) consume(release);
      end();
    }),
  );
  if (!MOVES[key])
    press.add(listen<KeyboardEvent>(view, 'keydown', (next) => (next.repeat ? consume(next) : end())));
}
