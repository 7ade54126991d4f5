/** Whether a key types or edits. One Backspace too many must not run a shortcut, so `hasTyped` outlasts the text. */
export function isForField(event: KeyboardEvent, value: string, hasTyped: boolean): boolean {
  const { key } = event;
  if (/^(Backspace|Delete)$/.test(key)) return hasTyped;
  if ((event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph'))
    return hasTyped && /^([acvxyz]|[^ -~]|Arrow[LR].*)$/i.test(key);
  return /^(Arrow[LR].*|Home|End| )$/.test(key) ? !!value : /^(.|Dead|Process)$/u.test(key);
}
