/** Adds a listener and gives the function that removes it. It captures by default, so the page cannot hide an event. */
export function listen<E extends Event = Event>(
  target: EventTarget | null | undefined,
  type: string,
  handler: (event: E) => void,
  capture = true,
): () => void {
  target?.addEventListener(type, handler as EventListener, capture);
  return () => target?.removeEventListener(type, handler as EventListener, capture);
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
