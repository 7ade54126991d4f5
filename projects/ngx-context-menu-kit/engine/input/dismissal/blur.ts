import { listen, passesThrough, targetOf } from 'ngx-context-menu-kit/front';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { closesOn } from './closes-on';

/** Whether a click on it opens a window of the system's. */
export function isPicker(element: Element): boolean {
  return !!element.matches?.('input:is([type=file], [type=color])');
}

/** The window loses focus, other than to a picker or a frame of the menu's. Or focus leaves a trigger that opens on it. */
export function watchBlur(menu: MenuHandle, popups: Popups): void {
  const { chain } = menu;
  let isPicking = false;
  const close = (event: Event): void => {
    if (closesOn(menu, 'blur') && !menu.isRunning) menu.close('blur', event);
  };
  menu.on(
    'click change cancel',
    (event) => (isPicking = event.type === 'click' && isPicker(targetOf(event))),
  );
  menu.on('pointerdown keydown', () => (isPicking = false));
  const isInOwnFrame = (): boolean => document.activeElement?.localName === 'iframe' && chain.hasFocus;
  menu.lifetime.add(listen(window, 'blur', (event) => isPicking || isInOwnFrame() || close(event), false));

  menu.on('focusin', (event) => {
    if (popups.isInside(event)) return;
    chain.stage.focus.settle();
    if (menu.request.gesture?.followsFocus && !passesThrough(event, menu.trigger)) close(event);
  });
}
