import { boxOf } from '../../dom/measure';
import type { MenuHandle } from '../menu-handle';

/** Gives a test of whether what the menu opened on has moved on screen since now. With nothing to go by, it has. */
export function motionFromNow({ chain, trigger }: MenuHandle): () => boolean {
  const elements = [...new Set([chain.stage.target, trigger])].filter((element) => !!element);
  const marks = elements.map((element) => ({ element, was: boxOf(element) }));
  return () => {
    const mark = marks.find(({ element }) => element.isConnected);
    if (!mark) return true;
    const { x, y } = boxOf(mark.element);
    return Math.hypot(x - mark.was.x, y - mark.was.y) >= 1;
  };
}
