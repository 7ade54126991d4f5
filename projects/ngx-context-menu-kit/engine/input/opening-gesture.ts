import {
  ancestry,
  distance,
  hasMoved,
  isElement,
  isFromTouch,
  type Point,
  pointOf,
} from 'ngx-context-menu-kit/private/front';
import { hitOf, isFromPen, pointerPosition } from '../dom/event-source';
import { closesOn } from './dismissal/closes-on';
import type { MenuHandle } from './menu-handle';
import { NEAR, SOON, swallow } from './rest-of-press';

/** The events that come while a button or a finger is down. */
const PRESSES = ['contextmenu', 'mousedown', 'pointerdown', 'touchstart', 'touchend'];

/**
 * What is left of the gesture that opened the menu. After a right press comes its release, after Ctrl+click
 * Safari sends a click, and a lifted finger sends mouse events and a click. Android may add a late contextmenu.
 * None of it may reach the menu or the page. A fresh press ends the gesture; no timer does, so an instant pick works.
 */
export class OpeningGesture {
  #isOver = false;
  /** Whether the app follows this press itself, as it does to pan. */
  #isAppsDrag = false;
  /** Where and when the mouse's button went down, if that opened the menu. */
  #mousePress?: { at: Point; time: number };
  readonly #menu: MenuHandle;

  constructor(menu: MenuHandle) {
    this.#menu = menu;
    const { event: opening, gesture } = menu.request;
    const start = pointerPosition(opening);
    this.#on('pointerdown', () => this.#end());
    if (opening && start && PRESSES.includes(opening.type)) this.#followPress(opening, start);
    else this.#followOther();
    // A sheet is not at the button, though one of its rows may lie there.
    if (gesture?.isButton && start && menu.settings.sheet !== true) closeOnSecondClick(menu, start);
  }

  /** Whether this release of the opening press runs the item under it. */
  picksAt(release: PointerEvent): boolean {
    const { dragToPick = !this.#isAppsDrag } = this.#menu.settings;
    return dragToPick && this.#endsDrag(release);
  }

  /** A release that is both soon and near is a slip. */
  #endsDrag(release: PointerEvent): boolean {
    if (this.#isOver || !this.#mousePress) return false;
    const { at, time } = this.#mousePress;
    const isSoon = release.timeStamp - time < SOON;
    return isSoon ? distance(at, pointOf(release)) > NEAR : hasMoved(at, pointOf(release));
  }

  #followPress(opening: Event, start: Point): void {
    const isMouse = !isFromTouch(opening) && !isFromPen(opening);
    const awaitsMouseDown = !isMouse || opening.type === 'pointerdown';
    this.#on('mousedown', awaitsMouseDown ? swallow : () => this.#end());
    // A click with no count comes from a key, a screen reader or code, and has no press before it.
    this.#on('click auxclick', (event) => {
      if (event.detail) swallow(event);
    });
    if (!isMouse || opening.type !== 'contextmenu') this.#on('contextmenu', swallow);
    this.#on('touchend', (event) => {
      if (event.cancelable) event.preventDefault();
    });
    // A finger or a pen slides as it lifts, so only a mouse drags to an item.
    if (!isMouse) return;

    this.#mousePress = { at: start, time: opening.timeStamp };
    this.#isAppsDrag = isOnAppsSurface(opening);
    this.#on('gotpointercapture lostpointercapture', () => {
      this.#isAppsDrag = true;
    });
    this.#closeOnReleaseOutside();
  }

  #followOther(): void {
    this.#on('mousedown', () => this.#end());
    this.#on('click auxclick', (event) => {
      if (event.detail && this.#menu.chain.levelAt(event)) swallow(event);
    });
  }

  /** A person who has dragged over the items and lets go elsewhere wants none of them. */
  #closeOnReleaseOutside(): void {
    const menu = this.#menu;
    let wasOnRow = false;
    this.#on('pointermove', (event) => {
      wasOnRow ||= !!menu.chain.levelAt(event)?.cursor.slotAt(event);
    });
    this.#on('pointerup', (event) => {
      if (!wasOnRow || menu.chain.levelAt(event) || !this.#endsDrag(event) || !closesOn(menu, 'outside'))
        return;
      // After the click of this release, which is still to be kept from a dialog beneath.
      const timer = setTimeout(() => menu.close('outside', event));
      menu.lifetime.add(() => clearTimeout(timer));
    });
  }

  #on(types: string, handler: (event: PointerEvent) => void): void {
    this.#menu.on<PointerEvent>(types, (event) => {
      if (!this.#isOver) handler(event);
    });
  }

  #end(): void {
    this.#isOver = true;
  }
}

/** Whether a press is on a canvas, or has been captured. */
function isOnAppsSurface(press: Event): boolean {
  const { pointerId } = press as Partial<PointerEvent>;
  const hasCapture = (element: Element): boolean =>
    pointerId !== undefined && element.hasPointerCapture?.(pointerId);
  const elements = ancestry(hitOf(press) as Node | undefined).filter(isElement);
  return elements.some((element) => element.localName === 'canvas' || hasCapture(element));
}

/** A menu button's second click, made on the same spot, lands on the menu's corner and not on the button. */
function closeOnSecondClick(menu: MenuHandle, start: Point): void {
  menu.on<MouseEvent>('click', (event) => {
    if (!event.detail || !menu.chain.levelAt(event) || hasMoved(start, pointOf(event))) return;
    swallow(event);
    menu.close('outside', event);
  });
}
