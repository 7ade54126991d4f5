import { listen } from 'ngx-context-menu-kit/private/front';
import type { Level } from '../levels/level';
import { EDGE } from '../panel/cut-edges';

/** Milliseconds between two steps of scrolling. */
const TICK = 16;
/** Pixels that one step scrolls. */
const SPEED = 5;

/** A mouse that rests on the arrow at a cut edge scrolls the level, to its end. */
export function scrollAtEdges({ panel: { list }, lifetime }: Level): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  let direction = 0;
  const head = (towards: number): void => {
    if (towards === direction) return;
    direction = towards;
    clearInterval(timer);
    if (!towards) return;
    let last = performance.now();
    const step = (): void => {
      const before = list.scrollTop;
      const now = performance.now();
      // On a busy page ticks come late, so each makes up for those that it missed.
      list.scrollTop += towards * SPEED * Math.max(1, Math.round((now - last) / TICK));
      last = now;
      if (list.scrollTop === before) head(0);
    };
    timer = setInterval(step, TICK);
  };
  lifetime.add(listen<PointerEvent>(list, 'pointermove', (event) => head(directionAt(list, event))));
  lifetime.add(listen(list, 'pointerleave focusin', () => head(0)));
  lifetime.add(() => head(0));
}

/** The way that the arrow under a mouse points, or 0 if it is on none. */
function directionAt(list: HTMLElement, event: PointerEvent): 1 | 0 | -1 {
  const { target, pointerType, buttons, offsetX, offsetY } = event;
  // The arrows are the list's own pseudo-elements. So is its scrollbar, which lies outside its client width.
  if (target !== list || pointerType === 'touch' || buttons) return 0;
  if (offsetX < 0 || offsetX >= list.clientWidth) return 0;
  const edge = offsetY < list.clientHeight / 2 ? 'above' : 'below';
  const isAtEdge = Math.min(offsetY, list.clientHeight - offsetY) < 1.5 * EDGE;
  if (!isAtEdge || !list.dataset['more']?.includes(edge)) return 0;
  return edge === 'above' ? -1 : 1;
}
