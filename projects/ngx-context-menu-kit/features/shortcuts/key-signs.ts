import { isApple, type Keys, MODIFIERS } from 'ngx-context-menu-kit/private/items';

type Signs = Record<string, string | undefined>;

const COMMON_SIGNS: Signs = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Plus: '+',
  '-': '-',
};

const APPLE_SIGNS: Signs = {
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
  Backspace: '⌫',
  Delete: '⌦',
  Enter: '↩',
  Escape: '⎋',
  Tab: '⇥',
  Home: '↖',
  End: '↘',
  PageUp: '⇞',
  PageDown: '⇟',
};

/** Writes keys as this system's own menus do: `⌥⌘↑` on Apple's, and `Ctrl+Alt+↑` elsewhere. */
export function keySigns(keys: Keys): string {
  const { key, modifiers } = keys;
  if (!isApple()) return [...modifiers.map(modifierName), keyName(keys)].join('+');
  const held = MODIFIERS.filter((modifier) => modifiers.includes(modifier));
  return held.map((modifier) => APPLE_SIGNS[modifier]).join('') + (APPLE_SIGNS[key] ?? keyName(keys));
}

function modifierName(modifier: string): string {
  if (modifier === 'Control') return 'Ctrl';
  if (modifier !== 'Meta') return modifier;
  return /Win/.test(globalThis.navigator?.platform ?? '') ? 'Win' : 'Super';
}

/** A name that the app has capitalised, such as `Del` or `Page Up`, stays. The capital of `ı` is another key. */
function keyName({ key, written }: Keys): string {
  return COMMON_SIGNS[key] ?? (/^[A-Zı]/.test(written) ? written : key);
}
