import type { Subscription } from 'rxjs';
import { hasMoved, isFromTouch, type Point, pointerPosition, pointOf } from '../dom/input';
import { listen } from '../dom/listen';
import type { MenuHandle } from './menu-handle';

/**
 * What is left of the gesture that opened the menu. After a right press comes its release, after Ctrl+click
 * Safari sends a click, and a lifted finger sends mouse events and a click. Android may add a late contextmenu.
 * None of it may reach the menu or the page. A fresh press ends the gesture; no timer does, so an instant pick works.
 */
export class OpeningGesture {
  private isOver = false;
  private readonly start?: Point;
  private readonly isTouch: boolean;
  /** Whether the menu opened while a button or finger was still down. */
  private readonly isPress: boolean;

  constructor(private readonly menu: MenuHandle) {
    const { event } = menu.request;
    this.start = pointerPosition(event);
    this.isTouch = isFromTouch(event);
    this.isPress =
      !!this.start && /^(contextmenu|(mouse|pointer)down|touch(start|end))$/.test(event?.type ?? '');
  }

  /** Whether this release ends a drag from the opening press, as opposed to a slip. */
  endsDrag(release: PointerEvent): boolean {
    return !this.isOver && this.isPress && !this.isTouch && hasMoved(this.start as Point, pointOf(release));
  }

  watch(lifetime: Subscription): void {
    const { document, chain, request } = this.menu;
    const on = (type: string, handler: (event: MouseEvent) => void): void =>
      lifetime.add(listen<MouseEvent>(document.defaultView, type, (event) => this.isOver || handler(event)));
    const swallow = (event: Event): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    const openedBy = request.event?.type;

    on('pointerdown', () => (this.isOver = true));
    on('mousedown', (event) => {
      if (this.isPress && (this.isTouch || openedBy === 'pointerdown')) swallow(event);
      else this.isOver = true;
    });
    // A click with no count comes from a key, a screen reader or code, and has no press before it.
    for (const type of ['click', 'auxclick'])
      on(type, (event) => event.detail && (this.isPress || chain.levelAt(event)) && swallow(event));
    // A menu button's second click, made on the same spot, lands on the menu's corner and not on the button.
    const onSecondClick = (event: MouseEvent): void => {
      if (!event.detail || !chain.levelAt(event) || hasMoved(this.start as Point, pointOf(event))) return;
      swallow(event);
      this.menu.close('outside', event);
    };
    if (request.gesture === 'click' && this.start)
      lifetime.add(listen(document.defaultView, 'click', onSecondClick));
    if (!this.isPress) return;
    if (openedBy !== 'contextmenu') on('contextmenu', swallow);
    on('touchend', (event) => event.cancelable && event.preventDefault());
  }
}
