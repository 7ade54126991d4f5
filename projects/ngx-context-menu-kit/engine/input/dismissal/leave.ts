import { ancestry, isFromTouch, listen, passesThrough } from 'ngx-context-menu-kit/private/front';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';

/** The pointer stays away from the trigger and the menu for `leaveDelay`. */
export function watchLeave(menu: MenuHandle, popups: Popups): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stay = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  const leave = (event: Event): void => {
    if (isFromTouch(event)) return;
    timer ??= setTimeout(() => menu.close('leave', event), menu.settings.leaveDelay);
  };
  const onOver = (event: Event): void => {
    if (popups.isInside(event) || passesThrough(event, menu.trigger)) stay();
    else leave(event);
  };
  menu.on('pointerover', onOver);
  // A shadow root keeps to itself a move between two of its elements.
  for (const node of ancestry(menu.trigger))
    if (node.nodeType === Node.DOCUMENT_FRAGMENT_NODE) menu.lifetime.add(listen(node, 'pointerover', onOver));
  menu.on<PointerEvent>('pointerout', (event) => {
    const leavesWindow = !event.relatedTarget;
    if (leavesWindow) leave(event);
  });
  menu.lifetime.add(stay);
}
