import type { Level, MenuHandle, Tools } from 'ngx-context-menu-kit/engine';
import { consume, listen } from 'ngx-context-menu-kit/front';
import type { Row } from 'ngx-context-menu-kit/rows';
import { isForField } from './field-keys';
import { fold } from './fold';
import { markWords } from './marks';
import { type Finder, pathOf } from './matches';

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
  let rereads = true;
  /** No match has been there to highlight since the last key. */
  let awaitsMatch = false;
  let words: string[] = [];
  let found: Row[] | undefined;
  let unmark: (() => void) | undefined;

  const point = (): unknown =>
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
      // So that the menu does not jump about as the matches change.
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

  /** Brings the marks and what is said up to date with the rows. */
  const drawn = (): void => {
    const { search: name, noMatch = 'No matches', matches } = rowList.words;
    const count = found && (finder.setQuery ? found.filter((row) => row.isItem) : found).length;
    // An app in another language has given its own word, and no plural of ours would suit it.
    const tell =
      matches ?? ((count) => (name ? `${name}: ${count}` : `${count} match${count > 1 ? 'es' : ''}`));
    const text = words.length ? (count ? tell(count) : (found?.[0]?.state.text ?? noMatch)) : '';
    if (text !== status.textContent) status.textContent = text;
    input.placeholder = name ?? 'Search';
    input.setAttribute('aria-label', input.placeholder);
    point();
    unmark?.();
    unmark = markWords(
      count && words.length
        ? textNodes(panel.slots.flatMap(({ row, element }) => (row.isItem ? element : [])))
        : [],
      words,
    );
  };

  const takesKey = (event: KeyboardEvent): boolean => {
    const { key, repeat, ctrlKey, metaKey } = event;
    // In a submenu, the keys that move are that level's. A space is too, but only once the highlight is there.
    const hasKey = key === ' ' ? chain.current.depth <= level.depth : chain.deepest === level;
    const value = hasKey ? input.value : '';
    const type = (text: string): true => {
      consume(event);
      if (text !== input.value) {
        input.value = text;
        search(event);
      }
      return true;
    };
    if (key === 'Escape' && (value || repeat)) return type(repeat ? input.value : '');
    const forward = stage.surroundings.isRtl ? 'ArrowLeft' : 'ArrowRight';
    const opens = key === forward && input.selectionStart === value.length && panel.active?.hasChildren;
    if (opens || !isForField(event, value, hasTyped)) return false;
    if (sparesSelection && !ctrlKey && !metaKey && /^(.|Backspace)$/u.test(key))
      return type(key === 'Backspace' ? input.value.replace(/.$/u, '') : input.value + key);
    // The browser goes on to type the key where focus then is.
    event.stopPropagation();
    stage.focus.enter(input);
    return true;
  };

  const field: SearchField = {
    takesKey,
    updated() {
      const match = awaitsMatch && chain.deepest === level && !panel.active?.state.enabled && firstMatch();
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
      const rows = found.length ? found : [rowList.statusRow(rowList.words.noMatch ?? 'No matches')];
      return heading ? [heading, ...rows] : rows;
    },
    decorate(row, state) {
      const path = words.length && row.isItem && !finder.setQuery && pathOf(row.parent, level);
      if (path) state.description = state.description ? `${path} · ${state.description}` : path;
    },
    focusTarget(target) {
      point();
      return holdsFocus && (target === list || target.parentNode?.parentNode === list) ? input : target;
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
  listen(input, 'blur', () => (holdsFocus = !waitsForTap));
  listen(input, 'input', search);
  // The menu cancels a press to keep focus where it is, and the page has no business with what is typed.
  listen(input, 'mousedown keyup keypress', (event) => event.stopPropagation(), false);
  if (chain.hasFocus) chain.current.cursor.focus();
  return field;
}
