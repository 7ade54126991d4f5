import { isTextField, targetOf } from 'ngx-context-menu-kit/private/front';
import { take } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import type { Level } from '../levels/level';
import type { Cursor } from '../panel/cursor';
import { activate } from './activate';
import { isChord, keyOf, latinKeyOf } from './key-press';
import type { MenuHandle } from './menu-handle';
import type { Typeahead } from './typeahead';

type Command = (menu: MenuHandle, level: Level, event: KeyboardEvent) => void;

/** The row that each key moves the highlight to. These keys may repeat. */
const MOVES: Record<string, ((cursor: Cursor) => Row | undefined) | undefined> = {
  ArrowDown: (cursor) => cursor.step(1),
  ArrowUp: (cursor) => cursor.step(-1),
  Home: (cursor) => cursor.stops[0],
  End: (cursor) => cursor.stops.at(-1),
  PageDown: (cursor) => cursor.page(1),
  PageUp: (cursor) => cursor.page(-1),
};

/** What the other keys do, in left-to-right text. */
const COMMANDS: Record<string, Command | undefined> = {
  Enter: pick,
  ' ': pick,
  ArrowRight: goForward,
  ArrowLeft: goBack,
  Escape: (menu, _, event) => closeOneLevel(menu, event),
  Tab: (menu, _, event) => menu.close('tab', event),
  // It is taken only so that the browser's menu does not open over ours.
  ContextMenu: () => undefined,
};

const MIRRORED: Record<string, string | undefined> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

const EDITS_TEXT = /^(\S|Backspace|Delete|Dead|Process)$/u;

/** A key on the menu's own rows. */
export function onMenuKey(menu: MenuHandle, typeahead: Typeahead, event: KeyboardEvent): void {
  const { chain, extensions } = menu;
  if (isForTriggerField(menu, event)) return returnToField(menu, event);

  const key = keyOf(event);
  const isCharacter = key?.length === 1 && !isChord(event);
  if (isCharacter) for (const { cursor } of chain.levels) cursor.noteTranslations();
  if (extensions.some(({ takesKey }) => takesKey?.(event))) return;
  if (extensions.some(({ takesSpareKey }) => takesSpareKey?.(event))) return;

  // A space within typing is part of the words, whether or not an item has them.
  const isTyped = isCharacter && (key !== ' ' || typeahead.isTyping(event.timeStamp));
  if (isTyped) type(menu, typeahead, event);
  else runKey(menu, typeahead, event);
}

/** Does what the tables above say for a key, if they have it. */
function runKey(menu: MenuHandle, typeahead: Typeahead, event: KeyboardEvent): void {
  const { chain } = menu;
  const key = keyOf(event);
  const move = MOVES[key];
  const command = COMMANDS[chain.stage.surroundings.isRtl ? (MIRRORED[key] ?? key) : key];
  if (!move && !command) return;
  take(event, !!move);
  typeahead.reset();
  const level = chain.current;
  if (move) chain.highlight(level, move(level.cursor), event, true);
  else command?.(menu, level, event);
}

export function escape(menu: MenuHandle, event: KeyboardEvent): void {
  take(event);
  closeOneLevel(menu, event);
}

function closeOneLevel(menu: MenuHandle, event: KeyboardEvent): void {
  if (!menu.chain.closeSubmenu(event)) menu.close('escape', event);
}

function pick(menu: MenuHandle, level: Level, event: KeyboardEvent): void {
  const { cursor } = level;
  if (!cursor.active || event.repeat || cursor.wasMeantForAnother(event)) return;
  activate(menu, level, cursor.active, event, true);
}

function goForward({ chain }: MenuHandle, level: Level, event: KeyboardEvent): void {
  const row = level.cursor.active;
  if (row) chain.enterSubmenu(level, row, event, true);
}

/** Closes a submenu that hovering has opened, or else this level. */
function goBack({ chain }: MenuHandle, level: Level, event: KeyboardEvent): void {
  const stays = level === chain.deepest ? level.parent : level;
  if (stays) chain.closeBelow(stays, event);
}

/** A menu that suggests for a text field leaves typing to it. */
function isForTriggerField({ chain, request }: MenuHandle, event: KeyboardEvent): boolean {
  const suggests = !!request.gesture?.isPassive && isTextField(chain.stage.focus.previous);
  return suggests && EDITS_TEXT.test(event.key) && !isChord(event) && !isTextField(targetOf(event));
}

/** The browser goes on to type the key where focus then is. */
function returnToField({ chain }: MenuHandle, event: KeyboardEvent): void {
  const [root] = chain.levels;
  chain.takesFocus = false;
  chain.giveFocusBack();
  chain.highlight(root, undefined, event, true);
}

/** A character is an access key, or else part of an item's text. */
function type(menu: MenuHandle, typeahead: Typeahead, event: KeyboardEvent): void {
  const { key, timeStamp } = event;
  const level = menu.chain.current;
  const { cursor } = level;
  const active = cursor.active as Row;
  const rows = cursor.stops.filter((row) => row.isAction);
  const keyed = typeahead.isTyping(timeStamp) ? [] : withAccessKey(rows, typeahead, event);
  // Where items share an access key, it cycles among them, as in Windows.
  const match = keyed.length
    ? keyed[(keyed.indexOf(active) + 1) % keyed.length]
    : typeahead.find(key, timeStamp, rows, rows.indexOf(active), (row) => cursor.textOf(row));

  take(event);
  if (match) menu.chain.highlight(level, match, event, true);
  if (keyed.length === 1 && !event.repeat) activate(menu, level, keyed[0], event, true);
}

function withAccessKey(rows: Row[], typeahead: Typeahead, event: KeyboardEvent): Row[] {
  const withLetter = (letter: string | undefined): Row[] =>
    rows.filter(({ item }) => letter && item.accessKey && typeahead.same(item.accessKey, letter));
  const typed = withLetter(event.key);
  return typed.length ? typed : withLetter(latinKeyOf(event));
}
