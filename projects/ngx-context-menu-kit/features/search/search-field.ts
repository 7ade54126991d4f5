import type { Level, MenuHandle, PanelHooks, Tools } from 'ngx-context-menu-kit/engine';
import { consume, listen, listOf } from 'ngx-context-menu-kit/front';
import { stepsOf } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { isForField } from './field-keys';
import { fold } from './fold';
import { markWords } from './marks';
import { createReader, type Entry, matchesOf } from './matches';

export interface SearchField {
  /** Brings the marks and what is announced up to date with the rows. */
  sync(): void;
  takesKey(event: KeyboardEvent): boolean;
}

/** Adds the field above a menu's rows. Focus stays in it, and `aria-activedescendant` tells which row is highlighted. */
export function addField({ chain, request, lifetime }: MenuHandle, root: Level, tools: Tools): SearchField {
  const { create, setAttributes, textNodes } = tools;
  const { rowList, cursor, panel, positioner, settings } = root;
  const { element, list } = panel;
  const { stage } = chain;
  const { searchText, noMatchText = 'No matches' } = settings;
  const name = searchText ?? 'Search';
  const box = create('search', 'search');
  const input = create('input');
  const status = create('output');
  const read = createReader(root);
  // By touch, focus would bring up a keyboard over half of the menu.
  const waitsForTap = stage.isTouch && request.event?.type !== 'keydown';
  let holdsFocus = !waitsForTap;
  let hasTyped = false;
  /** Only the words have changed, so the items need not be read again. */
  let isKeystroke = false;
  let entries: Entry[] = [];
  let words: string[] = [];
  let count = 0;

  const point = (): unknown =>
    setAttributes(input, { 'aria-activedescendant': panel.slotOf(panel.active)?.id });

  const search = (event: Event): void => {
    chain.closeBelow(root, event);
    if (lifetime.closed) return;
    if (!words.length) {
      // So that the menu does not jump about as the matches change.
      element.style.setProperty('--_height', `${list.offsetHeight}px`);
      element.style.width = `${element.offsetWidth}px`;
      // The engine's own pass must read the submenus too, to hear of the signals in them.
      rowList.sources[0].context.changed?.();
    }
    isKeystroke = words.length > 0;
    hasTyped = true;
    words = fold(input.value).match(/\S+/g) ?? [];
    list.scrollTop = 0;
    stage.changes.inside(() => {
      panel.setActive(undefined);
      root.read();
      isKeystroke = false;
      root.draw();
    }, false);
    cursor.followScroll();
    // The field stays where it is, also in a menu that opened upwards.
    positioner.isHeld = true;
    positioner.apply();
    chain.highlight(
      root,
      count ? rowList.rows.find((row) => row.isAction && row.state.enabled) : undefined,
      event,
      true,
    );
  };

  const hooks: PanelHooks = {};
  panel.hooks.push(hooks);
  hooks.rows = (own) => {
    if (!isKeystroke) entries = read(words.length ? own : []);
    const matches = words.length ? matchesOf(entries, words) : [];
    count = matches.length;
    if (!words.length) return own;
    return [...(listOf(rowList.heading) as Row[]), ...(count ? matches : [rowList.statusRow(noMatchText)])];
  };
  hooks.decorate = ({ parent }, state) => {
    if (!words.length) return;
    const path = (stepsOf(parent) as Row[])
      .map((row) => cursor.textOf(row))
      .filter(Boolean)
      .join(' › ');
    if (path) state.description = state.description ? `${path} · ${state.description}` : path;
  };
  hooks.focusTarget = (target) => {
    point();
    return holdsFocus && (target === list || target.parentNode?.parentNode === list) ? input : target;
  };
  lifetime.add(() => read([]));
  lifetime.add(() => markWords([], []));

  setAttributes(input, {
    type: 'search',
    placeholder: name,
    autocomplete: 'off',
    spellcheck: false,
    'aria-label': name,
    'aria-controls': panel.id,
  });
  status.role = 'status';
  box.append(input, status);
  element.prepend(box);
  positioner.apply();
  listen(input, 'focus', () => (holdsFocus = chain.takesFocus = true));
  listen(input, 'blur', () => (holdsFocus = !waitsForTap));
  listen(input, 'input', search);
  // The menu cancels a press to keep focus where it is, and the page has no business with what is typed.
  for (const type of ['mousedown', 'keyup', 'keypress'])
    listen(input, type, (event) => event.stopPropagation(), false);
  if (chain.hasFocus) chain.current.cursor.focus();

  const sync = (): void => {
    // An app in another language has given its own word, and no plural of ours would suit it.
    const found = searchText ? `${name}: ${count}` : `${count} match${count > 1 ? 'es' : ''}`;
    const text = words.length ? (count ? found : noMatchText) : '';
    if (text !== status.textContent) status.textContent = text;
    point();
    markWords(count ? textNodes([list]) : [], words);
  };

  const takesKey = (event: KeyboardEvent): boolean => {
    const { key, repeat } = event;
    // In a submenu, the keys that move are that level's.
    const value = chain.deepest === root ? input.value : '';
    if (key === 'Escape' && (value || repeat)) {
      consume(event);
      if (repeat) return true;
      input.value = '';
      search(event);
      return true;
    }
    const forward = stage.surroundings.isRtl ? 'ArrowLeft' : 'ArrowRight';
    const opens = key === forward && input.selectionStart === value.length && panel.active?.hasChildren;
    if (opens || !isForField(event, value, hasTyped)) return false;
    // The browser goes on to type the key where focus then is.
    event.stopPropagation();
    stage.focus.enter(input);
    return true;
  };
  return { sync, takesKey };
}
