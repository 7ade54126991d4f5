import type { Level, MenuHandle, Tools } from 'ngx-context-menu-kit/private/engine';
import { consume, listen } from 'ngx-context-menu-kit/private/front';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { isForField, textAfter } from './field-keys';
import { fold } from './fold';
import { markWords } from './marks';
import { type Finder, pathOf } from './matches';
import { noMatchText, statusText } from './status';

export interface SearchField {
  /** The items have been read again. */
  updated(): void;
  takesKey(event: KeyboardEvent): boolean;
}

/**
 * Adds the field above a level's rows. Focus stays in it, and `aria-activedescendant` tells which row is highlighted.
 * While `sparesSelection`, it takes letters without taking focus, so that the items still see the page's selected text.
 */
export function addField(
  { chain, request }: MenuHandle,
  level: Level,
  finder: Finder,
  { create, setAttributes, textNodes }: Tools,
  sparesSelection: boolean,
): SearchField {
  const { rowList, cursor, panel, positioner, lifetime } = level;
  const { element, list } = panel;
  const { stage } = chain;
  const box = create('search', 'search');
  const input = create('input');
  const status = create('output');
  // By touch, focus would bring up a keyboard over half of the menu.
  const waitsForTap = stage.isTouch && request.event?.type !== 'keydown';
  let holdsFocus = !waitsForTap && !sparesSelection;
  let hasTyped = false;
  /** False only while the level is read for new words, when the items need not be read again. */
  let rereads = true;
  /** No match has been there to highlight since the last key. */
  let awaitsMatch = false;
  let words: string[] = [];
  let found: Row[] | undefined;
  let unmark: (() => void) | undefined;

  const pointAtActive = (): unknown =>
    setAttributes(input, { 'aria-activedescendant': panel.slotOf(panel.active)?.id });

  const firstMatch = (): Row | undefined =>
    found?.find((row) => row.isAction && row.state.enabled && !cursor.isStyledAway(row));

  const redraw = (): void => {
    stage.changes.inside(() => {
      panel.setActive(undefined);
      level.read();
      rereads = true;
      level.draw();
    }, false);
    cursor.followScroll();
  };

  const search = (event: Event): void => {
    chain.closeBelow(level, event);
    if (lifetime.closed) return;
    if (!words.length) {
      // The size is fixed, so that the menu does not jump about as the matches change.
      element.style.setProperty('--_height', `${list.offsetHeight}px`);
      element.style.width = `${element.offsetWidth}px`;
      // The engine's own pass must read the submenus too, to hear of the signals in them.
      rowList.sources[0].context.changed?.();
    }
    rereads = !words.length;
    hasTyped = true;
    words = fold(input.value).match(/\S+/g) ?? [];
    finder.setQuery?.(input.value);
    list.scrollTop = 0;
    redraw();
    // The field stays where it is, also in a menu that opened upwards.
    positioner.isHeld = true;
    positioner.apply();
    awaitsMatch = !firstMatch();
    chain.highlight(level, firstMatch(), event, true);
  };

  const countMatches = (): number => {
    if (!found) return 0;
    // A server's rows include headers, and those for loading and for a failure.
    return finder.setQuery ? found.filter((row) => row.isItem).length : found.length;
  };

  /** Brings the marks and what is said up to date with the rows. */
  const drawn = (): void => {
    const count = words.length ? countMatches() : 0;
    const text = words.length ? statusText(count, found?.[0], rowList.words) : '';
    if (text !== status.textContent) status.textContent = text;
    input.placeholder = rowList.words.search ?? 'Search';
    input.setAttribute('aria-label', input.placeholder);
    pointAtActive();
    const matches = count ? panel.slots.filter(({ row }) => row.isItem) : [];
    unmark?.();
    unmark = markWords(textNodes(matches.map((slot) => slot.element)), words);
  };

  /** Changes the text for a key, in the browser's place. */
  const setText = (text: string, event: KeyboardEvent): void => {
    consume(event);
    if (text === input.value) return;
    input.value = text;
    search(event);
  };

  /** In a submenu, the keys that move are that level's. A space is too, but only once the highlight is there. */
  const isForSubmenu = (key: string): boolean =>
    key === ' ' ? chain.current.depth > level.depth : chain.deepest !== level;

  /** At the end of the text, the arrow that points forward opens the highlighted row's submenu. */
  const opensSubmenu = (key: string, value: string): boolean => {
    const forward = stage.surroundings.isRtl ? 'ArrowLeft' : 'ArrowRight';
    return key === forward && input.selectionStart === value.length && !!panel.active?.hasChildren;
  };

  const takesKey = (event: KeyboardEvent): boolean => {
    const { key, repeat } = event;
    const value = isForSubmenu(key) ? '' : input.value;
    if (key === 'Escape' && (value || repeat)) {
      // An Escape that is held down does no more than its first press did.
      setText(repeat ? input.value : '', event);
      return true;
    }
    if (opensSubmenu(key, value) || !isForField(event, value, hasTyped)) return false;
    const typed = sparesSelection ? textAfter(event, input.value) : undefined;
    if (typed === undefined) {
      // The browser goes on to type the key where focus then is.
      event.stopPropagation();
      stage.focus.enter(input);
    } else {
      setText(typed, event);
    }
    return true;
  };

  const field: SearchField = {
    takesKey,
    updated() {
      if (!awaitsMatch || chain.deepest !== level || panel.active?.state.enabled) return;
      const match = firstMatch();
      if (!match) return;
      awaitsMatch = false;
      chain.highlight(level, match, undefined, true);
    },
  };

  panel.hooks.push({
    drawn,
    rows(own) {
      found = finder.find(own, words, rereads);
      if (!found) return own;
      const { heading } = rowList;
      const rows = found.length ? found : [rowList.statusRow(noMatchText(rowList.words))];
      return heading ? [heading, ...rows] : rows;
    },
    decorate(row, state) {
      if (!words.length || !row.isItem || finder.setQuery) return;
      const path = pathOf(row.parent, level);
      if (path) state.description = state.description ? `${path} · ${state.description}` : path;
    },
    focusTarget(target) {
      pointAtActive();
      const isListOrRow = target === list || target.parentNode?.parentNode === list;
      return holdsFocus && isListOrRow ? input : target;
    },
    entered(event) {
      holdsFocus = !sparesSelection;
      chain.highlight(level, cursor.active, event, true);
    },
  });
  lifetime.add(() => unmark?.());

  setAttributes(input, { type: 'search', autocomplete: 'off', spellcheck: false, 'aria-controls': panel.id });
  status.role = 'status';
  box.append(input, status);
  element.insertBefore(box, list);
  if (finder.setQuery) redraw();
  drawn();
  positioner.apply();

  listen(input, 'focus', (event) => {
    holdsFocus = true;
    sparesSelection = false;
    chain.takesFocus = true;
    // A click in the field of a submenu that hovering has opened brings all keys there.
    if (chain.current.depth < level.depth) chain.highlight(level, cursor.active, event, false);
  });
  listen(input, 'blur', () => {
    holdsFocus = !waitsForTap;
  });
  listen(input, 'input', search);
  // The menu cancels a press to keep focus where it is, and the page has no business with what is typed.
  listen(input, 'mousedown keyup keypress', (event) => event.stopPropagation(), false);
  if (chain.hasFocus) chain.current.cursor.focus();
  return field;
}
