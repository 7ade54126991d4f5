import { consume, listen, targetOf } from 'ngx-context-menu-kit/private/front';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { boxOf } from '../dom/measure';
import type { Level } from '../levels/level';
import { activate, admit, passedOn } from './activate';
import { CHECK_BOX, hasAction } from './inner-control';
import type { MenuHandle } from './menu-handle';
import type { PickGuard } from './pick-guard';
import { swallowSecondClick } from './rest-of-press';

/** Clicks on the rows of a level. An item acts once for each, whatever its content, and never when disabled. */
export function watchClicks(menu: MenuHandle, level: Level, guard: PickGuard, onClick: () => void): void {
  const { element } = level.panel;
  const itemAt = (event: Event): Row | undefined => {
    const row = level.cursor.slotAt(event)?.row;
    return row?.isAction ? row : undefined;
  };

  const pick = (event: MouseEvent, row: Row): void => {
    onClick();
    const cause = passedOn.get(event);
    if (cause) return menu.picks.run(level, row, cause);
    menu.chain.highlight(level, row, event, true);
    if (row.item.split && row.hasChildren && isOnArrow(menu, level, event)) {
      event.preventDefault();
      menu.chain.enterSubmenu(level, row, event, false);
    } else if (targetOf(event).matches(CHECK_BOX) && row.runs) {
      menu.picks.run(level, row, event);
    } else {
      activate(menu, level, row, event, !event.detail);
    }
    if (menu.lifetime.closed) swallowSecondClick(event);
  };

  /** A disabled row still takes the highlight. */
  const refuse = (event: MouseEvent, row: Row): void => {
    consume(event);
    if (event.type === 'click' && !row.state.enabled && level.panel.slotOf(row))
      menu.chain.highlight(level, row, event, true);
  };

  /** Decides on a click before the row's content hears it. */
  const intercept = (event: MouseEvent): void => {
    const row = itemAt(event);
    if (!row || (event.type !== 'click' && row.state.enabled && !isLinkToTab(event, row))) return;
    const isMeant = guard.allowsClick(level, row, event);
    guard.endPress();
    const isAllowed = row.runs ? isMeant && admit(menu, level, row, event) : row.state.enabled;
    if (!isAllowed) return refuse(event, row);
    if (targetOf(event).matches(CHECK_BOX)) onCheckBoxClick(event, row);
    // A click that has been stopped will not come back up to the panel.
    if (event.cancelBubble && event.type === 'click') pick(event, row);
  };

  const onArrival = (event: MouseEvent): void => {
    const row = itemAt(event);
    if (event.type !== 'click' && !isLinkToTab(event, row)) return;
    // The overlay may be inside a dialog, whose own handlers would take this for a click on the dialog.
    event.stopPropagation();
    if (row) pick(event, row);
  };

  level.lifetime.add(listen(element, 'click auxclick', intercept));
  level.lifetime.add(listen(element, 'click auxclick', onArrival, false));
  // This outlasts the level, as the browser's own report comes after the click that closes it.
  listen(element, 'input change', (event) => {
    if (event.isTrusted && itemAt(event) && targetOf(event).matches(CHECK_BOX)) event.stopPropagation();
  });
}

/** Either the item's action or the check box's own handlers hear of a click, and never both. */
function onCheckBoxClick(click: MouseEvent, row: Row): void {
  if (hasAction(row)) return click.stopPropagation();
  // The browser tells of the change only after the click, when the menu may be gone.
  const box = targetOf(click);
  for (const type of ['input', 'change']) box.dispatchEvent(new Event(type, { bubbles: true }));
}

function isLinkToTab(event: MouseEvent, row: Row | undefined): boolean {
  return event.button === 1 && !!row?.state.href;
}

/** The arrow is drawn by CSS, so it is told by where the click is. A finger gets a wider one. */
function isOnArrow({ chain: { stage } }: MenuHandle, level: Level, event: MouseEvent): boolean {
  const body = level.cursor.slotAt(event)?.body as HTMLElement;
  const { x, width } = boxOf(body);
  const fromEnd = stage.surroundings.isRtl ? event.clientX - x : x + width - event.clientX;
  const arrow = Math.max(parseFloat(getComputedStyle(body).paddingInlineEnd), stage.isTouch ? 44 : 24);
  return event.detail > 0 && width > 0 && fromEnd < arrow;
}
