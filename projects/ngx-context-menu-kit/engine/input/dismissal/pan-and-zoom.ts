import { type ContextMenuCloseReason, hasMoved, passesThrough } from 'ngx-context-menu-kit/private/front';
import { pointerPosition } from '../../dom/event-source';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { closesOn } from './closes-on';
import { motionFromNow } from './target-motion';

/** Milliseconds in which a map's zoom, which waits for more turns of the wheel, has begun to show. */
const RESPONSE_TIME = 150;

/**
 * The page moves things by its own code, with no scroll event: a map zooms by the wheel, or the finger that opened the
 * menu goes on to drag. It shows in the page cancelling that input, or in the trigger moving.
 */
export function watchPanAndZoom(menu: MenuHandle, popups: Popups, triggerHasMoved: () => boolean): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  menu.lifetime.add(() => clearTimeout(timer));
  const closeIf = (
    isTaken: () => boolean,
    reason: ContextMenuCloseReason,
    event: Event,
    delay?: number,
  ): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      if (isTaken()) menu.close(reason, event);
    }, delay);
  };

  if (closesOn(menu, 'scroll') || closesOn(menu, 'userScroll')) {
    menu.on('wheel', (event) => {
      if (popups.isInside(event)) return;
      const isOnTrigger = passesThrough(event, menu.trigger);
      const movedSinceWheel = motionFromNow(menu);
      closeIf(
        () => event.defaultPrevented && (isOnTrigger || movedSinceWheel()),
        'scroll',
        event,
        isOnTrigger ? 0 : RESPONSE_TIME,
      );
    });
  }

  let start = pointerPosition(menu.request.event);
  if (!closesOn(menu, 'outside')) return;
  menu.on('pointerdown', () => {
    start = undefined;
  });
  menu.on('dragstart', (event) => {
    if (!popups.isInside(event)) menu.close('outside', event);
  });
  menu.on('touchmove', (event) => {
    const at = pointerPosition(event);
    if (start && at && hasMoved(start, at))
      closeIf(() => event.defaultPrevented || triggerHasMoved(), 'outside', event);
  });
}
