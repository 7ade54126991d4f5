import { targetOf } from '../../dom/listen';
import { isTextField } from '../../dom/tree';
import type { Match } from '../trigger';

/** Whether a trigger leaves this event to the browser, and keeps it from the triggers outside it. */
export function isNative(event: Event, { trigger, settings }: Match, isLongPress: boolean): boolean {
  const { nativeKey, nativeIn } = settings;
  const path = event.composedPath() as Element[];
  const inside = path.slice(0, path.indexOf(trigger.element as Element) + 1);
  return !!(
    // In a text field a long press is how one selects and pastes.
    (isLongPress && isTextField(targetOf(event))) ||
    (nativeIn && inside.some((node) => node.matches?.(nativeIn))) ||
    (nativeKey && event.type === 'contextmenu' && (event as MouseEvent)[`${nativeKey}Key`])
  );
}
