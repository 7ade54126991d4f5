import { listen } from 'ngx-context-menu-kit/front';
import type { Level } from '../levels/level';
import { EDGE } from '../panel/cut-edges';

/** Milliseconds. */
const TICK = 16;
/** Pixels a tick. */
const SPEED = 5;

/** A mouse that rests on the arrow at a cut edge scrolls the level, to its end. */
export function scrollAtEdges({ panel: { list }, lifetime }: Level): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  let direction = 0;
  const head = (towards: number): void => {
    if (towards === direction) return;
    clearInterval(timer);
    let last = performance.now();
    const step = (): void => {
      const before = list.scrollTop;
      const now = performance.now();
      // On a busy page ticks come late, so each makes up for those that it missed.
      list.scrollTop += towards * SPEED * Math.max(1, Math.round((now - last) / TICK));
      last = now;
      if (list.scrollTop === before) head(0);
    };
    if ((direction = towards)) timer = setInterval(step, TICK);
  };
  const onMove = ({ target, pointerType, buttons, offsetX, offsetY }: PointerEvent): void => {
    // The arrows are the list's own pseudo-elements. So is its scrollbar.
    const isOnList =
      target === list && pointerType !== 'touch' && !buttons && offsetX >= 0 && offsetX < list.clientWidth;
    const edge = offsetY < list.clientHeight / 2 ? 'above' : 'below';
    const isAtEdge = Math.min(offsetY, list.clientHeight - offsetY) < 1.5 * EDGE;
    head(isOnList && isAtEdge && list.dataset['more']?.includes(edge) ? (edge === 'above' ? -1 : 1) : 0);
  };
  lifetime.add(listen(list, 'pointermove', onMove));
  lifetime.add(listen(list, 'pointerleave focusin', () => head(0)));
  lifetime.add(() => head(0));
}
