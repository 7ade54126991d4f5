const causes = new WeakMap<Event, Event>();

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
  return !target.dispatchEvent(event);
}

/** The key or press behind an event from `sendContextMenu`. Any other event is its own cause. */
export function causeOf(event: Event): Event {
  return causes.get(event) ?? event;
}
