import { isComposing, targetOf } from 'ngx-context-menu-kit/private/front';
import { take } from 'ngx-context-menu-kit/private/items';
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
  const control = targetOf(event) as HTMLElement;
  // The app does not hear it, so it could not keep the browser from saving the page for Ctrl+S.
  if (isForBrowser(event, !control.matches('a[role], ul'))) event.preventDefault();
  if (key === 'Escape') return escape(menu, event);
  const direction = key === 'Tab' ? leaveByTab(level, control, event) : leaveByArrow(control, key);
  if (!direction) return;
  take(event, key !== 'Tab');
  menu.chain.highlight(level, level.cursor.step(direction), event, true);
}

/** The way that Tab leaves the row, unless it has another control there to go to. A group of radios is one stop. */
function leaveByTab(level: Level, control: HTMLElement, event: KeyboardEvent): 1 | -1 | undefined {
  const controls = level.cursor.slotAt(event)?.controls ?? [];
  const isAtEnd = control === controls.at(event.shiftKey ? 0 : -1);
  if (!isAtEnd && control.getAttribute('type') !== 'radio') return undefined;
  return event.shiftKey ? -1 : 1;
}

/** The way that Up or Down leaves the row, unless the control uses the key. */
function leaveByArrow(control: HTMLElement, key: string): 1 | -1 | undefined {
  const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
  if (!isArrow || control.matches(TAKES_ARROWS)) return undefined;
  return key === 'ArrowUp' ? -1 : 1;
}
