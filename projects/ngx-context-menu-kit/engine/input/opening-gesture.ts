import { distance, hasMoved, isFromTouch, type Point, pointOf } from 'ngx-context-menu-kit/front';
import { pointerPosition } from '../dom/event-source';
import type { MenuHandle } from './menu-handle';
import { NEAR, SOON, swallow } from './rest-of-press';

/**
 * What is left of the gesture that opened the menu. After a right press comes its release, after Ctrl+click
 * Safari sends a click, and a lifted finger sends mouse events and a click. Android may add a late contextmenu.
 * None of it may reach the menu or the page. A fresh press ends the gesture; no timer does, so an instant pick works.
 */
export class OpeningGesture {
  #isOver = false;
  readonly #start?: Point;
  readonly #isTouch: boolean;
  /** Whether the menu opened while a button or finger was still down. */
  readonly #isPress: boolean;
  readonly #menu: MenuHandle;

  constructor(menu: MenuHandle) {
    this.#menu = menu;
    const { event } = menu.request;
    this.#start = pointerPosition(event);
    this.#isTouch = isFromTouch(event);
    this.#isPress =
      !!this.#start && /^(contextmenu|(mouse|pointer)down|touch(start|end))$/.test(event?.type ?? '');
  }

  /** Whether this release ends a drag from the opening press. One that is both soon and near is a slip. */
  endsDrag(release: PointerEvent): boolean {
    const { settings, request } = this.#menu;
    if (settings.dragToPick === false || this.#isOver || !this.#isPress || this.#isTouch) return false;
    const [from, to] = [this.#start as Point, pointOf(release)];
    const isSoon = release.timeStamp - (request.event as Event).timeStamp < SOON;
    return isSoon ? distance(from, to) > NEAR : hasMoved(from, to);
  }

  watch(): void {
    const menu = this.#menu;
    const { chain, request } = menu;
    const on = (types: string, handler: (event: MouseEvent) => void): void =>
      menu.on<MouseEvent>(types, (event) => this.#isOver || handler(event));
    const openedBy = request.event?.type;

    on('pointerdown', () => (this.#isOver = true));
    on('mousedown', (event) => {
      if (this.#isPress && (this.#isTouch || openedBy === 'pointerdown')) swallow(event);
      else this.#isOver = true;
    });
    // A click with no count comes from a key, a screen reader or code, and has no press before it.
    on(
      'click auxclick',
      (event) => event.detail && (this.#isPress || chain.levelAt(event)) && swallow(event),
    );
    // A menu button's second click, made on the same spot, lands on the menu's corner and not on the button.
    const onSecondClick = (event: MouseEvent): void => {
      if (!event.detail || !chain.levelAt(event) || hasMoved(this.#start as Point, pointOf(event))) return;
      swallow(event);
      menu.close('outside', event);
    };
    // A sheet is not at the button, though one of its rows may lie there.
    if (request.gesture?.isButton && this.#start && menu.settings.sheet !== true)
      menu.on('click', onSecondClick);
    if (!this.#isPress) return;
    if (openedBy !== 'contextmenu' || this.#isTouch) on('contextmenu', swallow);
    on('touchend', (event) => event.cancelable && event.preventDefault());
  }
}
