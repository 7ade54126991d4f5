import { isFromTouch, isTextField, listen } from 'ngx-context-menu-kit/private/front';
import { focusedElement } from '../../dom/focus';
import type { MenuHandle } from '../menu-handle';
import { closesOn } from './closes-on';

/** A phone scrolls and resizes the page to make room for its keyboard. */
export function isTypingIn({ chain }: MenuHandle): boolean {
  return chain.hasFocus && isTextField(focusedElement());
}

/** The window changes its size. Charts send the event with no change. A menu that stays follows its anchor. */
export function watchResize(menu: MenuHandle): void {
  const width = innerWidth;
  const height = innerHeight;
  let isTouch = menu.chain.stage.isTouch;
  menu.on('pointerdown', (event) => {
    isTouch = isFromTouch(event);
  });
  const onResize = (event: Event): void => {
    // On a phone the height alone changes when the keyboard or the address bar comes or goes.
    const hasResized = width !== innerWidth || (height !== innerHeight && !isTouch);
    if (hasResized && closesOn(menu, 'resize') && !isTypingIn(menu)) menu.close('resize', event);
    menu.reposition();
  };
  menu.lifetime.add(listen(window, 'resize', onResize, false));
  menu.lifetime.add(listen(window.visualViewport, 'resize scroll', () => menu.reposition()));
}
