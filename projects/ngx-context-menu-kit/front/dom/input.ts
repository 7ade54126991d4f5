export interface Point {
  x: number;
  y: number;
}

/** How far a pointer may move, in pixels, and still count as held in place. */
const SLIP = 10;

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function hasMoved(from: Point, to: Point): boolean {
  return distance(from, to) > SLIP;
}

export function pointOf({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
  return { x: clientX, y: clientY };
}

export function isFromTouch(event: Event | undefined): boolean {
  return !!event && ((event as PointerEvent).pointerType === 'touch' || 'touches' in event);
}

/** The Menu key or Shift+F10. */
export function isMenuKey(event: Event): boolean {
  const { key, shiftKey } = event as KeyboardEvent;
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}

/** The `keyCode` of a key that an input method has seen. */
const PROCESSED = 229;

/**
 * Safari ends a composition before the key that ends it, and marks that key as processed. So does a Mac with a dead
 * key, such as Option+E, before any composition has begun.
 */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || (event.keyCode === PROCESSED && event.key !== 'Dead');
}
