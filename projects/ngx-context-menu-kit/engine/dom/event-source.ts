import { causeOf, type Point } from 'ngx-context-menu-kit/private/front';
import { frameOffset } from './measure';

/** Where in the app's viewport an event happened, if a pointer caused it. The event may be stale or hand-made. */
export function pointerPosition(event: Event | undefined): Point | undefined {
  if (!event || isFromKeyboard(event)) return undefined;
  const { changedTouches, touches, target } = event as TouchEvent;
  const { clientX = 0, clientY = 0 } = changedTouches?.[0] ?? touches?.[0] ?? event;
  const { x, y } = frameOffset(target as Node | null);
  return clientX || clientY ? { x: clientX + x, y: clientY + y } : undefined;
}

/** Browsers make up coordinates for the click and the contextmenu event that a key causes. */
export function isFromKeyboard(event: Event | undefined): boolean {
  if (!event) return false;
  const cause = causeOf(event);
  const { type, isTrusted, detail, button, ctrlKey, pointerType, clientX } = cause as PointerEvent;
  if (type === 'click') return detail === 0 && (isTrusted || !clientX);
  // On macOS, Ctrl+click is a right-click with the left button.
  if (type === 'contextmenu') return isTrusted && button !== 2 && !ctrlKey && !/touch|pen/.test(pointerType);
  return 'key' in cause;
}

export function isFromPen(event: Event): boolean {
  return (event as PointerEvent).pointerType === 'pen';
}

/** What an event hit, also in a shadow root for as long as the event lasts. */
export function hitOf(event: Event | undefined): EventTarget | null | undefined {
  try {
    return event?.composedPath()[0] ?? event?.target;
  } catch {
    // A hand-made event lacks the method, and one that Angular replays after hydration refuses it.
    return event?.target;
  }
}
