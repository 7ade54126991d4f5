import { targetOf } from '../../dom/listen';
import type { Dispatch, Gesture } from '../gesture';

/** The other ways to a menu that opens by itself: a click while it is closed, and Down on its trigger. */
export function clickOrDown(dispatch: Dispatch): ReturnType<Gesture['listen']> {
  return {
    click: (event: MouseEvent) => dispatch.offer(event, (match) => !dispatch.isOpen(match)),
    keydown(event: KeyboardEvent): void {
      if (event.key === 'ArrowDown') dispatch.offer(event, ({ element }) => element === targetOf(event));
    },
  };
}
