import { isApple, MODIFIERS, parseKeys } from 'ngx-context-menu-kit/items';
import { keySigns } from './key-signs';

// How well a key press fits a shortcut, from 0 for not at all.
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

const warned = /* @__PURE__ */ new Set<string>();

export function fitOf(shortcut: string, event: KeyboardEvent): number {
  if (!shortcut) return 0;
  const keys = parseKeys(shortcut);
  if (!keys) return (warnOfHint(shortcut), 0);
  const { key, code, keyCode, shiftKey, metaKey } = event;
  // Windows reports AltGr, which types a character, as Ctrl and Alt.
  const isAltGraph = event.getModifierState?.('AltGraph') && !isApple();
  const [ctrlKey, altKey] = isAltGraph ? [] : [event.ctrlKey, event.altKey];
  const isOption = altKey && isApple();
  const holds = (alt: unknown, shift: unknown): boolean =>
    [ctrlKey, alt, shift, metaKey].every(
      (isHeld, index) => !!isHeld === keys.modifiers.includes(MODIFIERS[index]),
    );
  const [sign, shifted] = US_SIGNS[code] ?? '';
  const place = sign ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  // Turkish has a dotted capital.
  const pressed = parseKeys(key === ' ' ? 'Space' : key.replace('İ', 'I'))?.key;

  if (pressed === keys.key && (key !== 'ı' || keys.written === key)) {
    if (holds(altKey, shiftKey)) return EXACT;
    // With ⌘, a Mac reports the key as if Shift were not held.
    const needsModifier = /^[^\p{L} ]$/u.test(key) && (key !== place || (!metaKey && !sign));
    return needsModifier &&
      (holds(altKey, false) || (isOption && (holds(false, shiftKey) || holds(false, false))))
      ? TYPED
      : 0;
  }
  if (isAltGraph || /^[a-z]$/i.test(key) || !holds(altKey, shiftKey)) return 0;
  // `keyCode` follows the layout, so it tells a French A from the Q in its place, and a comma from an M.
  const guess =
    keyCode > 64 && keyCode < 91
      ? String.fromCharCode(keyCode)
      : keyCode > 185 && keyCode < 223 && /^Key/.test(code)
        ? ''
        : place;
  const isChanged =
    isOption ||
    // A Mac that does not say what it is.
    (altKey && /[^\p{L} -~]/u.test(key)) ||
    /(?!\p{Script=Latin})[\p{L}\p{M}]/u.test(key) ||
    key === shifted ||
    (key === 'ı' && guess === 'I') ||
    // The browser zooms by these wherever a layout has them.
    (/^Digit/.test(code) && (shiftKey || !/[-+]/.test(key)));
  return isChanged && guess === keys.key ? GUESS : 0;
}

/** Whether this key press is that shortcut, unless another fits it better. */
export function isPressOf(shortcut: string, event: KeyboardEvent): boolean {
  return fitOf(shortcut, event) > 0;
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
