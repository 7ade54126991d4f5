import { opensWhenRun } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import type { Level } from '../levels/level';
import { innerControl } from './inner-control';
import type { MenuHandle } from './menu-handle';

/** For a click that `activate` has passed on to a row's content: the event that the person caused. */
export const passedOn = new WeakMap<Event, Event>();

/** Runs a row, or else opens its submenu. `enter` moves the highlight into that submenu, as a key does. */
export function activate(menu: MenuHandle, level: Level, row: Row, event: Event, enter: boolean): void {
  // A click has been admitted on its way in.
  const isAdmitted = /click/.test(event.type);
  if (row.runs) run(menu, level, row, event, { enter, isAdmitted });
  else menu.chain.enterSubmenu(level, row, event, enter);
}

/** Whether a row may run now. One that must wait for an answer is activated again once that has come. */
export function admit(menu: MenuHandle, level: Level, row: Row, event: Event): boolean {
  const cause = passedOn.get(event) ?? event;
  const retry = (): void => run(menu, level, row, cause, { enter: false, isAdmitted: false });
  return menu.picks.admit(level, row, cause, retry);
}

function run(
  menu: MenuHandle,
  level: Level,
  row: Row,
  event: Event,
  { enter, isAdmitted }: { enter: boolean; isAdmitted: boolean },
): void {
  const target = elementToClick(level, row);
  const needsClick = !!target && !(isAdmitted && event.composedPath().includes(target));
  if (needsClick) return passOn(event, target, row);
  if (!isAdmitted && !admit(menu, level, row, event)) return;
  menu.picks.run(level, row, event);
  if (opensWhenRun(row.item) && !menu.lifetime.closed) menu.chain.enterSubmenu(level, row, event, enter);
}

/** Only a click follows a link or works a control, so a row that has either must be clicked there. */
function elementToClick({ panel }: Level, row: Row): Element | null | undefined {
  const body = panel.slotOf(row)?.body;
  if (!body) return undefined;
  return row.state.href ? body : innerControl(row, body);
}

/** Clicks a row's link or control in place of an event. The level's listener for clicks then runs the row. */
function passOn(event: Event, target: Element, row: Row): void {
  const { ctrlKey, metaKey, shiftKey } = event as KeyboardEvent;
  const click = new MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey, metaKey, shiftKey });
  if (!row.state.href) passedOn.set(click, event);
  event.preventDefault();
  target.dispatchEvent(click);
}
