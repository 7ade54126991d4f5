import { distance, isFromTouch, listen, pointOf } from 'ngx-context-menu-kit/private/front';
import { Subscription } from 'rxjs';

/** Two steps within this many milliseconds and pixels are one gesture: a double tap, or a slip. */
export const SOON = 400;
export const NEAR = 30;
/** Pixels that a mouse moves when the hand on it is still. */
export const TREMOR = 4;
/** Milliseconds in which even a slow double click is over. */
const DOUBLE_CLICK = 1000;

/** Keeps an event from the browser and from every later listener. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps from the page what is left of a press that has closed the menu, so that it does not also close a layer beneath. */
export function swallowRestOfPress(event: UIEvent): void {
  if (!event.isTrusted) return;
  const press = new Subscription();
  // The click comes in the task of the release. A cancelled touchend has none.
  const endSoon = (): void => {
    setTimeout(() => press.unsubscribe());
  };
  press.add(listen(event.view, 'pointerup pointercancel', endSoon));
  press.add(listen(event.view, 'mousedown pointerup mouseup touchend click auxclick', swallow));
  if (event.type === 'pointerup') endSoon();
}

/** Keeps from the page the second half of a double click whose first half has closed the menu. */
export function swallowSecondClick(first: MouseEvent): void {
  if (!first.isTrusted || !first.detail) return;
  const timer = setTimeout(() => rest.unsubscribe(), DOUBLE_CLICK);
  const rest = new Subscription(() => clearTimeout(timer));
  let isTouch = false;
  const startsAnotherGesture = (event: MouseEvent): boolean => {
    // Only a mouse's events count their clicks. Its pointer events, which come first, do not.
    if (event.type === 'mousedown') return !isTouch && event.detail < 2;
    if (event.type !== 'pointerdown') return false;
    const isFar = distance(pointOf(first), pointOf(event)) > (isTouch ? NEAR : TREMOR);
    const isLate = isTouch && event.timeStamp - first.timeStamp > SOON;
    return !!event.button || isFar || isLate;
  };
  const onEvent = (event: MouseEvent): void => {
    const { type, detail } = event;
    if (type === 'pointerdown') isTouch = isFromTouch(event);
    if (startsAnotherGesture(event)) rest.unsubscribe();
    else if (type.startsWith('pointer')) event.stopImmediatePropagation();
    else if (event.isTrusted && detail > (isTouch ? 0 : 1)) swallow(event);
  };
  rest.add(listen(first.view, 'pointerdown pointerup mousedown mouseup click dblclick', onEvent));
}
