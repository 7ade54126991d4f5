import { isApple } from 'ngx-context-menu-kit/private/items';

/** With Ctrl or ⌘, a control may use these letters, and any key with a longer name, such as an arrow. */
const EDITING_KEY = /^([abciuvxyz]|..+)$/i;

/** WebKitGTK calls Shift+Tab "Unidentified". */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' ? code : key;
}

/** The letter of the physical key, on a layout that has no Latin letters. */
export function latinKeyOf({ key, code }: KeyboardEvent): string | undefined {
  return /[^\p{Script=Latin}\p{ASCII}]/u.test(key) ? /^Key(.)/.exec(code)?.[1] : undefined;
}

/** Ctrl or ⌘ is held. Windows reports AltGr, which types a character, as Ctrl and Alt. */
export function isChord(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
}

/** Whether a chord is one that the browser would act on, and that no control has a use for. */
export function isForBrowser(event: KeyboardEvent, isInControl: boolean): boolean {
  // On a Mac, Ctrl with a letter edits text too.
  const isMacControl = !event.metaKey && isApple();
  const edits = EDITING_KEY.test(latinKeyOf(event) ?? event.key) || isMacControl;
  return isChord(event) && !(isInControl && edits);
}
