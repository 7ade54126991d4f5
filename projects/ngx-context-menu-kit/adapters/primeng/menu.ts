import { DestroyRef, DOCUMENT, inject, Injector, NgZone } from '@angular/core';
import type { ContextMenuOptions, ContextMenuRef, ContextMenuSource } from 'ngx-context-menu-kit';
import {
  causeOf,
  listen,
  markForCheck,
  REPORT_ERROR,
  sendContextMenu,
  targetOf,
  validateSource,
} from 'ngx-context-menu-kit/front';
import { ContextMenuService } from 'ngx-context-menu-kit/lazy';
import type { PrimeNgMenu } from './types';

/** The directives that give a table's row a menu also give it a `tabindex`. */
const ROWS = ':is(.p-datatable-tbody, .p-treetable-tbody) > tr[tabindex], .p-tree-node';
const NODE_CONTENT = '.p-tree-node-content';

/** Stands in for `p-contextMenu` as the `[contextMenu]` of `p-table`, `p-tree` and `p-treetable`. Call it in an injection context. */
export function injectPrimeNgMenu(source: ContextMenuSource, options?: ContextMenuOptions): PrimeNgMenu {
  validateSource(source);
  const service = inject(ContextMenuService);
  const injector = inject(Injector);
  const report = inject(REPORT_ERROR);
  const lifetime = inject(DestroyRef);
  let latest: Event | undefined;
  let isAsked = false;
  let ref: ContextMenuRef | null = null;

  const open = async (event: Event, target: Element | null): Promise<void> => {
    const cause = causeOf(event);
    // A tree's focus is on an element that also holds the node's children.
    const anchor = cause.type === 'keydown' && target?.matches(NODE_CONTENT) ? target : undefined;
    try {
      if (!isAsked || latest !== event) return;
      ref = service.open(source, { anchor, ...options, event: cause });
      await ref?.closed;
    } finally {
      // A menu that another row's has replaced must not clear that row's selection.
      if (latest === event && !lifetime.destroyed) {
        menu.hideCallback?.();
        markForCheck(injector);
      }
    }
  };

  const hide = (): void => {
    ref?.close();
    isAsked = false;
  };
  const menu: PrimeNgMenu = Object.assign(() => null, {
    hide,
    show(event: Event): void {
      const target = event.target as Element | null;
      event.preventDefault();
      event.stopImmediatePropagation();
      [latest, isAsked] = [event, true];
      // PrimeNG sends its select event after this call, and apps change their items there.
      Promise.resolve()
        .then(() => open(event, target))
        .catch(report);
    },
  });

  const document = inject(DOCUMENT);
  // PrimeNG hears only `contextmenu`, which a trigger sends for a long press and for the keys.
  const { longPressDelay } = options ?? {};
  lifetime.onDestroy(
    service.attach(document, null, { selector: ROWS, openOn: 'contextmenu', longPressDelay }),
  );
  lifetime.onDestroy(inject(NgZone).runOutsideAngular(() => listen(document, 'contextmenu', passToContent)));
  lifetime.onDestroy(hide);
  return menu;
}

/** The keys reach a tree's node, but PrimeNG listens on the content inside it. */
function passToContent(event: Event): void {
  const [cause, node] = [causeOf(event), targetOf(event)];
  const content =
    cause.type === 'keydown' && node.matches('.p-tree-node') && node.querySelector(NODE_CONTENT);
  if (!content || !sendContextMenu(cause, content)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
