import {
  ancestry,
  causeOf,
  type ContextMenuAnchor,
  type ContextMenuOptions,
  isElement,
  isFunction,
  isMenuKey,
  type ItemContext,
  type OpenRequest,
  validateAnchor,
} from 'ngx-context-menu-kit/front';
import { attempt, evaluate, FAILED } from 'ngx-context-menu-kit/items';
import { caretOf } from '../dom/caret';
import { isFromKeyboard, pointerPosition } from '../dom/event-source';
import { focusedElement } from '../dom/focus';
import { type Box, boxOf } from '../dom/measure';
import { clamp } from './placement';

const POINT = { width: 0, height: 0 };

/** Gives a function that measures the anchor of the root level. A pointer's or a caret's place moves with its element. */
export function anchorFor(
  option: ContextMenuOptions['anchor'],
  { event, gesture }: OpenRequest,
  context: ItemContext,
  target: Element | undefined,
): () => Box {
  const byKey = isFromKeyboard(event) && !gesture?.ownsPress ? target : undefined;
  const trigger = [context.trigger, focusedElement()].find(
    (element) => element?.isConnected && element !== document.body,
  );
  const start = target && boxOf(target);
  const pointer = pointerPosition(event);
  const spot = pointer ? { ...pointer, ...POINT } : byKey && caretFor(event as Event, byKey);
  const focused =
    byKey !== document.body &&
    byKey &&
    (byKey.ownerDocument.getElementById(byKey.getAttribute('aria-activedescendant') ?? '') ?? byKey);
  const element = focused || trigger || undefined;
  let last: Box | undefined;

  const resolve = (): ContextMenuAnchor | undefined => {
    const given = option;
    if (!isFunction(given)) return given as ContextMenuAnchor | undefined;
    const anchor = attempt(context, () => {
      const result = evaluate(given, context);
      validateAnchor(result);
      return result;
    });
    return anchor === FAILED ? (option = undefined) : (anchor as ContextMenuAnchor);
  };

  const measure = (): Box | undefined => {
    const anchor = resolve() ?? 'pointer';
    if (anchor === 'pointer' && spot) {
      const now = (target && drawnBox(target)) ?? start;
      return start && now ? { ...spot, x: spot.x + now.x - start.x, y: spot.y + now.y - start.y } : spot;
    }
    const at = anchor === 'trigger' ? trigger : anchor === 'pointer' ? element : anchor;
    if (!isElement(at)) {
      if (!at || !('getBoundingClientRect' in at)) return at ? { x: at.x, y: at.y, ...POINT } : undefined;
      // A range measures in its own frame, and has no box once its text has gone.
      const rect = at.getBoundingClientRect() as DOMRect;
      const holder = ancestry((at as Range).startContainer).find(isElement);
      if (holder && !rect.height) return last ?? drawnBox(holder);
      return boxOf(holder ?? document.documentElement, rect);
    }
    return drawnBox(at) ?? last ?? spot ?? (element && drawnBox(element)) ?? nearestBox(at);
  };

  return () => (last = measure() ?? { x: innerWidth / 2, y: innerHeight / 2, ...POINT });
}

/** The caret, for the keys that ask for a context menu. One that is scrolled out of view counts as at that edge. */
function caretFor(event: Event, element: Element): Box | undefined {
  const caret = (event.type === 'contextmenu' || isMenuKey(causeOf(event))) && caretOf(element);
  if (!caret) return undefined;
  const { x, y, width, height } = boxOf(element);
  return { ...caret, x: clamp(caret.x, x, x + width), y: clamp(caret.y, y, y + height - caret.height) };
}

/** A hidden element has no box. One with `display: contents` has that of its content. */
function drawnBox(element: Element): Box | undefined {
  const box = boxOf(element);
  if (box.x || box.y || box.width || box.height) return box;
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  const content = range.getBoundingClientRect?.();
  return content?.height ? boxOf(element, content) : undefined;
}

/** The middle of what holds a hidden element: the edge of a large box may be the viewport's. */
function nearestBox(element: Element): Box | undefined {
  const box = ancestry(element)
    .filter(isElement)
    .map(drawnBox)
    .find((box) => box?.height);
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2, ...POINT };
}
