import { isFromTouch } from '../../dom/input';
import type { Gesture } from '../gesture';
import { startLongPress } from './long-press';

/** Right-click, long press, the Menu key and Shift+F10. */
export const contextMenu: Gesture = (dispatch) => {
  let cancelPress: (() => void) | undefined;
  return {
    contextmenu(event: MouseEvent): void {
      // iOS sends no contextmenu for a long press, and Android sends one at about the time of our timer: the first wins.
      cancelPress?.();
      const isPress = isFromTouch(event);
      dispatch.offer(event, ({ settings }) => !isPress || settings.longPressDelay !== false);
    },
    pointerdown(event: PointerEvent): void {
      cancelPress = startLongPress(dispatch, event, () => (cancelPress = undefined));
    },
    // macOS turns neither key into a contextmenu event.
    keydown(event: KeyboardEvent): void {
      if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) dispatch.offer(event);
    },
  };
};
