export interface Point {
  x: number;
  y: number;
}

/** How far a pointer may move, in pixels, and still count as held in place. */
const SLIP = 10;

export function hasMoved(from: Point, to: Point): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > SLIP;
}

export function pointOf({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
  return { x: clientX, y: clientY };
}

/** Where an event happened, if a pointer caused it. The event may be stale or hand-made. */
export function pointerPosition(event: Event | undefined): Point | undefined {
  if (!event || isFromKeyboard(event)) return undefined;
  const at = (event as TouchEvent).changedTouches?.[0] ?? (event as TouchEvent).touches?.[0] ?? event;
  return at.clientX || at.clientY ? { x: at.clientX ?? 0, y: at.clientY ?? 0 } : undefined;
}

export function isFromTouch(event: Event | undefined): boolean {
  return !!event && ((event as PointerEvent).pointerType === 'touch' || 'touches' in event);
}

/** Browsers make up coordinates for the click and the contextmenu event that a key causes. */
export function isFromKeyboard(event: Event | undefined): boolean {
  if (!event) return false;
  const { type, isTrusted, detail, button, ctrlKey, pointerType, clientX } = event as PointerEvent;
  if (type === 'click') return detail === 0 && (isTrusted || !clientX);
  // On macOS, Ctrl+click is a right-click with the left button.
  if (type === 'contextmenu') return isTrusted && button !== 2 && !ctrlKey && !/touch|pen/.test(pointerType);
  return 'key' in event;
}
