import {
  createWatch,
  producerAccessed,
  producerUpdateValueVersion,
  type ReactiveNode,
  SIGNAL,
} from '@angular/core/primitives/signals';

// This is the only file that uses Angular's signal primitives. An `effect()` would run only at the next check of the
// app, and would have to call the function again in order to go on listening.

/** Follows the signals that one call has read. */
export interface SignalTracker {
  /** Tells whether any of them has changed since the call, or since this was last asked. */
  poll(): boolean;
  stop(): void;
}

/**
 * Runs `call` once, now, as an effect would: it may write signals. What it writes itself does not count as a change.
 * `onNotice` is called as soon as a signal that it read may have changed, and must not read any signal.
 */
export function trackSignals(call: () => void, onNotice: () => void): SignalTracker {
  const signals = new Set<ReactiveNode>();
  let isCalling = true;
  let hasNotice = false;
  let hasChanged = false;

  const keepListening = (): void => {
    hasChanged = true;
    for (const signal of signals) {
      producerUpdateValueVersion(signal);
      producerAccessed(signal);
    }
  };
  const notice = (): void => {
    hasNotice = true;
    if (!isCalling) onNotice();
  };
  const watch = createWatch(() => (isCalling ? call() : keepListening()), notice, true);
  watch[SIGNAL].consumerOnSignalRead = (signal) => signals.add(signal as ReactiveNode);

  const poll = (): boolean => {
    if (!hasNotice) return false;
    hasNotice = false;
    hasChanged = false;
    watch.run();
    return hasChanged;
  };

  watch.run();
  isCalling = false;
  poll();
  return { poll, stop: watch.destroy };
}
