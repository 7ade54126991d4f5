import type { ContextMenuItem } from 'ngx-context-menu-kit/private/front';
import { holdRepeats } from './keys/hold-key';

// After a deletion an app often selects the next record, which the rest of the same gesture would take too.

/** The event that asks for a run. A handler may call `run()` without passing it on. */
function gestureOf(event: Event | undefined): Partial<MouseEvent & KeyboardEvent> | undefined {
  return (event ?? globalThis.event) as MouseEvent | undefined;
}

/** Whether a `destructive` item is asked to run by the second click of a double-click, or by a held key. */
export function isRepeat(item: ContextMenuItem, event: Event | undefined): boolean {
  const gesture = gestureOf(event);
  if (!item.destructive || !gesture) return false;
  return !!gesture.repeat || (gesture.type === 'click' && (gesture.detail ?? 0) > 1);
}

/** A held Enter clicks a button again and again, and those clicks do not say that they are repeats. */
export function preventRepeats(item: ContextMenuItem, event: Event | undefined): void {
  const gesture = gestureOf(event);
  const isClickByKey = gesture?.type === 'click' && gesture.isTrusted && gesture.detail === 0;
  if (item.destructive && isClickByKey) holdRepeats(gesture.view);
}
