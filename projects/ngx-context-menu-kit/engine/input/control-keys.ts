import { isComposing, targetOf } from 'ngx-context-menu-kit/front';
import { take } from 'ngx-context-menu-kit/items';
import type { Level } from '../levels/level';
import { isForBrowser, keyOf } from './key-press';
import type { MenuHandle } from './menu-handle';
import { escape } from './menu-keys';

/** Controls with their own use for Up and Down. */
const TAKES_ARROWS =
  'textarea, select, [contenteditable], [role=combobox], [role=slider], input:is([list], [type=number], [type=range], [type=radio], [type^=date], [type=time])';

/** A key that has been through a control in a row. It leaves the control only if that has no use for it. */
export function onControlKey(menu: MenuHandle, level: Level, event: KeyboardEvent): void {
  event.stopPropagation();
  if (event.defaultPrevented || isComposing(event)) return;
  const key = keyOf(event);
  const { shiftKey } = event;
  const control = targetOf(event) as HTMLElement;
  // The app does not hear it, so it could not keep the browser from saving the page for Ctrl+S.
  if (isForBrowser(event, !control.matches('a[role], ul'))) event.preventDefault();
  if (key === 'Escape') return escape(menu, event);
  if (key === 'Tab') {
    const controls = level.cursor.slotAt(event)?.controls ?? [];
    if (control !== controls.at(shiftKey ? 0 : -1) && control.getAttribute('type') !== 'radio') return;
  } else if ((key !== 'ArrowDown' && key !== 'ArrowUp') || control.matches(TAKES_ARROWS)) {
    return;
  }
  take(event, key !== 'Tab');
  const isUp = key === 'Tab' ? shiftKey : key === 'ArrowUp';
  menu.chain.highlight(level, level.cursor.step(isUp ? -1 : 1), event, true);
}
