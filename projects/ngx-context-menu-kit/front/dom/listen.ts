/**
 * Listens to one type of event, or to several with spaces between them, and gives the function that stops that.
 * It captures by default, so the page cannot hide an event.
 */
export function listen<E extends Event = Event>(
  target: EventTarget | null | undefined,
  types: string,
  handler: (event: E) => void,
  capture = true,
): () => void {
  const forEach = (method: 'addEventListener' | 'removeEventListener'): void =>
    types.split(' ').forEach((type) => target?.[method](type, handler as EventListener, capture));
  forEach('addEventListener');
  return () => forEach('removeEventListener');
}

/** Keeps an event from both the page and the browser. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The real target, which `event.target` hides when it is in a shadow root. */
export function targetOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}

export function passesThrough(event: Event, node: EventTarget | undefined): boolean {
  return !!node && event.composedPath().includes(node);
}
