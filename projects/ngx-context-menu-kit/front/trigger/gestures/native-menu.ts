import { targetOf } from '../../dom/listen';
import { isTextField } from '../../dom/tree';
import type { Match } from '../trigger';

/** Pixels. Nobody sees a box that is no wider or taller than this. */
const SLIVER = 3;

/** Whether a trigger leaves this event to the browser, and keeps it from the triggers outside it. */
export function isNative(event: Event, { trigger, settings, node }: Match, isLongPress: boolean): boolean {
  const { nativeKey, nativeIn } = settings;
  // In a text field a long press is how one selects and pastes.
  if (isLongPress && isTextField(targetOf(event))) return true;
  if (nativeKey && event.type === 'contextmenu' && (event as MouseEvent)[`${nativeKey}Key`]) return true;

  const path = event.composedPath() as Element[];
  if (nativeIn === undefined) return isInTextBox(path.slice(0, path.indexOf(node as Element)), node);
  const inTrigger = path.slice(0, path.indexOf(trigger.element as Element) + 1);
  return nativeIn !== '' && inTrigger.some((element) => element.matches?.(nativeIn));
}

/** Whether a path inside a trigger starts where a person needs the browser's Paste and spelling. */
function isInTextBox(path: Element[], trigger: Node): boolean {
  const editable = path.filter((element) => element.matches?.(':read-write'));
  const box = editable.at(-1);
  if (!box || editable[0] !== path[0]) return false;
  // Such a trigger is the box itself, or a part of its text.
  if ((trigger as HTMLElement).isContentEditable) return false;
  // Terminals and code editors draw their own text. They take keys in a hidden box, or in one without spelling.
  if (box.matches('[contenteditable][spellcheck=false]')) return false;
  const hasClearText = getComputedStyle(box).color === 'rgba(0, 0, 0, 0)';
  return !hasClearText && !path.slice(path.indexOf(box)).some(hidesContent);
}

function hidesContent(element: Element): boolean {
  const rect = element.getClientRects?.()[0];
  if (!rect) return false;
  const { opacity, overflow } = getComputedStyle(element);
  return opacity === '0' || (overflow !== 'visible' && Math.min(rect.width, rect.height) <= SLIVER);
}
