import { isElement } from 'ngx-context-menu-kit/private/front';
import type { Level } from '../levels/level';

/** Over a level the wheel moves only what is in that level, and never the page or a map around it. */
export function keepWheel({ panel: { element }, lifetime }: Level): void {
  const onWheel = (event: WheelEvent): void => {
    // With Ctrl, the wheel is the browser's zoom.
    if (event.ctrlKey) return;
    event.stopPropagation();
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(element)).filter(isElement);
    if (!inside.some((inner) => canScroll(inner, event))) event.preventDefault();
  };
  element.addEventListener('wheel', onWheel, { passive: false });
  lifetime.add(() => element.removeEventListener('wheel', onWheel));
}

function canScroll(element: Element, { deltaX, deltaY, shiftKey }: WheelEvent): boolean {
  const { overflowX, overflowY, direction } = getComputedStyle(element);
  if (!shiftKey && Math.abs(deltaY) >= Math.abs(deltaX))
    return hasRoom(overflowY, element.scrollTop, element.scrollHeight - element.clientHeight, deltaY);
  const range = element.scrollWidth - element.clientWidth;
  // In right-to-left text, `scrollLeft` counts down from 0.
  const position = direction === 'rtl' ? range + element.scrollLeft : element.scrollLeft;
  return hasRoom(overflowX, position, range, deltaX || deltaY);
}

function hasRoom(overflow: string, position: number, range: number, delta: number): boolean {
  const room = delta < 0 ? position : range - position;
  return (overflow === 'auto' || overflow === 'scroll') && room >= 1;
}
