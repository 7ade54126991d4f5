import { DestroyRef, DOCUMENT, inject, NgZone } from '@angular/core';
import type { ContextMenuOptions } from 'ngx-context-menu-kit';
import { causeOf, isMenuKey, listen, sendContextMenu, targetOf } from 'ngx-context-menu-kit/private/front';
import { ContextMenuService } from 'ngx-context-menu-kit/lazy';
import { contentOf, menuOf, rowsAround } from './widgets';

/**
 * Lets a long press, the Menu key and Shift+F10 reach the rows of the widgets that have this menu. PrimeNG hears only
 * `contextmenu`, which a trigger sends for those. So a row is a trigger from the press or the key until that event.
 */
export function addRowGestures(menu: unknown, { longPressDelay }: ContextMenuOptions): void {
  const service = inject(ContextMenuService);
  const window = inject(DOCUMENT).defaultView;
  let detach: (() => void) | undefined;

  const release = (): void => {
    detach?.();
    detach = undefined;
  };

  // PrimeNG gives a `tabindex` to every node of a tree, and to each row of a table that has a menu.
  const rowAt = (event: Event): Element | undefined => {
    const rows = rowsAround(targetOf(event));
    return rows.find(({ element, widget }) => menuOf(widget) === menu && element.hasAttribute('tabindex'))
      ?.element;
  };

  const onStart = (event: Event): void => {
    release();
    const row = event.type === 'pointerdown' || isMenuKey(event) ? rowAt(event) : undefined;
    if (row) detach = service.attach(row, null, { openOn: 'contextmenu', longPressDelay });
  };

  const onContextMenu = (event: Event): void => {
    release();
    const cause = causeOf(event);
    const target = targetOf(event);
    const content = cause.type === 'keydown' && rowAt(event) === target && contentOf(target);
    if (!content || !sendContextMenu(cause, content)) return;
    // The event that was sent to the content takes the place of this one.
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  // The window hears an event before the document, where triggers listen.
  const stops = inject(NgZone).runOutsideAngular(() => [
    listen(window, 'pointerdown keydown', onStart),
    listen(window, 'contextmenu', onContextMenu),
  ]);
  inject(DestroyRef).onDestroy(() => {
    for (const stop of stops) stop();
    release();
  });
}
