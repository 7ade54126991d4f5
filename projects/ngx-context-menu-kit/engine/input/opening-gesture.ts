import { distance, hasMoved, isFromTouch, pointOf } from 'ngx-context-menu-kit/front';
import { pointerPosition } from '../dom/event-source';
import type { MenuHandle } from './menu-handle';
import { NEAR, SOON, swallow } from './rest-of-press';

/** Whether a release ends a drag from the opening press. One that is both soon and near is a slip. */
export type EndsDrag = (release: PointerEvent) => boolean;

/**
 * What is left of the gesture that opened the menu. After a right press comes its release, after Ctrl+click
 * Safari sends a click, and a lifted finger sends mouse events and a click. Android may add a late contextmenu.
 * None of it may reach the menu or the page. A fresh press ends the gesture; no timer does, so an instant pick works.
 */
export function watchOpeningGesture(menu: MenuHandle): EndsDrag {
  const { chain } = menu;
  const { event: opening, gesture } = menu.request;
  const start = pointerPosition(opening);
  const isTouch = isFromTouch(opening);
  const openedBy = opening?.type ?? '';
  /** Whether the menu opened while a button or finger was still down. */
  const isPress = !!start && /^(contextmenu|(mouse|pointer)down|touch(start|end))$/.test(openedBy);
  let isOver = false;
  const on = (types: string, handler: (event: MouseEvent) => void): void =>
    menu.on<MouseEvent>(types, (event) => isOver || handler(event));

  on('pointerdown', () => (isOver = true));
  on('mousedown', (event) => {
    if (isPress && (isTouch || openedBy === 'pointerdown')) swallow(event);
    else isOver = true;
  });
  // A click with no count comes from a key, a screen reader or code, and has no press before it.
  on('click auxclick', (event) => event.detail && (isPress || chain.levelAt(event)) && swallow(event));
  // A menu button's second click, made on the same spot, lands on the menu's corner and not on the button.
  // A sheet is not at the button, though one of its rows may lie there.
  if (gesture?.isButton && start && menu.settings.sheet !== true) {
    menu.on<MouseEvent>('click', (event) => {
      if (!event.detail || !chain.levelAt(event) || hasMoved(start, pointOf(event))) return;
      swallow(event);
      menu.close('outside', event);
    });
  }
  if (isPress) {
    if (openedBy !== 'contextmenu' || isTouch) on('contextmenu', swallow);
    on('touchend', (event) => event.cancelable && event.preventDefault());
  }

  return (release) => {
    if (menu.settings.dragToPick === false || isOver || !isPress || isTouch) return false;
    const isSoon = release.timeStamp - (opening as Event).timeStamp < SOON;
    return isSoon ? distance(start, pointOf(release)) > NEAR : hasMoved(start, pointOf(release));
  };
}
