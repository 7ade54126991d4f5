import { isApple, type Keys, MODIFIERS, parseKeys } from 'ngx-context-menu-kit/private/items';
import { keySigns } from './key-signs';

// How well a key press fits a shortcut.
const NONE = 0;
/** By the key's place, where the layout or a modifier has made it another character. */
const GUESS = 1;
/** By its character, with a modifier that it takes to type that. */
const TYPED = 2;
const EXACT = 3;

/** What the keys for signs give on a US keyboard, without Shift and with it. */
const US_SIGNS: Record<string, string | undefined> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

/** The values of `keyCode` for A to Z, and for the keys of signs. */
const LETTER_CODES = { first: 65, last: 90 };
const SIGN_CODES = { first: 186, last: 222 };

/** A key press, in the terms of a shortcut. */
interface Press {
  key: string;
  code: string;
  keyCode: number;
  /** The modifiers that are down, without those that stand for AltGr. */
  held: string[];
  isAltGraph: boolean;
  /** Whether Option is down, which on a Mac changes the character. */
  isOption: boolean;
}

/** Each way in which a key comes to give another character than the one that a shortcut names. */
const CHANGES: Record<string, (press: Press) => boolean> = {
  option: ({ isOption }) => isOption,
  optionOnMacThatHidesItsName: ({ key, held }) => held.includes('Alt') && /[^\p{L} -~]/u.test(key),
  otherScript: ({ key }) => /(?!\p{Script=Latin})[\p{L}\p{M}]/u.test(key),
  shiftedSign: ({ key, code }) => key === US_SIGNS[code]?.[1],
  turkishDotlessI: (press) => press.key === 'ı' && unchangedKeyOf(press) === 'I',
  // But for + and -, by which the browser zooms wherever a layout has them.
  digitRow: ({ key, code, held }) =>
    code.startsWith('Digit') && (held.includes('Shift') || !/[-+]/.test(key)),
};

const warned = /* @__PURE__ */ new Set<string>();

export function fitOf(shortcut: string, event: KeyboardEvent): number {
  if (!shortcut) return NONE;
  const keys = parseKeys(shortcut);
  if (!keys) {
    warnOfHint(shortcut);
    return NONE;
  }
  const press = pressOf(event);
  return givesKey(press, keys) ? fitByCharacter(press, keys) : fitByPlace(press, keys);
}

function pressOf(event: KeyboardEvent): Press {
  const { key, code = '', keyCode } = event;
  // Windows reports AltGr, which types a character, as Ctrl and Alt.
  const isAltGraph = !!event.getModifierState?.('AltGraph') && !isApple();
  const isDown: Record<string, boolean> = {
    Control: event.ctrlKey && !isAltGraph,
    Alt: event.altKey && !isAltGraph,
    Shift: event.shiftKey,
    Meta: event.metaKey,
  };
  const held = MODIFIERS.filter((name) => isDown[name]);
  return { key, code, keyCode, held, isAltGraph, isOption: isDown['Alt'] && isApple() };
}

function givesKey({ key }: Press, keys: Keys): boolean {
  // Turkish has a dotted capital, and a dotless letter whose capital is I.
  if (key === 'ı' && keys.written !== key) return false;
  const name = key === ' ' ? 'Space' : key.replace('İ', 'I');
  return parseKeys(name)?.key === keys.key;
}

/** Whether just the shortcut's modifiers are down, leaving aside any that went into typing the character. */
function holds({ held }: Press, { modifiers }: Keys, spent: string[] = []): boolean {
  const counted = held.filter((name) => !spent.includes(name));
  return MODIFIERS.every((name) => counted.includes(name) === modifiers.includes(name));
}

function fitByCharacter(press: Press, keys: Keys): number {
  if (holds(press, keys)) return EXACT;
  if (!mayNeedModifier(press)) return NONE;
  const waysToType = press.isOption ? [['Shift'], ['Alt'], ['Alt', 'Shift']] : [['Shift']];
  return waysToType.some((spent) => holds(press, keys, spent)) ? TYPED : NONE;
}

/** Whether it is a sign or a digit that this layout may give only with Shift or Option. */
function mayNeedModifier({ key, code, held }: Press): boolean {
  if (!/^[^\p{L} ]$/u.test(key)) return false;
  if (key !== usKeyAt(code)) return true;
  // A French keyboard shifts its digits. With ⌘, though, a Mac reports the key as if Shift were not held.
  return !US_SIGNS[code] && !held.includes('Meta');
}

function fitByPlace(press: Press, keys: Keys): number {
  if (press.isAltGraph || /^[a-z]$/i.test(press.key) || !holds(press, keys)) return NONE;
  const isChanged = Object.values(CHANGES).some((applies) => applies(press));
  return isChanged && unchangedKeyOf(press) === keys.key ? GUESS : NONE;
}

/** `keyCode` follows the layout, so it tells a French A from the Q in its place, and a comma from an M. */
function unchangedKeyOf({ code, keyCode }: Press): string | undefined {
  const isAmong = ({ first, last }: typeof LETTER_CODES): boolean => keyCode >= first && keyCode <= last;
  if (isAmong(LETTER_CODES)) return String.fromCharCode(keyCode);
  if (isAmong(SIGN_CODES) && code.startsWith('Key')) return undefined;
  return usKeyAt(code);
}

function usKeyAt(code: string): string | undefined {
  return US_SIGNS[code]?.[0] ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1];
}

/** Whether this key press is that shortcut, unless another fits it better. */
export function isPressOf(shortcut: string, event: KeyboardEvent): boolean {
  return fitOf(shortcut, event) > NONE;
}

/** Shows keys in this system's signs. What is no keys is shown as it is written. */
export function shortcutText(shortcut: string): string {
  const keys = parseKeys(shortcut);
  if (keys) return keySigns(keys);
  warnOfHint(shortcut);
  return shortcut;
}

function warnOfHint(shortcut: string): void {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !warned.has(shortcut)) {
    warned.add(shortcut);
    console.warn(
      `ngx-context-menu-kit: the shortcut "${shortcut}" cannot be read as keys, and stays a hint. Write it like "F2" or "Mod+Shift+K".`,
    );
  }
}
