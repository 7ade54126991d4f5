/** A `shortcut`, read as keys. All names are those of UI Events. */
export interface Keys {
  /** A letter is in upper case. */
  key: string;
  /** In the order that they were written. */
  modifiers: string[];
  /** The key as it was written. */
  written: string;
}

/** In the order that Apple writes them. */
export const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'];

/** The spellings of each modifier. `Mod` is Meta on Apple's systems, and Control elsewhere. */
const MODIFIER_SPELLINGS: Record<string, string[]> = {
  Control: ['ctrl', 'control', '⌃'],
  Alt: ['alt', 'option', 'opt', '⌥'],
  Shift: ['shift', '⇧'],
  Meta: ['meta', 'cmd', 'command', 'win', '⌘'],
  Mod: ['mod'],
};

/** Each key that has a name, and its other spellings. */
const KEY_SPELLINGS: Record<string, string[]> = {
  Delete: ['del', '⌦'],
  Backspace: ['⌫'],
  Escape: ['esc', '⎋'],
  Enter: ['return', '↩', '↵', '⏎'],
  Tab: ['⇥'],
  Insert: ['ins'],
  Home: [],
  End: [],
  PageUp: ['pgup', 'page up'],
  PageDown: ['pgdn', 'page down'],
  ArrowUp: ['up', '↑', 'arrow up'],
  ArrowDown: ['down', '↓', 'arrow down'],
  ArrowLeft: ['left', '←', 'arrow left'],
  ArrowRight: ['right', '→', 'arrow right'],
  Space: [],
  Plus: ['+'],
  '-': ['minus'],
};

/** A word and then `+` or `-`, or a sign, which needs nothing after it. A `+` at the very end is the key. */
const LEADING_WORD = /^([a-z]+|[⌃⌥⇧⌘])(?:\s*[+-]\s*(?=.)|(?<=\W)\s*)/i;

export const isApple = (): boolean =>
  /Mac|iPhone|iPad/.test(`${globalThis.navigator?.platform}${globalThis.navigator?.userAgent}`);

/** Gives nothing for what is no keys. */
export function parseKeys(shortcut: string): Keys | undefined {
  const written = shortcut.trim();
  const [leading, word] = LEADING_WORD.exec(written) ?? [];
  const modifier = word && modifierOf(word);
  if (leading && modifier) {
    const rest = parseKeys(written.slice(leading.length));
    return rest && { key: rest.key, modifiers: [modifier, ...rest.modifiers], written: rest.written };
  }
  const key = nameIn(KEY_SPELLINGS, written) ?? characterOrFunctionKey(written);
  return key ? { key, modifiers: [], written } : undefined;
}

function modifierOf(word: string): string | undefined {
  const name = nameIn(MODIFIER_SPELLINGS, word);
  if (name !== 'Mod') return name;
  return isApple() ? 'Meta' : 'Control';
}

function nameIn(table: Record<string, string[]>, written: string): string | undefined {
  const spelling = written.toLowerCase();
  return Object.keys(table).find((name) => name.toLowerCase() === spelling || table[name].includes(spelling));
}

function characterOrFunctionKey(written: string): string | undefined {
  if (!/^(.|f\d\d?)$/iu.test(written)) return undefined;
  // The upper case of ß is two letters.
  return written === 'ß' ? written : written.toUpperCase();
}
