import { computed, signal } from '@angular/core';
import { isLater } from 'ngx-context-menu-kit/front';

export interface Asked {
  /** What the function gave. */
  result: unknown;
  /** The same, to be waited for. */
  follow(): unknown;
  /** Whether a signal that the function read has changed since. */
  isOutdated(): boolean;
}

/**
 * Calls one of the app's functions, and notes the signals that it reads. Only `computed()` can do that at once, and
 * it forbids writing a signal, as a spinner does. A function that Angular stops for that is called again outside it.
 */
export function askTracked(ask: () => unknown): Asked {
  let outcome: { result?: unknown; error?: unknown } | undefined;
  let isTracked = true;
  const hasChanged = computed(() => {
    if (outcome) return true;
    try {
      outcome = { result: ask() };
    } catch (error) {
      outcome = { error };
    }
    return false;
  });
  const askAgain = (error: unknown): unknown => {
    if (!isAngularError(error)) throw error;
    const result = ask();
    // What it writes itself would outdate every answer.
    isTracked = !hasChanged();
    return result;
  };

  hasChanged();
  const result = outcome && 'error' in outcome ? askAgain(outcome.error) : outcome?.result;
  const follow = (): unknown =>
    isLater(result) && 'then' in result ? Promise.resolve(result).catch(askAgain) : result;
  return { result, follow, isOutdated: () => isTracked && hasChanged() };
}

/** Its class is not public, so it is told from a sample. */
function isAngularError(error: unknown): boolean {
  try {
    return computed(() => signal(0).set(1) as never)();
  } catch (sample) {
    return (error as Error | undefined)?.constructor === (sample as Error).constructor;
  }
}
