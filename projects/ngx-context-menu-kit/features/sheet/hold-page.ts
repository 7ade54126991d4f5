import type { MenuHandle } from 'ngx-context-menu-kit/private/engine';
import { passesThrough, targetOf } from 'ngx-context-menu-kit/private/front';

/** Keeps the page behind from scrolling. Hiding its overflow would shift its layout, and iOS would scroll it anyway. */
export function holdPageStill({ chain, lifetime }: MenuHandle): void {
  const hold = (event: Event): void => {
    const level = chain.levelAt(event);
    const target = targetOf(event);
    if (level) {
      const { list } = level.panel;
      const scrolls = passesThrough(event, list) && list.scrollHeight > list.clientHeight + 1;
      if (scrolls || target.matches('textarea, [type=range]')) return;
    } else if (target.matches?.('.ngx-contextmenu-backdrop') || passesThrough(event, chain.stage.target)) {
      // The second is the finger that opened the sheet. The menu would take its cancelled move for a map's pan.
      event.stopImmediatePropagation();
    } else {
      return;
    }
    if (event.cancelable) event.preventDefault();
  };
  for (const type of ['wheel', 'touchmove']) {
    addEventListener(type, hold, { capture: true, passive: false });
    lifetime.add(() => removeEventListener(type, hold, true));
  }
}
