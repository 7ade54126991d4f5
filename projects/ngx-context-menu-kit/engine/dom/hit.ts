import { targetOf } from 'ngx-context-menu-kit/private/front';
import { pointerPosition } from './event-source';
import { boxOf, contains } from './measure';

/** During a view transition the browser sends every event of a pointer to `<html>`, whatever the person points at. */
export function isSentToRoot(event: Event): boolean {
  return event.isTrusted && targetOf(event) === document.documentElement;
}

/** Gives a test of whether an event is on an element: by its path or, where the browser has given it none, by its place. */
export function hitTest(event: Event): (element: Element) => boolean {
  if (isSentToRoot(event)) {
    const point = pointerPosition(event);
    return (element) => !!point && contains(boxOf(element), point);
  }
  const path = event.composedPath();
  return (element) => path.includes(element);
}

/** The innermost element of `outer` that an event is on. */
export function innermostHit(event: Event, outer: Element): Element {
  return [...outer.querySelectorAll('*')].filter(hitTest(event)).at(-1) ?? outer;
}
