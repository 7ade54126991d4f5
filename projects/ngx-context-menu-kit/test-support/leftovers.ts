/** Counts the listeners, observers and nodes that exist, from now until `jest.restoreAllMocks()`. */
export function trackLeftovers() {
  let listeners: { target: EventTarget; type: string; handler: unknown; capture: boolean }[] = [];
  const observers = new Set<MutationObserver>();

  const forget = (target, type, handler, options) => {
    const capture = !!(options?.capture ?? options === true);
    listeners = listeners.filter(
      (other) =>
        other.target !== target ||
        other.type !== type ||
        other.handler !== handler ||
        other.capture !== capture,
    );
    return { target, type, handler, capture };
  };
  watch(EventTarget.prototype, 'addEventListener', (...call) => {
    const listener = forget(...(call as Parameters<typeof forget>));
    listeners.push(listener);
  });
  watch(EventTarget.prototype, 'removeEventListener', forget);
  watch(MutationObserver.prototype, 'observe', (observer) => observers.add(observer));
  watch(MutationObserver.prototype, 'disconnect', (observer) => observers.delete(observer));

  return () => ({
    // Those of a node that has left the page go with it.
    listeners: listeners.filter(({ target }) => (target as Node).isConnected ?? true).map(({ type }) => type),
    observers: observers.size,
    nodes: [...document.body.querySelectorAll('*')].map(
      ({ localName, className }) => `${localName} ${className}`,
    ),
  });
}

function watch(prototype, method: string, onCall: (self, ...args) => unknown) {
  const original = prototype[method];
  jest.spyOn(prototype, method).mockImplementation(function (this: unknown, ...args) {
    onCall(this ?? window, ...args);
    return original.apply(this, args);
  });
}
