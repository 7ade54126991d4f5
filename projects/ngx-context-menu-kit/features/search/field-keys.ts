/** With Ctrl or Cmd, these select, copy, paste, undo or move by words. A letter of another alphabet may be one of them. */
const EDITING_CHORD = /^([acvxyz]|[^ -~]|ArrowLeft|ArrowRight)$/i;
/** These are the menu's for as long as the field is empty. */
const NEEDS_TEXT = /^(ArrowLeft|ArrowRight|Home|End| )$/;
const TYPES = /^(.|Dead|Process)$/u;

/** Whether a key types or edits. One Backspace too many must not run a shortcut, so `hasTyped` outlasts the text. */
export function isForField(event: KeyboardEvent, value: string, hasTyped: boolean): boolean {
  const { key } = event;
  if (key === 'Backspace' || key === 'Delete') return hasTyped;
  const isChord = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (isChord) return hasTyped && EDITING_CHORD.test(key);
  return NEEDS_TEXT.test(key) ? !!value : TYPES.test(key);
}

/** The text that a key would leave in a field with the caret at its end, if the key is a character or Backspace. */
export function textAfter({ key, ctrlKey, metaKey }: KeyboardEvent, value: string): string | undefined {
  if (ctrlKey || metaKey) return undefined;
  if (key === 'Backspace') return value.replace(/.$/u, '');
  return /^.$/u.test(key) ? value + key : undefined;
}
