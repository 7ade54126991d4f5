import { opensWhenRun } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import type { Level } from '../levels/level';
import { innerControl } from './inner-control';
import type { MenuHandle } from './menu-handle';

/** Runs a row, or else opens its submenu. `enter` moves the highlight into that submenu, as a key does. */
export function activate(menu: MenuHandle, level: Level, row: Row, event: Event, enter: boolean): void {
  // A click has been admitted on its way in.
  const isAdmitted = /click/.test(event.type);
  if (row.runs) run(menu, level, row, event, { enter, isAdmitted });
  else menu.chain.enterSubmenu(level, row, event, enter);
}

function run(
  menu: MenuHandle,
  level: Level,
  row: Row,
  event: Event,
  { enter = false, isAdmitted = false } = {},
): void {
  const body = level.panel.slotOf(row)?.body;
  // Only a click follows a link or works a control. This one comes back to the pointer's code, which runs the row.
  const clicked = body && (row.state.href ? body : innerControl(row, body));
  if (!clicked || (isAdmitted && event.composedPath().includes(clicked))) {
    if (!isAdmitted && !admit(menu, level, row, event)) return;
    menu.picks.run(level, row, event);
    if (opensWhenRun(row.item) && !menu.lifetime.closed) menu.chain.enterSubmenu(level, row, event, enter);
    return;
  }
  const { ctrlKey, metaKey, shiftKey } = event as KeyboardEvent;
  const click = new MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey, metaKey, shiftKey });
  if (clicked !== body) passedOn.set(click, event);
  event.preventDefault();
  clicked.dispatchEvent(click);
}

/** Whether a row may run now. One that must wait for an answer is activated again once that has come. */
export function admit(menu: MenuHandle, level: Level, row: Row, event: Event): boolean {
  const cause = passedOn.get(event) ?? event;
  return menu.picks.admit(level, row, cause, () => run(menu, level, row, cause));
}

/** For a click that `activate` has passed on to a row's content: the event that the person caused. */
export const passedOn = new WeakMap<Event, Event>();
