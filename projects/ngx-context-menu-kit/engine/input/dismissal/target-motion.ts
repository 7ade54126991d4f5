import { boxOf } from '../../dom/measure';
import type { MenuHandle } from '../menu-handle';

/** Gives a test of whether what the menu opened on has moved on screen since now. With nothing to go by, it has. */
export function motionFromNow({ chain, trigger }: MenuHandle): () => boolean {
  const elements = [...new Set([chain.stage.target, trigger])];
  const before = elements.map((element) => element && boxOf(element));
  return () => {
    const at = elements.findIndex((element) => element?.isConnected);
    const [was, is] = [before[at], at >= 0 && boxOf(elements[at] as Element)];
    return !was || !is || Math.hypot(is.x - was.x, is.y - was.y) >= 1;
  };
}
