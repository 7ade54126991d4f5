import { listen } from 'ngx-context-menu-kit/front';
import type { Level } from '../levels/level';
import { EDGE } from '../panel/cut-edges';

/** Pixels every 16 ms. */
const SPEED = 5;

/** A mouse that rests on the arrow at a cut edge scrolls the level, to its end. */
export function scrollAtEdges({ panel: { list }, lifetime }: Level): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  let direction = 0;
  const head = (towards: number): void => {
    if (towards === direction) return;
    clearInterval(timer);
    const step = (): void => {
      const before = list.scrollTop;
      list.scrollTop += towards * SPEED;
      if (list.scrollTop === before) head(0);
    };
    if ((direction = towards)) timer = setInterval(step, 16);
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
