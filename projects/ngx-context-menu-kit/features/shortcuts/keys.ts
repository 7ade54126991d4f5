/** A `shortcut`, read as keys. */
interface Keys {
  /** As `KeyboardEvent.key` names it, in lower case. */
  key: string;
  /** The signs of its modifiers, in the order of `SIGNS`. */
  modifiers: string;
  /** The key as it was written. */
  written: string;
}

/** In the order that Apple writes them. */
const SIGNS = ['⌃', '⌥', '⇧', '⌘'];
const MODIFIER =
  /^(?:(ctrl|control|⌃)|(alt|option|opt|⌥)|(shift|⇧)|(meta|cmd|command|win|⌘)|mod)(?:\s*[+-]\s*(?=.)|(?<=\W)\s*)/i;
const KEY =
  /^(.|f\d\d?|enter|escape|delete|backspace|insert|tab|home|end|page(up|down)|arrow(up|down|left|right))$/u;
const OTHER_NAMES: Record<string, string | undefined> = {
  del: 'delete',
  '⌦': 'delete',
  '⌫': 'backspace',
  esc: 'escape',
  '⎋': 'escape',
  return: 'enter',
  '↩': 'enter',
  '↵': 'enter',
  '⏎': 'enter',
  '⇥': 'tab',
  ins: 'insert',
  pgup: 'pageup',
  pgdn: 'pagedown',
  space: ' ',
  plus: '+',
  minus: '-',
  '↑': 'up',
  '↓': 'down',
  '←': 'left',
  '→': 'right',
};

const warned = /* @__PURE__ */ new Set<string>();

const isApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.platform + navigator.userAgent);

/** Whether this key press is that shortcut. */
export function isPressOf(shortcut: string, event: KeyboardEvent): boolean {
  const keys = parse(shortcut);
  if (!keys) return false;
  const { key, code, shiftKey, metaKey } = event;
  // Windows reports AltGr, which types a character, as Ctrl and Alt.
  const isAltGraph = event.getModifierState?.('AltGraph') && !isApple();
  const [ctrlKey, altKey] = isAltGraph ? [] : [event.ctrlKey, event.altKey];
  const hasModifiers = (shift: boolean): boolean =>
    signsOf([ctrlKey, altKey, shift, metaKey]) === keys.modifiers;

  // Whether a sign such as ? needs Shift depends on the layout.
  if (key.toLowerCase() === keys.key)
    return hasModifiers(shiftKey) || (/^[^\p{L}\d ]$/u.test(key) && hasModifiers(false));
  // The place of the key counts where the layout, Shift or Option has made it another character.
  const place = /^[a-z]$/i.test(key) ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase();
  const isChanged = altKey || /\d/.test(keys.key) || /[^ -~]/.test(key);
  return place === keys.key && isChanged && !isAltGraph && hasModifiers(shiftKey);
}

/** Spells out `Mod` as this system does. Any other shortcut is shown as it is written. */
export function shortcutText(shortcut: string): string {
  const keys = parse(shortcut);
  if (!keys || !/\bmod\b/i.test(shortcut)) return shortcut;
  return isApple() ? keys.modifiers + keys.written : shortcut.replace(/\bmod\b/i, 'Ctrl');
}

function signsOf(held: unknown[]): string {
  return SIGNS.filter((_, index) => held[index]).join('');
}

function parse(shortcut: string): Keys | undefined {
  const held: boolean[] = [];
  let written = shortcut.trim();
  for (let found; (found = MODIFIER.exec(written)); written = written.slice(found[0].length)) {
    const index = found.slice(1).findIndex(Boolean);
    held[index < 0 ? (isApple() ? 3 : 0) : index] = true;
  }
  const name = written.toLowerCase().replace(/^(page|arrow) /, '$1');
  const key = `${OTHER_NAMES[name] ?? name}`.replace(/^(up|down|left|right)$/, 'arrow$1');
  if (KEY.test(key)) return { key, modifiers: signsOf(held), written };
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !warned.has(shortcut)) {
    warned.add(shortcut);
    console.warn(
      `ngx-context-menu-kit: the shortcut "${shortcut}" cannot be read as keys, and stays a hint. Write it like "F2" or "Mod+Shift+K".`,
    );
  }
  return undefined;
}
