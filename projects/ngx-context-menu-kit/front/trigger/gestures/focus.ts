import type { Gesture } from '../gesture';
import { clickOrDown } from './click-or-down';

/** Focus arriving on the trigger. Once that menu has closed, a click or Down opens it again. */
export const focus: Gesture = {
  isPassive: true,
  ownsPress: true,
  followsFocus: true,
  listen: (dispatch) => ({
    focusin(event: FocusEvent): void {
      const isFromMenu = (event.relatedTarget as Element | null)?.closest?.('.ngx-contextmenu');
      if (!isFromMenu) dispatch.offer(event, (match) => !dispatch.isOpen(match));
    },
    ...clickOrDown(dispatch),
  }),
};
