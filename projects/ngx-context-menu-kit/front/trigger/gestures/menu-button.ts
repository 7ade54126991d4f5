import { consume, targetOf } from '../../dom/listen';
import type { Gesture } from '../gesture';
import type { Match } from '../trigger';

/** A menu button: a click, Enter, Space, Down and Up open it, and a second click closes it. */
export const menuButton: Gesture = {
  isButton: true,
  ownsPress: true,
  listen: (dispatch) => ({
    click(event: MouseEvent): void {
      const wants = (match: Match): boolean => {
        if (!dispatch.isOpen(match)) return true;
        consume(event);
        dispatch.state.active?.close('outside', event);
        return false;
      };
      dispatch.offer(event, wants);
    },
    keydown(event: KeyboardEvent): void {
      const target = targetOf(event);
      // A real button turns Enter and Space into a click, which the app's own handler should hear too.
      const activates =
        (event.key === 'Enter' || event.key === ' ') && !target.matches?.('button, input, textarea');
      const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
      if (activates || isArrow) dispatch.offer(event, ({ element }) => element === target);
    },
  }),
};
