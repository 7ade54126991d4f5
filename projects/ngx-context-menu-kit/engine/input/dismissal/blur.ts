import { listen, targetOf } from 'ngx-context-menu-kit/private/front';
import type { MenuHandle } from '../menu-handle';
import { closesOn } from './closes-on';

/** Whether a click on it opens a window of the system's. */
export function isPicker(element: Element): boolean {
  return !!element.matches?.('input:is([type=file], [type=color])');
}

/** The window loses focus, other than to a picker or a frame of the menu's. */
export function watchBlur(menu: MenuHandle): void {
  let isPicking = false;
  menu.on('click change cancel pointerdown keydown', (event) => {
    isPicking = event.type === 'click' && isPicker(targetOf(event));
  });
  const onBlur = (event: Event): void => {
    const isInOwnFrame = document.activeElement?.localName === 'iframe' && menu.chain.hasFocus;
    if (isPicking || isInOwnFrame || menu.isRunning) return;
    if (closesOn(menu, 'blur')) menu.close('blur', event);
  };
  menu.lifetime.add(listen(window, 'blur', onBlur, false));
}
