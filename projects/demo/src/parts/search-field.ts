const TAKES_TEXT = 'input:not([type=checkbox], [type=radio], [type=color]), textarea, [role=menu]';

/** The field in the header. */
export function searchField(): HTMLInputElement {
  return document.querySelector('.top [type=search]')!;
}

/** `/` reaches the field, unless it is text for something else. */
export function focusSearchOnSlash(event: KeyboardEvent): void {
  if (event.key !== '/' || event.defaultPrevented || event.metaKey) return;
  // Some layouts type the sign with AltGr, which Windows reports as Ctrl and Alt.
  if (event.ctrlKey && !event.altKey) return;
  const [target] = event.composedPath();
  if (target instanceof Element && target.closest(TAKES_TEXT)) return;
  event.preventDefault();
  searchField().focus();
  searchField().select();
}
