/** Milliseconds in which the platform's own event for a key or a press comes, if it sends one. */
const ECHO_TIME = 1000;

const causes = new WeakMap<Event, Event>();
let lastSent: { at: number; isPrevented: boolean } | undefined;

/**
 * Sends the `contextmenu` event that a key or a long press stands for, since not every platform does, so that every
 * gesture reaches the same handlers. Tells whether the browser's own menu should stay away.
 */
export function sendContextMenu(cause: Event, target: Element): boolean {
  const { left, bottom } = target.getBoundingClientRect();
  const { clientX = left, clientY = bottom, screenX, screenY, pointerType, view } = cause as PointerEvent;
  const init = {
    bubbles: true,
    cancelable: true,
    composed: true,
    clientX,
    clientY,
    screenX,
    screenY,
    pointerType,
  };
  const event = new (globalThis.PointerEvent ?? MouseEvent)('contextmenu', { ...init, view });
  causes.set(event, cause);
  const isPrevented = !target.dispatchEvent(event);
  lastSent = { at: event.timeStamp, isPrevented };
  return isPrevented;
}

/** The key or press behind an event from `sendContextMenu`. Any other event is its own cause. */
export function causeOf(event: Event): Event {
  return causes.get(event) ?? event;
}

/** Keeps from the page the platform's event for a key or press that has had ours, and gives it the same fate. */
export function absorbEcho(event: MouseEvent): boolean {
  if (!lastSent || !event.isTrusted || event.timeStamp - lastSent.at > ECHO_TIME) return false;
  event.stopPropagation();
  if (lastSent.isPrevented) event.preventDefault();
  return true;
}

/** A new press or key is a new gesture. */
export function forgetSent(): void {
  lastSent = undefined;
}
