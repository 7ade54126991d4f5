import { isTextField, targetOf } from 'ngx-context-menu-kit/front';
import { take } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import type { Cursor } from '../panel/cursor';
import { activate } from './activate';
import { isChord, keyOf, latinKeyOf } from './key-press';
import type { MenuHandle } from './menu-handle';
import type { Typeahead } from './typeahead';

const MOVES: Record<string, ((cursor: Cursor) => Row | undefined) | undefined> = {
  ArrowDown: (cursor) => cursor.step(1),
  ArrowUp: (cursor) => cursor.step(-1),
  Home: (cursor) => cursor.stops[0],
  End: (cursor) => cursor.stops.at(-1),
  PageDown: (cursor) => cursor.page(1),
  PageUp: (cursor) => cursor.page(-1),
};

/** A key on the menu's own rows. */
export function onMenuKey(menu: MenuHandle, typeahead: Typeahead, event: KeyboardEvent): void {
  const { chain, extensions } = menu;
  if (
    returnsToField(menu, event) ||
    extensions.some(({ takesKey }) => takesKey?.(event)) ||
    extensions.some(({ takesSpareKey }) => takesSpareKey?.(event))
  )
    return;
  const level = chain.current;
  const row = level.cursor.active;
  const key = keyOf(event);
  const [back, forward] = chain.stage.surroundings.isRtl
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];

  if (key?.length === 1 && !isChord(event) && type(menu, typeahead, event)) return;
  if (key === 'Escape') return escape(menu, event);
  if (!MOVES[key] && ![back, forward, 'Enter', ' ', 'Tab', 'ContextMenu'].includes(key)) return;
  take(event, !!MOVES[key]);
  typeahead.reset();
  if (MOVES[key]) chain.highlight(level, MOVES[key](level.cursor), event, true);
  else if (key === 'Tab') menu.close('tab', event);
  else if (key === back) chain.closeBelow(level === chain.deepest ? (level.parent ?? level) : level, event);
  else if (row && key === forward) chain.enterSubmenu(level, row, event, true);
  else if (row && key !== 'ContextMenu' && !event.repeat) activate(menu, level, row, event, true);
}

export function escape(menu: MenuHandle, event: KeyboardEvent): void {
  take(event);
  if (!menu.chain.closeSubmenu(event)) menu.close('escape', event);
}

/** A menu that suggests for a text field leaves typing to it. The browser types the key where focus then is. */
function returnsToField({ chain, request }: MenuHandle, event: KeyboardEvent): boolean {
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
function type(menu: MenuHandle, typeahead: Typeahead, event: KeyboardEvent): boolean {
  const { key, timeStamp } = event;
  const level = menu.chain.current;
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
