import { absorbEcho, causeOf, forgetSent, sendContextMenu } from '../../dom/context-menu-event';
import { isFromTouch, isMenuKey } from '../../dom/input';
import { targetOf } from '../../dom/listen';
import type { Gesture } from '../gesture';
import { startLongPress } from './long-press';
import { isNative } from './native-menu';

/** Right-click, long press, the Menu key and Shift+F10. The last three become a `contextmenu` event too. */
export const contextMenu: Gesture = {
  listen(dispatch) {
    let cancelPress: (() => void) | undefined;
    return {
      contextmenu(event: MouseEvent): void {
        // iOS sends no contextmenu for a long press, and Android sends one at about the time of our timer: the first wins.
        cancelPress?.();
        if (absorbEcho(event)) return;
        const isPress = isFromTouch(event) || causeOf(event).type === 'pointerdown';
        dispatch.meet(event, (matches) => {
          const [match] = matches;
          if (isNative(event, match, isPress)) return true;
          return (!isPress || match.settings.longPressDelay !== false) && dispatch.take(event, matches);
        });
      },
      pointerdown(event: PointerEvent): void {
        forgetSent();
        cancelPress = startLongPress(dispatch, event, () => {
          cancelPress = undefined;
        });
      },
      // macOS turns neither key into a contextmenu event.
      keydown(event: KeyboardEvent): void {
        forgetSent();
        if (!isMenuKey(event)) return;
        dispatch.meet(event, ([match]) => {
          if (isNative(event, match, false) || !sendContextMenu(event, targetOf(event))) return true;
          event.preventDefault();
          if (!match.settings.propagate) event.stopPropagation();
          return true;
        });
      },
    };
  },
};
