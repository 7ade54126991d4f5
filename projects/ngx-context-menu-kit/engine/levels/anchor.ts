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
} from 'ngx-context-menu-kit/private/front';
import { attempt, evaluate, FAILED } from 'ngx-context-menu-kit/private/items';
import { caretOf } from '../dom/caret';
import { isFromKeyboard, pointerPosition } from '../dom/event-source';
import { focusedElement } from '../dom/focus';
import { type Box, boxOf } from '../dom/measure';
import { clamp } from './placement';

const POINT = { width: 0, height: 0 };

/** What the anchors `'pointer'` and `'trigger'` stand for, as found at the opening. */
interface Origin {
  /** The pointer or the caret. */
  spot?: Box;
  /** What `'pointer'` stands for with neither. */
  element?: Element;
  trigger?: Element;
}

/** Gives a function that measures the anchor of the root level. A pointer's or a caret's place moves with its element. */
export function anchorFor(
  option: ContextMenuOptions['anchor'],
  request: OpenRequest,
  context: ItemContext,
  target: Element | undefined,
): () => Box {
  const { spot, element, trigger } = originOf(request, context, target);
  const currentAnchor = readerOf(option, context);
  const start = target && boxOf(target);
  let last: Box | undefined;

  const carried = (spot: Box): Box => {
    const now = target && drawnBox(target);
    return start && now ? { ...spot, x: spot.x + now.x - start.x, y: spot.y + now.y - start.y } : spot;
  };
  const boxOrStandIn = (anchor: Element): Box | undefined =>
    drawnBox(anchor) ?? last ?? spot ?? (element && drawnBox(element)) ?? nearestBox(anchor);

  const measure = (): Box | undefined => {
    const anchor = currentAnchor() ?? 'pointer';
    if (anchor === 'pointer') return spot ? carried(spot) : element && boxOrStandIn(element);
    if (anchor === 'trigger') return trigger && boxOrStandIn(trigger);
    if (isElement(anchor)) return boxOrStandIn(anchor);
    if ('getBoundingClientRect' in anchor) return boxOfRange(anchor as Range, last);
    return { x: anchor.x, y: anchor.y, ...POINT };
  };

  return () => {
    last = measure() ?? { x: innerWidth / 2, y: innerHeight / 2, ...POINT };
    return last;
  };
}

function originOf(
  { event, gesture }: OpenRequest,
  context: ItemContext,
  target: Element | undefined,
): Origin {
  const trigger = [context.trigger, focusedElement()].find(isPartOfPage);
  const pointer = pointerPosition(event);
  if (pointer) return { spot: { ...pointer, ...POINT }, element: trigger, trigger };
  // A menu button opens at itself, whatever in it has focus.
  if (!event || !target || !isFromKeyboard(event) || gesture?.ownsPress) return { element: trigger, trigger };
  const element = target === document.body ? trigger : activeDescendantOf(target);
  return { spot: caretFor(event, target), element, trigger };
}

function isPartOfPage(element: Element | null | undefined): element is Element {
  return !!element?.isConnected && element !== document.body;
}

function activeDescendantOf(element: Element): Element {
  return element.ownerDocument.getElementById(element.getAttribute('aria-activedescendant') ?? '') ?? element;
}

/** Gives a function that reads the option. One that has thrown is reported once, and not called again. */
function readerOf(
  option: ContextMenuOptions['anchor'],
  context: ItemContext,
): () => ContextMenuAnchor | undefined {
  if (!isFunction(option)) return () => option as ContextMenuAnchor | undefined;
  let hasFailed = false;
  const read = (): ContextMenuAnchor | undefined => {
    const anchor = evaluate(option, context);
    validateAnchor(anchor);
    return anchor as ContextMenuAnchor | undefined;
  };
  return () => {
    const anchor = hasFailed ? FAILED : attempt(context, read);
    hasFailed = anchor === FAILED;
    return anchor === FAILED ? undefined : anchor;
  };
}

/** A range measures in its own frame, and has no box once its text has gone. */
function boxOfRange(range: Range, last: Box | undefined): Box | undefined {
  const rect = range.getBoundingClientRect();
  const holder = ancestry(range.startContainer).find(isElement);
  if (holder && !rect.height) return last ?? drawnBox(holder);
  return boxOf(holder ?? document.documentElement, rect);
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
