import { targetOf } from '../../dom/listen';
import type { Gesture } from '../gesture';
import type { Match } from '../trigger';

/** Focus arriving on the trigger. Once that menu has closed, a click or Down opens it again. */
export const focus: Gesture = {
  isPassive: true,
  ownsPress: true,
  followsFocus: true,
  listen(dispatch) {
    const isClosed = (match: Match): boolean => !dispatch.isOpen(match);
    return {
      focusin(event: FocusEvent): void {
        const isFromMenu = (event.relatedTarget as Element | null)?.closest?.('.ngx-contextmenu');
        if (!isFromMenu) dispatch.offer(event, isClosed);
      },
      click(event: MouseEvent): void {
        dispatch.offer(event, isClosed);
      },
      keydown(event: KeyboardEvent): void {
        if (event.key === 'ArrowDown') dispatch.offer(event, (match) => match.element === targetOf(event));
      },
    };
  },
};
