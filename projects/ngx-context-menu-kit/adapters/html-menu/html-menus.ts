import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  DOCUMENT,
  type EnvironmentProviders,
  inject,
  NgZone,
  PLATFORM_ID,
  provideEnvironmentInitializer,
} from '@angular/core';
import type { ContextMenuSource } from 'ngx-context-menu-kit';
// Through the main entry point it would put the engine in the first load.
import { ContextMenuService } from 'ngx-context-menu-kit/lazy';
import { isElement } from 'ngx-context-menu-kit/private/front';
import { fromMenuElement } from './menu-element';
import { attribute, findById } from './markup';

/** The events that a right-click, a long press and the Menu key begin with. */
const FIRST_EVENTS = ['contextmenu', 'pointerdown', 'keydown'];

/** Makes `contextmenu="id"` open the `<menu>` with that id, anywhere in the page. The subject is the element. */
export function provideHtmlMenus(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const window = inject(DOCUMENT).defaultView;
    if (!window || !isPlatformBrowser(inject(PLATFORM_ID))) return;
    const service = inject(ContextMenuService);
    const lifetime = inject(DestroyRef);
    const attached = new WeakMap<Element, () => void>();

    const sourceOf = (element: Element): ContextMenuSource => {
      const menu = !lifetime.destroyed && menuOf(element);
      return menu && fromMenuElement(menu);
    };
    // Elements become triggers just before an event gets to them. One trigger with the selector `[contextmenu]`
    // would also take the attribute that Angular leaves for a static `contextMenu="id"` input.
    const attachAlong = (event: Event): void => {
      for (const element of event.composedPath().filter(isElement)) {
        if (!menuOf(element)) {
          attached.get(element)?.();
          attached.delete(element);
        } else if (!attached.has(element)) {
          attached.set(
            element,
            service.attach(element, sourceOf, { subject: element, openOn: 'contextmenu' }),
          );
        }
      }
    };

    inject(NgZone).runOutsideAngular(() => {
      for (const type of FIRST_EVENTS) {
        window.addEventListener(type, attachAlong, true);
        lifetime.onDestroy(() => window.removeEventListener(type, attachAlong, true));
      }
    });
  });
}

function menuOf(element: Element): Element | undefined {
  const id = attribute(element, 'contextmenu');
  const menu = id ? findById(element, id) : undefined;
  return menu?.matches('menu') ? menu : undefined;
}
