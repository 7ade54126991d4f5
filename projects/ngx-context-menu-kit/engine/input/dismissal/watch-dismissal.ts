import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { watchBlur } from './blur';
import { CAUSES, closesOn } from './closes-on';
import { watchFocusLoss } from './focus-loss';
import { watchLeave } from './leave';
import { watchNavigation } from './navigation';
import { watchOpeningTime } from './opening-time';
import { watchOutsidePress } from './outside-press';
import { watchPanAndZoom } from './pan-and-zoom';
import { watchRemoval } from './removal';
import { watchResize } from './resize';
import { watchScroll } from './scroll';
import { motionFromNow } from './target-motion';

/** Everything in the page that closes a menu. */
export function watchDismissal(menu: MenuHandle, popups: Popups): void {
  watchOutsidePress(menu, popups);
  const isOpening = watchOpeningTime(menu);
  watchScroll(menu, popups, isOpening);
  watchResize(menu);
  watchPanAndZoom(menu, popups, motionFromNow(menu));
  watchBlur(menu);
  watchFocusLoss(menu, popups, isOpening);
  watchNavigation(menu);
  if (closesOn(menu, 'leave')) watchLeave(menu, popups);
  if (!menu.request.outlivesTrigger) watchRemoval(menu, menu.trigger);
  watchRemoval(menu, menu.chain.levels[0].rowList.definition?.element);
  for (const type of menu.settings.closeOn ?? []) {
    if (!CAUSES.includes(type as never))
      menu.on(type, (event) => popups.isInside(event) || menu.close('event', event));
  }
}
