import { consume } from 'ngx-context-menu-kit/private/front';
import { isApple } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { innermostHit, isSentToRoot } from '../dom/hit';
import type { Level } from '../levels/level';
import { USABLE_CONTROL } from '../panel/controls';
import { listenOnLevel } from './level-events';
import type { MenuHandle } from './menu-handle';
import type { PickGuard } from './pick-guard';
import { swallowRestOfPress, swallowSecondClick } from './rest-of-press';

/** Sends a level the clicks that a person makes on it and that the browser does not deliver. */
export function restoreLostClicks(menu: MenuHandle, level: Level, guard: PickGuard): void {
  const on = listenOnLevel(menu, level);

  // During a view transition, the browser sends the click to `<html>`.
  on('click', (event, row) => {
    if (!isSentToRoot(event)) return;
    consume(event);
    if (!row || !guard.isPressOn(row)) return;
    const target = innermostHit(event, level.panel.list);
    if (!row.isAction) target.closest<HTMLElement>(USABLE_CONTROL)?.focus();
    click(target, event);
    if (menu.lifetime.closed) swallowSecondClick(event);
  });

  // A Mac sends no click while Ctrl is still held from the Ctrl+click that opened the menu.
  let pressedWithCtrl: Row | undefined;
  on('pointerdown contextmenu', (event, row) => {
    pressedWithCtrl = isCtrlClick(event) ? row : undefined;
  });
  on('pointerup', (event, row) => {
    if (!row?.isAction || row !== pressedWithCtrl || !guard.isPressOn(row)) return;
    click(innermostHit(event, level.panel.list), event);
    // Safari sends a click of its own too.
    swallowRestOfPress(event);
  });
}

/** Firefox reports the right button for it, and the others the left. */
function isCtrlClick({ type, ctrlKey, button }: MouseEvent): boolean {
  return type === 'contextmenu' && ctrlKey && (button === 0 || isApple());
}

function click(
  target: Element,
  { view, detail, clientX, clientY, altKey, ctrlKey, metaKey, shiftKey }: MouseEvent,
): void {
  const keys = { altKey, metaKey, shiftKey, ctrlKey: ctrlKey && !isApple() };
  const init = {
    bubbles: true,
    cancelable: true,
    composed: true,
    view,
    detail: detail || 1,
    clientX,
    clientY,
  };
  target.dispatchEvent(new MouseEvent('click', { ...init, ...keys }));
}
