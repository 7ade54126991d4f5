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

const MODIFIER =
  /^(?:(ctrl|control|⌃)|(alt|option|opt|⌥)|(shift|⇧)|(meta|cmd|command|win|⌘)|mod)(?:\s*[+-]\s*(?=.)|(?<=\W)\s*)/i;

/** Each key with a name, then its other spellings. */
const NAMES =
  'Delete del ⌦,Backspace ⌫,Escape esc ⎋,Enter return ↩ ↵ ⏎,Tab ⇥,Insert ins,Home,End,PageUp pgup,PageDown pgdn,' +
  'ArrowUp up ↑,ArrowDown down ↓,ArrowLeft left ←,ArrowRight right →,Space,Plus +,- minus';

export const isApple = (): boolean =>
  /Mac|iPhone|iPad/.test(`${globalThis.navigator?.platform}${globalThis.navigator?.userAgent}`);

/** Gives nothing for what is no keys. */
export function parseKeys(shortcut: string): Keys | undefined {
  const modifiers: string[] = [];
  let written = shortcut.trim();
  for (let found; (found = MODIFIER.exec(written)); written = written.slice(found[0].length))
    modifiers.push(MODIFIERS[found.slice(1).findIndex(Boolean)] ?? (isApple() ? 'Meta' : 'Control'));
  const name = written.toLowerCase().replace(/^(page|arrow) /, '$1');
  const named = NAMES.split(',').find((names) => names.toLowerCase().split(' ').includes(name));
  // The upper case of ß is two letters.
  const key =
    named?.split(' ')[0] ??
    (/^(.|f\d\d?)$/iu.test(written) && written.replace(/[^ß]/gu, (letter) => letter.toUpperCase()));
  return key ? { key, modifiers, written } : undefined;
}
